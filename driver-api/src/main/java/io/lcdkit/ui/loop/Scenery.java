package io.lcdkit.ui.loop;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.View;
import io.lcdkit.ui.dialogs.Notice;
import io.lcdkit.ui.dialogs.Popup;
import io.lcdkit.ui.layout.Layout;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Chooses what shows: an alert, a question, or an overlay over the idle view or the top screen. */
final class Scenery implements View {

  private final Navigator navigator;
  private final Idling idling;
  private final ViewTree tree;
  private @Nullable View overlay;
  private long overlayEnd;
  private View under = Layout.NOTHING;
  private @Nullable View over;

  /** Whether the glass holds something that must go once nothing else is to be drawn. */
  private boolean covered;

  Scenery(Navigator navigator, Idling idling, ViewTree tree) {
    this.navigator = navigator;
    this.idling = idling;
    this.tree = tree;
  }

  void overlay(View view, long end) {
    overlay = view;
    overlayEnd = end;
  }

  /** Ends the message of a refusal, which a key shows to have been read. */
  void endNotice() {
    overlay = overlay instanceof Notice ? null : overlay;
  }

  boolean showsNotice() {
    return overlay instanceof Notice;
  }

  /** Tells every view the time, and returns the whole screen, or null if there is nothing yet. */
  @Nullable View compose(DrawingContext context, @Nullable View alert) {
    overlay = context.nanos < overlayEnd ? overlay : null;
    Duration time = context.time;
    navigator.tick(time);
    tree.tick(idling.view(), time);
    if (overlay != null) {
      tree.tick(overlay, time);
    }
    if (alert != null) {
      tree.tick(alert, time);
    }
    tree.forgetTheRest();

    View front = alert != null ? alert : idling.isShowing() ? idling.view() : navigator.front();

    under = front != null ? front : Layout.NOTHING;
    over = alert != null || navigator.isAsking() ? null : overlay;
    if (over != null) {
      context.againAt(overlayEnd);
    }
    boolean wasCovered = covered;
    covered = front != null || over != null;
    return covered || wasCovered ? this : null;
  }

  @Override
  public void draw(Area screen) {
    if (over != null) {
      // Slivers of an edit round the message would only distract.
      Popup.draw(screen, over instanceof Notice ? Layout.NOTHING : under, over);
    } else {
      screen.show(under);
    }
  }
}
