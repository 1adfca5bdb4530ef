package io.lcdkit.ui.dialogs;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** A question with the answers No and Yes. It starts on No. */
public final class Confirmation implements View {
  /** On a single short line, the answers take the question's place for this long after a key. */
  private static final Duration ANSWERS_TIME = Duration.ofSeconds(2);

  private final String question;
  private final Consumer<Confirmation> onYes;
  private final View wrapped;
  private final View large;
  private final View scrolling;
  private final View withAnswer;
  private boolean yes;
  private boolean moved;
  private Duration answersUntil = Duration.ZERO;

  public Confirmation(CharSequence question, Consumer<Confirmation> onYes) {
    this.question = question.toString();
    this.onYes = onYes;
    this.wrapped = Views.wrapped(() -> this.question);
    this.large = Views.text(question).large();
    this.scrolling = Views.scrolling(() -> this.question);
    this.withAnswer = Views.scrolling(() -> this.question + " " + answer());
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme().withAlign(Align.CENTER);
    area.setTheme(theme);
    Look look = Look.of(theme);
    int width = Grid.width(area);
    int buttons = look.buttonsHeight(area);
    int free = Grid.height(area) - buttons;
    if (free < theme.lineHeight()) {
      drawOnOneLine(area);
      return;
    }
    int needed = theme.wrap(question, width).size() * theme.lineHeight();
    if (needed <= free) {
      int top = look.centres() ? 0 : Grid.down(area, (free - needed) / 2);
      boolean grows = needed == theme.lineHeight() && !look.typesetter().sizes(theme).isEmpty();
      area.show(grows ? large : wrapped, 0, top, width, free - top);
    } else {
      area.show(
          scrolling,
          0,
          Grid.down(area, (free - theme.lineHeight()) / 2),
          width,
          theme.lineHeight());
    }
    area.show(answers(), 0, free, width, buttons);
  }

  @Override
  public boolean press(Key key) {
    if (key == Key.UP || key == Key.DOWN) {
      yes = !yes;
      moved = true;
      return true;
    }
    if (key == Key.SELECT && yes) {
      onYes.accept(this);
      return true;
    }
    return false;
  }

  @Override
  public void tick(Duration time) {
    answersUntil = moved ? time.plus(ANSWERS_TIME) : answersUntil;
    moved = false;
  }

  private void drawOnOneLine(Area area) {
    if (area.theme().width(question + " [Yes]") <= area.width()) {
      area.show(Views.pair(question, this::answer));
    } else {
      area.show(area.time().compareTo(answersUntil) < 0 ? answers() : withAnswer);
    }
  }

  private View answers() {
    return area -> Look.of(area.theme()).buttons(area, List.of("No", "Yes"), yes ? 1 : 0);
  }

  private String answer() {
    return yes ? "[Yes]" : "[No]";
  }
}
