package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.paint.BigReading;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.look.Look;
import java.util.function.Supplier;

/** A reading in figures as large as fit. */
public final class Digits extends Reading<String> {
  /** Room is kept for this many digits from the start, so that 9 can become 10. */
  private static final int USUAL_DIGITS = 2;

  private final Supplier<?> reading;

  /**
   * What has followed the leading sign and digits, with 0 for each digit; and the most of those.
   */
  private String ending = "";

  private int mostLeading;

  public Digits(Supplier<?> reading) {
    this.reading = requireNonNull(reading, "reading");
  }

  @Override
  public Extent extent(Measure asked) {
    return Extent.atLeast((asked.isHeight() ? 2 : 1) * asked.unit());
  }

  @Override
  protected String read(Area area) {
    return Texts.of(reading);
  }

  @Override
  protected void paint(Area area, String now) {
    Look.of(area.theme()).digits(area, now, widest(BigReading.plain(now)));
  }

  /** Returns the widest reading of this form so far, whose size and right edge the others keep. */
  private String widest(int[] text) {
    String plain = new String(text, 0, text.length).stripLeading();
    String rest = plain.replaceFirst("^[-+]?[0-9]+", "");
    int leading = plain.length() - rest.length();
    String form = rest.replaceAll("[0-9]", "0");
    mostLeading =
        Math.max(leading, form.equals(ending) ? Math.max(mostLeading, USUAL_DIGITS) : USUAL_DIGITS);
    ending = form;
    return leading == 0 ? new String(text, 0, text.length) : "0".repeat(mostLeading) + form;
  }
}
