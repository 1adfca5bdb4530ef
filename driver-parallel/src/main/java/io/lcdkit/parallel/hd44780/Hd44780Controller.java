package io.lcdkit.parallel.hd44780;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.bus.DataLineTest;
import io.lcdkit.parallel.bus.ParallelBus;
import io.lcdkit.parallel.hd44780.Hd44780.Show;
import io.lcdkit.port.Clock;
import io.lcdkit.port.PinGroup;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.RamMirror;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Rom;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows frames on a module with one or two HD44780s. The caller closes the pins. */
public final class Hd44780Controller implements Controller {
  private static final int SLOTS = 8;
  private static final int SECOND_LINE = 0x40;
  private static final Set<Show> OFF = Set.of();
  private static final Set<Show> PLAIN = Set.of(Show.DISPLAY);
  private static final Set<Show> UNDERLINED = Set.of(Show.DISPLAY, Show.UNDERLINE);
  private static final Set<Show> BLINKING = Set.of(Show.DISPLAY, Show.BLINK);

  private final Layout layout;
  private final Panel panel;
  private final ParallelBus bus;
  private final Section[] sections;

  /** Creates a write-only controller with the A00 ROM, timed for the slowest oscillator. */
  public Hd44780Controller(PinGroup pins, Layout layout) {
    this(pins, layout, Rom.A00, Hd44780Timing.GENERIC.safe(), Access.WRITE_ONLY);
  }

  /** Creates a controller. Nothing is sent. */
  public Hd44780Controller(
      PinGroup pins, Layout layout, Rom rom, Hd44780Timing timing, Access access) {
    List<Hd44780> chips = Hd44780.attach(pins, timing, access);
    if (chips.size() != layout.chips()) {
      throw new IllegalArgumentException(
          layout.chips() == 2
              ? "this size has two chips, and needs E1 and E2"
              : "this size has one chip, on E");
    }
    // Rewriting one cell beats an address only where the two changes of RS cost bus time.
    int longestGap = pins.writeNanos() > 0 ? 1 : 0;
    this.layout = layout;
    this.bus = chips.get(0).bus();
    this.sections =
        chips.stream().map(chip -> new Section(chip, longestGap)).toArray(Section[]::new);
    Panel text = Panel.ofText(layout.geometry(), rom, SLOTS);
    this.panel = bus.hasBacklight() ? text.with(Panel.Feature.BACKLIGHT) : text;
  }

  @Override
  public Panel panel() {
    return panel;
  }

  @Override
  public Clock clock() {
    return bus.pins().clock();
  }

  @Override
  public void start(Start reason) {
    if (reason != Start.PERIODIC) {
      sections[0].chip.awaitPowerOn();
    }
    for (Section section : sections) {
      bus.batch(() -> section.start(reason, layout.lines()));
    }
  }

  @Override
  public void show(Frame frame) {
    Geometry glass = panel.geometry();
    for (int row = 0; row < glass.rows(); row++) {
      RamMirror cells = sections[layout.chip(row)].cells;
      for (int column = 0; column < glass.columns(); column++) {
        cells.want(layout.place(column, row), frame.character(column, row));
      }
    }
    for (Section section : sections) {
      for (int at = 0; at < frame.glyphCount() * Glyph.HEIGHT; at++) {
        section.glyphs.want(at, frame.glyph(at / Glyph.HEIGHT).row(at % Glyph.HEIGHT));
      }
    }
    bus.batch(() -> send(frame));
  }

  @Override
  public void settle() {
    for (Section section : sections) {
      section.chip.settle();
    }
  }

  @Override
  public List<String> testDataLines() {
    Hd44780 chip = sections[0].chip;
    return DataLineTest.run(
        bus,
        () -> {
          chip.awaitPowerOn();
          chip.synchronize(layout.lines());
          chip.stopPolling();
        },
        value -> {
          chip.setDdramAddress(0);
          chip.write(value);
          chip.setDdramAddress(0);
          return chip.read();
        },
        () -> {
          chip.settle();
          Hd44780.Status status = chip.readStatus();
          return (status.isBusy() ? 0x80 : 0) | status.address();
        });
  }

  private void send(Frame frame) {
    // One chip is fed while the other is busy.
    for (boolean sent = true; sent; ) {
      sent = false;
      for (Section section : sections) {
        sent |= section.step();
      }
    }
    // The other chip's cursor goes off first, so that two never show.
    Section withCursor = sections[layout.chip(frame.cursorRow())];
    for (Section section : sections) {
      if (section != withCursor) {
        section.setDisplay(frame.isOn() ? PLAIN : OFF);
      }
    }
    if (frame.cursor() != Cursor.HIDDEN) {
      withCursor.pointAt(layout.place(frame.cursorColumn(), frame.cursorRow()));
    }
    withCursor.setDisplay(
        !frame.isOn()
            ? OFF
            : switch (frame.cursor()) {
              case HIDDEN -> PLAIN;
              case UNDERLINE -> UNDERLINED;
              case BLINKING_BLOCK -> BLINKING;
            });
    bus.setBacklight(frame.backlight() > 0);
  }

  /** One chip, and what it is known to hold. Its two RAMs share one address counter. */
  private static final class Section {
    final Hd44780 chip;
    final RamMirror cells;
    final RamMirror glyphs;
    private final RamMirror.Target ddram;
    private final RamMirror.Target cgram;
    private @Nullable Set<Show> shown;

    Section(Hd44780 chip, int longestGap) {
      this.chip = chip;
      this.cells = new RamMirror(2 * Layout.LINE, longestGap);
      this.glyphs = new RamMirror(SLOTS * Glyph.HEIGHT, longestGap);
      this.ddram =
          RamMirror.Target.of(
              place -> {
                glyphs.forgetPointer();
                chip.setDdramAddress(place / Layout.LINE * SECOND_LINE + place % Layout.LINE);
              },
              chip::write);
      this.cgram =
          RamMirror.Target.of(
              address -> {
                cells.forgetPointer();
                chip.setCgramAddress(address);
              },
              chip::write);
    }

    void start(Start reason, Hd44780.Lines lines) {
      shown = null;
      glyphs.forget();
      cells.forget();
      chip.synchronize(lines);
      if (reason == Start.OPEN) {
        setDisplay(OFF);
        chip.clear();
        cells.cleared(' ');
      } else {
        chip.home();
      }
      chip.setEntryMode(Hd44780.Direction.RIGHT, Hd44780.Entry.MOVE_CURSOR);
    }

    boolean step() {
      return glyphs.step(cgram) || cells.step(ddram);
    }

    void pointAt(int place) {
      cells.pointAt(place, ddram);
    }

    void setDisplay(Set<Show> wanted) {
      if (!wanted.equals(shown)) {
        chip.setDisplay(wanted);
        shown = wanted;
      }
    }
  }
}
