package io.lcdkit.mock.hd44780;

import io.lcdkit.mock.chip.Chip;
import io.lcdkit.mock.chip.Rules;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;

/** The registers and memories of an emulated HD44780, a byte at a time. */
public final class Hd44780Chip implements Chip {
  private static final int LINE = 40;
  private static final int SECOND_LINE = 0x40;

  private final Rules rules;
  private final byte[] ddram = new byte[128];
  private final byte[] cgram = new byte[64];
  private int address;
  private int shift;
  private boolean inCgram;
  private boolean countsUp;
  private boolean shiftsOnWrite;
  private boolean on;
  private boolean underline;
  private boolean blink;
  private boolean eightBit;
  private boolean twoLines;
  private boolean tallFont;
  private boolean justWritten;

  /** Creates a chip that reports protocol errors to the rules. Power it on before use. */
  public Hd44780Chip(Rules rules) {
    this.rules = rules;
  }

  @Override
  public void powerOn(Random junk) {
    junk.nextBytes(cgram);
    for (int instruction : new int[] {0x01, 0x30, 0x08, 0x06}) {
      instruct(instruction);
    }
  }

  @Override
  public void scramble(Random junk) {
    junk.nextBytes(ddram);
    junk.nextBytes(cgram);
  }

  /** Carries out an instruction, and returns what it meant. */
  public String instruct(int code) {
    return switch (Integer.highestOneBit(code)) {
      case 0x80 -> point(false, code & 0x7F, "set DDRAM address");
      case 0x40 -> point(true, code & 0x3F, "set CGRAM address");
      case 0x20 -> setFunction(code);
      case 0x10 -> move((code & 0x08) != 0, (code & 0x04) != 0);
      case 0x08 -> {
        on = (code & 0x04) != 0;
        underline = (code & 0x02) != 0;
        blink = (code & 0x01) != 0;
        yield "display " + word(on) + ", cursor " + word(underline) + ", blink " + word(blink);
      }
      case 0x04 -> {
        countsUp = (code & 0x02) != 0;
        shiftsOnWrite = (code & 0x01) != 0;
        yield "entry mode: "
            + (countsUp ? "increment" : "decrement")
            + ", shift "
            + word(shiftsOnWrite);
      }
      case 0x02 -> home("return home");
      case 0x01 -> {
        Arrays.fill(ddram, (byte) ' ');
        countsUp = true;
        yield home("clear display");
      }
      default -> "no instruction";
    };
  }

  /** Stores a data byte and steps the address counter. */
  public void write(int value) {
    requireDefinedAddress();
    (inCgram ? cgram : ddram)[address] = (byte) value;
    step(countsUp);
    if (shiftsOnWrite && !inCgram) {
      shift += countsUp ? 1 : -1;
    }
    justWritten = true;
  }

  /** Returns the byte at the address counter, without stepping it. */
  public int peek() {
    return (inCgram ? cgram : ddram)[address] & 0xFF;
  }

  /** Completes a data read by stepping the address counter. */
  public void finishRead() {
    if (justWritten) {
      rules.broken("read after write", "set the address between a write and a read");
    }
    requireDefinedAddress();
    step(countsUp);
    justWritten = false;
  }

  /** Returns the address counter. */
  public int address() {
    return address;
  }

  /** Returns whether the address counter points into CGRAM. */
  public boolean isInCgram() {
    return inCgram;
  }

  /** Returns a byte of display RAM. */
  public int ddram(int address) {
    return ddram[address] & 0xFF;
  }

  /** Returns a byte of glyph RAM. */
  public int cgram(int address) {
    return cgram[address] & 0xFF;
  }

  /**
   * Returns the address that shows, after display shifts, where the given one shows without any; or
   * -1 if the chip does not drive that line.
   */
  public int shifted(int address) {
    if (!twoLines) {
      return address < SECOND_LINE ? Math.floorMod(address + shift, 2 * LINE) : -1;
    }
    return (address & SECOND_LINE) | Math.floorMod((address & ~SECOND_LINE) + shift, LINE);
  }

  /** Returns whether the display is on. */
  public boolean isOn() {
    return on;
  }

  /** Returns whether the underline cursor is on. */
  public boolean hasUnderline() {
    return underline;
  }

  /** Returns whether the cursor's cell blinks. */
  public boolean hasBlink() {
    return blink;
  }

  /** Returns whether the bus is eight bits wide. */
  public boolean isEightBit() {
    return eightBit;
  }

  /** Returns whether the 5x10 font is in effect. */
  public boolean hasTallFont() {
    return tallFont;
  }

  private String point(boolean cgram, int address, String meaning) {
    this.inCgram = cgram;
    this.address = address;
    justWritten = false;
    return meaning + " " + HexFormat.of().withUpperCase().toHexDigits((byte) address);
  }

  private String home(String meaning) {
    shift = 0;
    point(false, 0, meaning);
    return meaning;
  }

  private String setFunction(int code) {
    eightBit = (code & 0x10) != 0;
    twoLines = (code & 0x08) != 0;
    tallFont = (code & 0x04) != 0 && !twoLines;
    return "function set: "
        + (eightBit ? "8-bit, " : "4-bit, ")
        + (twoLines ? "2 lines, " : "1 line, ")
        + (tallFont ? "5x10" : "5x8");
  }

  private String move(boolean display, boolean right) {
    if (display) {
      shift += right ? -1 : 1;
    } else {
      step(right);
      justWritten &= inCgram;
    }
    return (display ? "shift display " : "move cursor ") + (right ? "right" : "left");
  }

  private void step(boolean up) {
    int by = up ? 1 : -1;
    if (inCgram) {
      address = (address + by) & 0x3F;
    } else if (!twoLines) {
      address = Math.floorMod(address + by, 2 * LINE);
    } else {
      int place =
          Math.floorMod(address / SECOND_LINE * LINE + address % SECOND_LINE + by, 2 * LINE);
      address = place / LINE * SECOND_LINE + place % LINE;
    }
  }

  /** A real chip's behaviour there is unknown; this one goes on at the start of the next line. */
  private void requireDefinedAddress() {
    if (!inCgram && (twoLines ? address % SECOND_LINE >= LINE : address >= 2 * LINE)) {
      rules.broken("undefined address", "there is no DDRAM at %02X".formatted(address));
      address = twoLines && address < SECOND_LINE ? SECOND_LINE : 0;
    }
  }

  private static String word(boolean on) {
    return on ? "on" : "off";
  }
}
