package io.lcdkit.parallel.t6963c;

import io.lcdkit.family.Scroller;
import io.lcdkit.family.ScrollingController;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.bus.DataLineTest;
import io.lcdkit.parallel.t6963c.T6963c.Show;
import io.lcdkit.parallel.t6963c.T6963c.Step;
import io.lcdkit.port.Clock;
import io.lcdkit.port.PinGroup;
import io.lcdkit.spi.Controller.Start;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.RamMirror;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Rom;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows frames on a single-scan T6963C module. RAM holds the dots from address 0, then the text,
 * and the glyphs in its last kilobyte. The first two share what is spare, to scroll in. The caller
 * closes the pins.
 */
public final class T6963cController implements ScrollingController {
  private static final int SLOTS = 128;
  private static final int GLYPH_HOME = T6963c.RAM_SIZE - SLOTS * Glyph.HEIGHT;

  /** A seek is three bytes, and the auto mode has to end and begin again around it. */
  private static final int SEEK_BYTES = 4;

  /** Up to this many bytes go quicker one at a time than in auto mode. */
  private static final int SHORT_RUN = 2;

  /** The time of one byte, in the unit in which scrolls are priced. */
  private static final int BYTE = 100;

  private static final Set<Show> OFF = Set.of();
  private static final Set<Show> PLAIN = Set.of(Show.TEXT, Show.GRAPHICS);
  private static final Set<Show> UNDERLINED = Set.of(Show.TEXT, Show.GRAPHICS, Show.CURSOR);
  private static final Set<Show> BLINKING = Set.of(Show.values());

  private final T6963c chip;
  private final Panel panel;
  private final int stride;
  private final int stall;
  private final Layer dots;

  /** The dots of the last frame, if the chip is known to hold them. */
  private @Nullable Bitmap sent;

  private final Layer text;
  private final Area glyphs;
  private @Nullable Set<Show> shown;
  private int cursorCell;
  private int cursorHeight;

  /** Creates a write-only controller, timed for the slowest oscillator. */
  public T6963cController(PinGroup pins, Geometry glass) {
    this(pins, glass, T6963cTiming.safe(glass.height()), Access.WRITE_ONLY);
  }

  /**
   * Creates a controller for a glass whose cell width is the font strap. Nothing is sent. A small
   * glass has a slow clock, and a byte is never given less time than that needs.
   */
  public T6963cController(PinGroup pins, Geometry glass, T6963cTiming timing, Access access) {
    this.stride = stride(requireFits(glass));
    T6963cTiming paced = timing.suitedTo(glass);
    this.chip = new T6963c(pins, paced, access, T6963cTiming.DATASHEET.suitedTo(glass));
    long stall =
        access == Access.READ_WRITE
            ? 0
            : paced.stall().multipliedBy(BYTE).dividedBy(paced.perByte());
    int longestGap = SEEK_BYTES + (int) (stall / BYTE);
    // A longer stall than a whole RAM takes to write would choose no differently.
    this.stall = (int) Math.min(stall, T6963c.RAM_SIZE * BYTE);
    int rows = GLYPH_HOME / (stride * (Glyph.HEIGHT + 1));
    this.dots = new Layer(0, glass.height(), rows * Glyph.HEIGHT, longestGap, chip::setGraphicHome);
    this.text =
        new Layer(stride * rows * Glyph.HEIGHT, glass.rows(), rows, longestGap, chip::setTextHome);
    this.glyphs = new Area(GLYPH_HOME, SLOTS * Glyph.HEIGHT, longestGap);
    Panel layers = Panel.ofText(glass, Rom.T6963C, SLOTS).with(Panel.Feature.DOTS);
    this.panel = chip.bus().withLights(layers);
  }

  /** Returns the glass, or throws if the chip cannot drive it in one scan within 8 KB. */
  public static Geometry requireFits(Geometry glass) {
    if (glass.height() % Glyph.HEIGHT != 0
        || glass.height() > 128
        || stride(glass) > 80
        || stride(glass) * (glass.height() + glass.rows()) > GLYPH_HOME) {
      throw new IllegalArgumentException(
          "a T6963C cannot drive %dx%d: it takes up to 80 columns and 128 lines, in steps of 8, within 8 KB"
              .formatted(glass.width(), glass.height()));
    }
    return glass;
  }

  @Override
  public Panel panel() {
    return panel;
  }

  @Override
  public Clock clock() {
    return chip.bus().pins().clock();
  }

  @Override
  public List<Scroller> scrollers() {
    return List.of(dots.scroller, text.scroller);
  }

  @Override
  public void start(Start reason) {
    shown = null;
    sent = null;
    cursorCell = cursorHeight = -1;
    for (Area area : List.of(dots, text, glyphs)) {
      area.mirror.forget();
      area.left = 0;
    }
    if (reason != Start.PERIODIC) {
      chip.awaitPowerOn();
    }
    if (reason == Start.OPEN || reason == Start.RECOVERY) {
      chip.reset();
    }
    chip.synchronize();
    if (reason == Start.OPEN) {
      // RAM holds junk until the first frame is in.
      setDisplay(OFF);
    }
    dots.setHome();
    chip.setGraphicArea(stride);
    text.setHome();
    chip.setTextArea(stride);
    chip.setOffset(GLYPH_HOME / 0x800);
    chip.setMode(T6963c.Combination.OR, T6963c.Characters.ROM_AND_RAM);
  }

  @Override
  public void show(Frame frame) {
    Geometry glass = panel.geometry();
    for (int at = 0; at < frame.glyphCount() * Glyph.HEIGHT; at++) {
      glyphs.mirror.want(at, frame.glyph(at / Glyph.HEIGHT).row(at % Glyph.HEIGHT));
    }
    for (int row = 0; row < glass.rows(); row++) {
      int[] codes = text.scroller.line(row);
      for (int column = 0;
          column < stride;
          column++) { // A part of a cell at the right edge stays blank, which is code 0.
        codes[column] = column < glass.columns() ? frame.character(column, row) : 0;
      }
    }
    Bitmap picture = frame.dots();
    int font = glass.cellWidth();
    for (int y = 0; y < glass.height(); y++) {
      if (sent != null && picture.hasSameRows(sent, y, 1)) {
        dots.scroller.keep(y);
        continue;
      }
      int[] bytes = dots.scroller.line(y);
      for (int column = 0; column < stride; column++) {
        bytes[column] = picture.getEight(column * font, y) >> (8 - font);
      }
    }
    glyphs.send();
    text.send();
    dots.send();
    text.moveHome();
    dots.moveHome();
    sent = sent == null ? new Bitmap(glass.width(), glass.height()) : sent;
    sent.draw(picture, 0, 0);
    showCursor(frame);
    chip.bus().setLights(frame);
  }

  @Override
  public void settle() {
    chip.settle();
  }

  @Override
  public List<String> testDataLines() {
    return DataLineTest.run(
        chip.bus(),
        () -> {
          chip.awaitPowerOn();
          chip.reset();
          chip.synchronize();
          chip.stopPolling();
        },
        value -> {
          chip.setAddress(0);
          chip.write(value, Step.NONE);
          return chip.read(Step.NONE);
        },
        chip::readStatus);
  }

  private static int stride(Geometry glass) {
    return (glass.width() + glass.cellWidth() - 1) / glass.cellWidth();
  }

  /**
   * Outside auto mode each byte needs a command. Beginning and ending it take two bytes' time each.
   */
  private static int runTime(int bytes) {
    return BYTE * (bytes > SHORT_RUN ? bytes + 4 : 2 * bytes);
  }

  private void showCursor(Frame frame) {
    boolean block = frame.cursor() == Cursor.BLINKING_BLOCK;
    if (frame.cursor() != Cursor.HIDDEN) {
      int cell = frame.cursorRow() * stride + frame.cursorColumn();
      if (cell != cursorCell) {
        chip.setCursorPosition(frame.cursorColumn(), frame.cursorRow());
        cursorCell = cell;
      }
      int height = block ? Glyph.HEIGHT : 1;
      if (height != cursorHeight) {
        chip.setCursorHeight(height);
        cursorHeight = height;
      }
    }
    setDisplay(
        !frame.isOn()
            ? OFF
            : frame.cursor() == Cursor.HIDDEN ? PLAIN : block ? BLINKING : UNDERLINED);
  }

  private void setDisplay(Set<Show> wanted) {
    if (!wanted.equals(shown)) {
      chip.setDisplay(wanted);
      shown = wanted;
    }
  }

  /** The text or the dots, whose home moves through its area as the picture scrolls. */
  private final class Layer extends Area {
    final Scroller scroller;
    private final IntConsumer homeRegister;
    private int shownFrom;

    Layer(int home, int lines, int ramLines, int longestGap, IntConsumer homeRegister) {
      super(home, ramLines * stride, longestGap);
      // Each has two operands and a command, which for a home takes the time of two bytes.
      int seekTime = 2 * BYTE + Math.max(BYTE, stall);
      int homeTime = 2 * BYTE + Math.max(2 * BYTE, stall);
      this.scroller =
          new Scroller(
              mirror,
              lines,
              stride,
              stride,
              Scroller.End.STOPS,
              () -> mirror.cost(seekTime, T6963cController::runTime),
              homeTime);
      this.homeRegister = homeRegister;
    }

    @Override
    void send() {
      scroller.place();
      super.send();
    }

    void moveHome() {
      if (shownFrom != scroller.origin()) {
        setHome();
      }
    }

    void setHome() {
      shownFrom = scroller.origin();
      homeRegister.accept(home + shownFrom * stride);
    }
  }

  /** A part of RAM. It sends each long run in auto mode. */
  private class Area implements RamMirror.Target {
    final int home;
    final RamMirror mirror;
    int left;
    private boolean auto;

    Area(int home, int size, int longestGap) {
      this.home = home;
      this.mirror = new RamMirror(size, longestGap);
    }

    void send() {
      mirror.flush(this);
    }

    @Override
    public void seek(int address) {
      // There is one pointer for all the areas.
      dots.mirror.forgetPointer();
      text.mirror.forgetPointer();
      glyphs.mirror.forgetPointer();
      chip.setAddress(home + address);
    }

    @Override
    public void write(int value) {
      if (left == 0) {
        left = mirror.runLength();
        auto = left > SHORT_RUN;
        if (auto) {
          chip.beginAutoWrite();
        }
      }
      if (auto) {
        chip.autoWrite(value);
      } else {
        chip.write(value, Step.UP);
      }
      if (--left == 0 && auto) {
        chip.endAuto();
      }
    }
  }
}
