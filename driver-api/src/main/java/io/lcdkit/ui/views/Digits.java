package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.paint.BigReading;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.look.Look;
import java.util.function.Supplier;

/** A reading in figures as large as fit. */
public final class Digits extends Reading<Digits.Figures> {
  /** Room is kept for this many digits from the start, so that 9 can become 10. */
  private static final int USUAL_DIGITS = 2;

  /**
   * A reading, and the widest of its form so far, whose size and right edge it keeps.
   *
   * @param leading the most characters that the sign and the first digits have taken
   * @param ending what follows those, with 0 for each digit
   */
  record Figures(String text, String widest, int leading, String ending) {
    Figures next(String now) {
      int[] letters = BigReading.plain(now);
      String plain = new String(letters, 0, letters.length).stripLeading();
      String rest = plain.replaceFirst("^[-+]?[0-9]+", "");
      String form = rest.replaceAll("[0-9]", "0");
      int own = plain.length() - rest.length();
      int most = Math.max(Math.max(own, USUAL_DIGITS), form.equals(ending) ? leading : 0);
      return new Figures(now, own == 0 ? now : "0".repeat(most) + form, most, form);
    }
  }

  private final Supplier<?> reading;
  private Figures shown = new Figures("", "", 0, "");

  public Digits(Supplier<?> reading) {
    this.reading = requireNonNull(reading, "reading");
  }

  @Override
  public Extent extent(Measure asked) {
    return Extent.atLeast((asked.isHeight() ? 2 : 1) * asked.unit());
  }

  @Override
  protected Figures read(Area area) {
    String text = Texts.of(reading);
    Figures now = text.equals(shown.text()) ? shown : shown.next(text);
    area.whenShown(() -> shown = now);
    return now;
  }

  @Override
  protected void paint(Area area, Figures now) {
    Look.of(area.theme()).digits(area, now.text(), now.widest());
  }
}
