package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.widget.Overflow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lines of text, cut off or wrapped. */
public final class Text extends Reading<String> {
  private static final int MOST_ANSWERS = 8;

  private final Supplier<?> text;
  private final Overflow overflow;

  /**
   * An answer for the text that was last measured, since that is slow and asked at every drawing.
   */
  private record Answer(Theme theme, int width, Extent extent) {}

  private final List<Answer> answers = new ArrayList<>(0);
  private String measured = "";

  public Text(Supplier<?> text, Overflow overflow) {
    this.text = requireNonNull(text, "text");
    this.overflow = overflow;
  }

  @Override
  public Extent extent(Measure asked) {
    boolean wraps = overflow == Overflow.WORD_WRAP;
    if (!asked.forContent()) {
      return wraps ? super.extent(asked) : oneLine(asked);
    }
    String now = Texts.of(text);
    if (!now.equals(measured) || answers.size() > MOST_ANSWERS) {
      answers.clear();
      measured = now;
    }
    Theme theme = asked.theme();
    int width = !asked.isHeight() ? -1 : wraps ? Math.max(0, asked.width()) : Extent.ANY;
    for (int i = 0; i < answers.size(); i++) {
      if (answers.get(i).width() == width && answers.get(i).theme().equals(theme)) {
        return answers.get(i).extent();
      }
    }
    String used = Texts.limited(now);
    Extent extent =
        Extent.exactly(
            width < 0 ? theme.width(used) : theme.wrap(used, width).size() * theme.lineHeight());
    answers.add(new Answer(theme, width, extent));
    return extent;
  }

  @Override
  protected String read(Area area) {
    return Texts.of(text);
  }

  @Override
  protected void paint(Area area, String now) {
    area.write(Texts.limited(now), overflow);
  }
}
