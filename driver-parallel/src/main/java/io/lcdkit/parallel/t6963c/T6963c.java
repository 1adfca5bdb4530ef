package io.lcdkit.parallel.t6963c;

import static io.lcdkit.spi.Range.checked;

import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.bus.ParallelBus;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A T6963C, with a method for each command in its datasheet. When reading is allowed the status is
 * checked before every byte; otherwise bytes are paced. Not thread-safe; the caller closes the
 * pins.
 */
public final class T6963c {
  /** How the text and graphic layers combine. */
  public enum Combination {
    /** A dot is dark if either layer's is. */
    OR,
    /** A dot is dark if exactly one layer's is. */
    XOR,
    /** A dot is dark if both layers' are. */
    AND,
    /** The graphic area holds an {@link Attribute} for each character, not a picture. */
    ATTRIBUTES
  }

  /** Where the shapes of characters come from. */
  public enum Characters {
    /** Codes below 0x80 from the ROM, and the rest from RAM. */
    ROM_AND_RAM,
    /** All 256 from RAM. */
    RAM
  }

  /** What Display Mode can switch on. */
  public enum Show {
    /** The blinking of the cursor. */
    BLINK,
    /** The cursor. */
    CURSOR,
    /** The text layer. */
    TEXT,
    /** The graphic layer. */
    GRAPHICS
  }

  /** What the address pointer does after a byte. */
  public enum Step {
    /** It goes up by one. */
    UP,
    /** It goes down by one. */
    DOWN,
    /** It stays. */
    NONE
  }

  /** How a character shows in {@link Combination#ATTRIBUTES}. */
  public enum Attribute {
    /** Dark on unlit. */
    NORMAL(0x0),
    /** Unlit on dark. */
    REVERSE(0x5),
    /** Not at all. */
    HIDDEN(0x3),
    /** Normal, blinking. */
    BLINK(0x8),
    /** Reverse, blinking. */
    BLINK_REVERSE(0xD),
    /** Hidden, blinking. */
    BLINK_HIDDEN(0xB);

    private final int code;

    Attribute(int code) {
      this.code = code;
    }

    /** Returns the byte to store in the graphic area. */
    public int code() {
      return code;
    }
  }

  /** The bytes of RAM that every module has. */
  public static final int RAM_SIZE = 0x2000;

  private static final int SET_CURSOR_POINTER = 0x21;
  private static final int SET_OFFSET_REGISTER = 0x22;
  private static final int SET_ADDRESS_POINTER = 0x24;
  private static final int SET_TEXT_HOME = 0x40;
  private static final int SET_TEXT_AREA = 0x41;
  private static final int SET_GRAPHIC_HOME = 0x42;
  private static final int SET_GRAPHIC_AREA = 0x43;
  private static final int MODE_SET = 0x80;
  private static final int DISPLAY_MODE = 0x90;
  private static final int CURSOR_PATTERN = 0xA0;
  private static final int AUTO_WRITE = 0xB0;
  private static final int AUTO_READ = 0xB1;
  private static final int AUTO_RESET = 0xB2;
  private static final int DATA_WRITE = 0xC0;
  private static final int DATA_READ = 0xC1;
  private static final int SCREEN_PEEK = 0xE0;
  private static final int SCREEN_COPY = 0xE8;
  private static final int BIT_RESET = 0xF0;
  private static final int BIT_SET = 0xF8;

  private static final int READY = 0x03;
  private static final int READY_TO_AUTO_READ = 0x04;
  private static final int READY_TO_AUTO_WRITE = 0x08;
  private static final int ERROR = 0x40;

  private static final long POWER_ON_NANOS = 10_000_000;
  private static final long RESET_NANOS = 1_000_000;
  private static final long PATIENCE_NANOS = 20_000_000;

  private final ParallelBus bus;
  private final int writeStrobe;
  private final int readStrobe;
  private final long byteNanos;
  private final long stallNanos;

  /** Polling sooner than the nominal time would only find the chip busy. */
  private final long nominalNanos;

  private int awaited = READY;
  private boolean polls;
  private long firstPoll;
  private long surelyReady;

  /** Creates a driver for the chip on a group of pins. Nothing is sent. */
  public T6963c(PinGroup pins, T6963cTiming timing, Access access) {
    this(pins, timing, access, T6963cTiming.DATASHEET);
  }

  T6963c(PinGroup pins, T6963cTiming timing, Access access, T6963cTiming nominal) {
    nominalNanos = nominal.perByte().toNanos();
    bus = new ParallelBus(pins, timing.bus(), access, wiring(), "CD", "RD");
    if (!bus.isEightBit()) {
      throw new IllegalArgumentException("the T6963C needs eight data lines");
    }
    writeStrobe = bus.required("WR") | bus.line("CE");
    readStrobe = bus.line("RD") | bus.line("CE");
    byteNanos = timing.perByte().toNanos();
    stallNanos = timing.stall().toNanos();
    polls = bus.canRead();
  }

  /** Returns an empty wiring, for CD, WR, the data, and optionally RD, CE, RST and BACKLIGHT. */
  public static Wiring wiring() {
    return Wiring.idlingHigh("WR", "RD", "CE", "RST", ParallelBus.BACKLIGHT);
  }

  /** Waits for the supply and the oscillator after power-on. */
  public void awaitPowerOn() {
    bus.pause(POWER_ON_NANOS);
  }

  /** Pulses the reset line, if it is wired, which switches the display off. */
  public void reset() {
    bus.pulseLow(bus.line("RST"), RESET_NANOS);
    bus.pause(RESET_NANOS);
  }

  /** Brings the chip from any state, auto mode included, to taking commands. The picture stays. */
  public void synchronize() {
    bus.rest();
    // Which status bits count depends on the mode, which is unknown, so this one byte goes blind.
    polls = false;
    surelyReady = bus.pins().now() + Math.max(RESET_NANOS, 2 * byteNanos);
    endAuto();
    polls = bus.canRead();
  }

  /** Places the cursor, which nothing else moves. */
  public void setCursorPosition(int column, int row) {
    setRegister(
        SET_CURSOR_POINTER,
        checked("the cursor's column", column, 0, 0x4F)
            | checked("the cursor's row", row, 0, 0x1F) << 8);
  }

  /** Puts the shapes of RAM characters at offset * 0x800 + code * 8. */
  public void setOffset(int offset) {
    setRegister(SET_OFFSET_REGISTER, checked("the offset", offset, 0, RAM_SIZE / 0x800 - 1));
  }

  /** Sets the address pointer. */
  public void setAddress(int address) {
    setRegister(SET_ADDRESS_POINTER, checkedAddress(address));
  }

  /** Sets the address of the top left character. */
  public void setTextHome(int address) {
    setRegister(SET_TEXT_HOME, checkedAddress(address));
  }

  /** Sets the bytes from one row of text to the next. */
  public void setTextArea(int bytes) {
    setRegister(SET_TEXT_AREA, checked("the text area", bytes, 0, 0xFF));
  }

  /** Sets the address of the top left dots. */
  public void setGraphicHome(int address) {
    setRegister(SET_GRAPHIC_HOME, checkedAddress(address));
  }

  /** Sets the bytes from one line of dots to the next. */
  public void setGraphicArea(int bytes) {
    setRegister(SET_GRAPHIC_AREA, checked("the graphic area", bytes, 0, 0xFF));
  }

  /** Sets how the layers combine, and where characters come from. */
  public void setMode(Combination combination, Characters characters) {
    int bits =
        switch (combination) {
          case OR -> 0;
          case XOR -> 1;
          case AND -> 3;
          case ATTRIBUTES -> 4;
        };
    instruct(MODE_SET | bits | (characters == Characters.RAM ? 8 : 0));
  }

  /** Switches on what is in the set, and off what is not. */
  public void setDisplay(Set<Show> shown) {
    instruct(
        DISPLAY_MODE
            | (shown.contains(Show.GRAPHICS) ? 8 : 0)
            | (shown.contains(Show.TEXT) ? 4 : 0)
            | (shown.contains(Show.CURSOR) ? 2 : 0)
            | (shown.contains(Show.BLINK) ? 1 : 0));
  }

  /** Sets how many lines, from the bottom of its cell, the cursor fills. */
  public void setCursorHeight(int lines) {
    instruct(CURSOR_PATTERN | (checked("the cursor's height", lines, 1, 8) - 1));
  }

  /** Starts a run of {@link #autoWrite} calls, which {@link #endAuto} ends. */
  public void beginAutoWrite() {
    instruct(AUTO_WRITE);
    awaited = READY_TO_AUTO_WRITE;
  }

  /** Stores a byte and advances the pointer. */
  public void autoWrite(int value) {
    requireMode(READY_TO_AUTO_WRITE, "autoWrite needs beginAutoWrite");
    send(false, checked("a data byte", value, 0, 0xFF));
  }

  /** Starts a run of {@link #autoRead} calls, which {@link #endAuto} ends. */
  public void beginAutoRead() {
    bus.requireReading();
    instruct(AUTO_READ);
    awaited = READY_TO_AUTO_READ;
  }

  /** Fetches a byte and advances the pointer. */
  public int autoRead() {
    requireMode(READY_TO_AUTO_READ, "autoRead needs beginAutoRead");
    return receive();
  }

  /** Ends an auto write or read. */
  public void endAuto() {
    send(true, AUTO_RESET);
    awaited = READY;
  }

  /** Stores one byte at the pointer. */
  public void write(int value, Step step) {
    operand(checked("a data byte", value, 0, 0xFF));
    instruct(DATA_WRITE | stepBits(step));
  }

  /** Fetches one byte from the pointer. */
  public int read(Step step) {
    bus.requireReading();
    instruct(DATA_READ | stepBits(step));
    return receive();
  }

  /**
   * Returns the combined dots that show at the pointer, or nothing if the chip raises its error
   * flag. The pointer must be in the graphic area, and both areas must equal the column count that
   * the module is strapped for: 32, 40, 64 or 80.
   */
  public OptionalInt peekScreen() {
    return readScreen(SCREEN_PEEK) ? OptionalInt.of(receive()) : OptionalInt.empty();
  }

  /**
   * Copies the combined dots, from the pointer to the end of its line, into the graphic area. The
   * conditions of {@link #peekScreen} apply.
   *
   * @return false if the chip raises its error flag
   */
  public boolean copyScreenLine() {
    return readScreen(SCREEN_COPY);
  }

  /** Sets a bit, 0 to 7, of the byte at the pointer. */
  public void setBit(int bit) {
    instruct(BIT_SET | checked("the bit", bit, 0, 7));
  }

  /** Clears a bit, 0 to 7, of the byte at the pointer. */
  public void resetBit(int bit) {
    instruct(BIT_RESET | checked("the bit", bit, 0, 7));
  }

  /** Reads the status byte, STA0 to STA7, without waiting for the chip. */
  public int readStatus() {
    return bus.read(readStrobe, true, 0);
  }

  /** Waits until the last byte has been dealt with. */
  public void settle() {
    bus.waitUntil(surelyReady);
  }

  ParallelBus bus() {
    return bus;
  }

  /** Paces bytes in place of reading the status until the next {@link #synchronize}. */
  void stopPolling() {
    polls = false;
  }

  private static int checkedAddress(int address) {
    return checked("an address", address, 0, RAM_SIZE - 1);
  }

  private static int stepBits(Step step) {
    return switch (step) {
      case UP -> 0;
      case DOWN -> 2;
      case NONE -> 4;
    };
  }

  private boolean readScreen(int command) {
    bus.requireReading();
    instruct(command);
    return (poll() & ERROR) == 0;
  }

  private void setRegister(int command, int word) {
    operand(word & 0xFF);
    operand(word >> 8);
    instruct(command);
  }

  private void operand(int value) {
    requireMode(READY, "auto mode takes no command but endAuto");
    send(false, value);
  }

  private void instruct(int command) {
    requireMode(READY, "auto mode takes no command but endAuto");
    send(true, command);
  }

  private void requireMode(int mode, String otherwise) {
    if (awaited != mode) {
      throw new IllegalStateException(otherwise);
    }
  }

  private void send(boolean command, int value) {
    bus.write(writeStrobe, command, value, ready());
    boolean takes32Clocks = command && value >= SET_TEXT_HOME && value < DATA_WRITE;
    busyFor(takes32Clocks ? 2 : 1, command && value < MODE_SET ? stallNanos : 0);
    bus.flush();
  }

  private int receive() {
    int value = bus.read(readStrobe, false, ready());
    busyFor(1, 0);
    return value;
  }

  private void busyFor(int bytes, long atLeast) {
    firstPoll = bus.lastEnd() + bytes * nominalNanos;
    surelyReady = bus.lastEnd() + Math.max(bytes * byteNanos, atLeast);
  }

  /** Returns the earliest time for the next byte, having polled for it if that is allowed. */
  private long ready() {
    if (polls) {
      poll();
      return 0;
    }
    return surelyReady;
  }

  /** Reads the status until it says ready, and returns it. */
  private int poll() {
    long deadline = bus.pins().now() + PATIENCE_NANOS;
    while (true) {
      // Noted before the read, so that a thread that was merely held up gets one more look.
      boolean late = bus.pins().now() > deadline;
      int status = bus.read(readStrobe, true, firstPoll);
      if ((status & awaited) == awaited) {
        return status;
      }
      if (late) {
        throw new DeviceException(
            DeviceException.Reason.NOT_READY,
            "the T6963C never became ready (status %02X); check the supply, /HALT, /RESET and the RD and data wires"
                .formatted(status));
      }
    }
  }
}
