package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A long text that UP and DOWN move through. While its end shows, it follows that as it grows. */
public final class Pager extends Scrolled {
  private record Wrapped(String text, Theme theme, int width, int room, List<String> lines) {}

  private final Supplier<?> text;
  private String inSight = "";
  private final View page = Views.text(() -> inSight);
  private @Nullable Wrapped kept;

  public Pager(Supplier<?> text, boolean startsAtEnd) {
    super(true, startsAtEnd);
    this.text = requireNonNull(text, "text");
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme();
    String now = Texts.of(text);
    int room = Math.max(1, area.height() / theme.lineHeight());
    if (kept == null
        || !kept.text().equals(now)
        || !kept.theme().equals(theme)
        || kept.width() != area.width()
        || kept.room() != room) {
      String used = Texts.end(now);
      // More letters than dots cannot fit, so a long text is wrapped only once.
      List<String> lines =
          used.length() > room * area.width() ? null : theme.wrap(used, widthBeside(area, false));
      lines =
          lines != null && lines.size() <= room ? lines : theme.wrap(used, widthBeside(area, true));
      kept = new Wrapped(now, theme, area.width(), room, lines);
    }
    List<String> lines = kept.lines();
    int first = place(area, 0, room, lines.size());
    inSight = String.join("\n", lines.subList(first, Math.min(lines.size(), first + room)));
    area.show(page, 0, 0, widthBeside(area, lines.size() > room), area.height());
  }
}
