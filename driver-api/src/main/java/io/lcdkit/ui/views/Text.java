package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.widget.Overflow;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Lines of text, cut off or wrapped. */
public final class Text extends Reading<String> {
  private static final int MOST_ANSWERS = 8;

  private final Supplier<?> text;
  private final Overflow overflow;

  /**
   * The answers for the text that was last measured, since that is slow and asked at every drawing.
   */
  private final Map<Measure, Extent> answers = new HashMap<>();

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
    return answers.computeIfAbsent(
        asked,
        unused ->
            Extent.exactly(
                asked.isHeight()
                    ? theme.wrap(now, wraps ? asked.width() : Extent.ANY).size()
                        * theme.lineHeight()
                    : theme.width(now)));
  }

  @Override
  protected String read(Area area) {
    return Texts.of(text);
  }

  @Override
  protected void paint(Area area, String now) {
    area.write(now, overflow);
  }
}
