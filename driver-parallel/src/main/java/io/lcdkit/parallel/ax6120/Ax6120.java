package io.lcdkit.parallel.ax6120;

import static io.lcdkit.spi.Range.checked;

import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.BusTiming;
import io.lcdkit.parallel.bus.ParallelBus;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import java.util.List;

/**
 * One AX6120 on a 68-family bus, with a method for each command in its datasheet. With the cycle
 * time kept it is never busy. Not thread-safe; the caller closes the pins.
 */
public final class Ax6120 {
  /** Bus timing that meets the module's datasheet and Epson's figures for the SED1520. */
  public static final BusTiming TIMING = new BusTiming(40, 200, 60, 1000, 180);

  /** The columns of RAM in a page. */
  public static final int COLUMNS = 80;

  /** The pages of RAM, each eight dots high. */
  public static final int PAGES = 4;

  /** Which column drives the first segment. */
  public enum ColumnOrder {
    /** Column 0. */
    NORMAL,
    /** Column 79. */
    REVERSED
  }

  /** How the glass is driven. */
  public enum Drive {
    /** Line by line, which shows RAM. */
    MULTIPLEXED,
    /** All lines at once. */
    STATIC
  }

  /** How many lines are scanned. */
  public enum Duty {
    /** Sixteen. */
    ONE_16TH,
    /** Thirty-two. */
    ONE_32ND
  }

  /**
   * The result of a status read.
   *
   * @param isBusy whether the chip takes only status reads
   * @param columnOrder the column order
   * @param isOn whether the display is on
   * @param isResetting whether a reset is under way
   */
  public record Status(
      boolean isBusy, ColumnOrder columnOrder, boolean isOn, boolean isResetting) {}

  private static final int DISPLAY_OFF = 0xAE;
  private static final int DISPLAY_ON = 0xAF;
  private static final int START_LINE = 0xC0;
  private static final int SET_PAGE = 0xB8;
  private static final int SELECT_ADC = 0xA0;
  private static final int STATIC_DRIVE = 0xA4;
  private static final int SELECT_DUTY = 0xA8;
  private static final int READ_MODIFY_WRITE = 0xE0;
  private static final int END = 0xEE;
  private static final int RESET = 0xE2;

  /** No datasheet gives these; published drivers wait from 1 to 150 ms. */
  private static final long POWER_ON_NANOS = 50_000_000;

  private static final long RESET_NANOS = 10_000_000;

  private static final long RESET_PULSE_NANOS = 1_000_000;

  private final ParallelBus bus;
  private final int enable;

  /** Whether the output latch holds the byte at the column, so that no dummy read is needed. */
  private boolean primed;

  private boolean modifying;

  private Ax6120(ParallelBus bus, int enable) {
    this.bus = bus;
    this.enable = enable;
  }

  /** Returns an empty wiring, for A0, E1, E2, the data, and optionally RW, RST and BACKLIGHT. */
  public static Wiring wiring() {
    return Wiring.idlingHigh("RST", ParallelBus.BACKLIGHT);
  }

  /** Returns the two chips on a group of pins: E1's, then E2's. Nothing is sent. */
  public static List<Ax6120> attach(PinGroup pins, BusTiming timing, Access access) {
    ParallelBus bus = new ParallelBus(pins, timing, access, wiring(), "A0", "RW");
    if (!bus.isEightBit()) {
      throw new IllegalArgumentException("the AX6120 needs eight data lines");
    }
    return List.of(new Ax6120(bus, bus.required("E1")), new Ax6120(bus, bus.required("E2")));
  }

  /** Waits for the supply to settle after power-on. */
  public void awaitPowerOn() {
    bus.pause(POWER_ON_NANOS);
  }

  /**
   * Pulses the reset line that both chips share, if it is wired, and leaves it high. While it is
   * low a low E is the read strobe of an 80-family bus, which would put 5 V on the data lines. So
   * E1 and E2 stay high throughout, and as they fall both chips take a harmless End.
   */
  public void pulseReset() {
    if (bus.line("RST") == 0) {
      bus.pause(RESET_NANOS);
    } else {
      bus.pulseLowInWrite(
          bus.line("RST"), RESET_PULSE_NANOS, bus.line("E1") | bus.line("E2"), END, RESET_NANOS);
      bus.flush();
    }
  }

  /** Brings the chip from any state, read-modify-write included, to taking commands. */
  public void synchronize() {
    bus.rest();
    endReadModifyWrite();
  }

  /** Sends the reset command: start line 0 and page 3. RAM is kept. */
  public void reset() {
    instruct(RESET);
    bus.pause(RESET_NANOS);
  }

  /** Shows RAM. */
  public void turnOn() {
    instruct(DISPLAY_ON);
  }

  /** Blanks the glass. */
  public void turnOff() {
    instruct(DISPLAY_OFF);
  }

  /** Sets which line of RAM, 0 to 31, shows at the top. */
  public void setStartLine(int line) {
    instruct(START_LINE | checked("the start line", line, 0, 31));
  }

  /** Sets the page. */
  public void setPage(int page) {
    instruct(SET_PAGE | checked("the page", page, 0, PAGES - 1));
  }

  /** Sets the column. The counter stops after the last one; it does not wrap. */
  public void setColumn(int column) {
    if (modifying) {
      throw new IllegalStateException("the column cannot be set during read-modify-write");
    }
    instruct(checked("the column", column, 0, COLUMNS - 1));
  }

  /** Sets the column order. */
  public void setColumnOrder(ColumnOrder order) {
    instruct(SELECT_ADC | (order == ColumnOrder.REVERSED ? 1 : 0));
  }

  /** Sets the drive. */
  public void setDrive(Drive drive) {
    instruct(STATIC_DRIVE | (drive == Drive.STATIC ? 1 : 0));
  }

  /** Sets the duty. */
  public void setDuty(Duty duty) {
    instruct(SELECT_DUTY | (duty == Duty.ONE_32ND ? 1 : 0));
  }

  /** Makes only writes advance the column, and remembers where it stands. */
  public void beginReadModifyWrite() {
    instruct(READ_MODIFY_WRITE);
    modifying = true;
  }

  /** Ends read-modify-write, and returns to the remembered column. */
  public void endReadModifyWrite() {
    instruct(END);
    modifying = false;
  }

  /** Stores eight dots, the top one in bit 0, and advances the column. */
  public void write(int dots) {
    send(true, checked("a data byte", dots, 0, 0xFF));
  }

  /**
   * Fetches eight dots, making the dummy read where one is needed. Outside read-modify-write,
   * successive calls give successive columns; set the column again before writing.
   */
  public int read() {
    if (!primed) {
      bus.read(enable, true, 0);
      primed = true;
    }
    return bus.read(enable, true, 0);
  }

  /** Reads the status. */
  public Status readStatus() {
    int status = statusByte();
    return new Status(
        (status & 0x80) != 0,
        (status & 0x40) != 0 ? ColumnOrder.NORMAL : ColumnOrder.REVERSED,
        (status & 0x20) == 0,
        (status & 0x10) != 0);
  }

  int statusByte() {
    return bus.read(enable, false, 0);
  }

  ParallelBus bus() {
    return bus;
  }

  /** If reading is allowed, throws unless the chip reports ready in the time a reset takes. */
  void requireReady() {
    for (int tries = 10; bus.canRead(); tries--) {
      Status status = readStatus();
      if (!status.isBusy() && !status.isResetting()) {
        return;
      }
      if (tries == 0) {
        throw new DeviceException(
            DeviceException.Reason.NOT_READY,
            "an AX6120 never became ready; check the supply, RST and the RW, E and data wires");
      }
      bus.pause(RESET_NANOS / 10);
    }
  }

  private void instruct(int command) {
    send(false, command);
  }

  private void send(boolean data, int value) {
    primed = false;
    bus.write(enable, data, value, 0);
    bus.flush();
  }
}
