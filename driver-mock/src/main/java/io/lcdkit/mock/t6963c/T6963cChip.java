package io.lcdkit.mock.t6963c;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.mock.chip.Chip;
import io.lcdkit.mock.chip.Rules;
import io.lcdkit.mock.screen.Cell;
import io.lcdkit.mock.screen.Screen;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** The registers and RAM of an emulated T6963C, a byte at a time. */
public final class T6963cChip implements Chip {
  /** What a data byte does. */
  public enum Mode {
    /** It is an operand, or collects a fetched byte. */
    NORMAL,
    /** It is stored at the pointer. */
    AUTO_WRITE,
    /** It is fetched from the pointer. */
    AUTO_READ
  }

  private static final int FITTED = 0x2000;
  private static final int NOTHING = -1;

  private final Rules rules;
  private final T6963cScan scan;
  private final byte[] ram = new byte[0x10000];
  private Mode mode = Mode.NORMAL;
  private int pointer;
  private int operands;
  private int operandCount;
  private int fetched = NOTHING;
  private boolean failed;

  /**
   * Creates a chip that reports protocol errors to the rules. Power it on before use.
   *
   * @param geometry the glass, whose cell width is the font strap
   * @param rom the cell that each of the 128 ROM codes shows
   */
  public T6963cChip(Rules rules, Geometry geometry, List<Cell> rom) {
    this.rules = rules;
    this.scan = new T6963cScan(geometry, rom, ram);
  }

  @Override
  public void powerOn(Random junk) {
    scramble(junk);
    scan.scrambleRegisters(junk);
    pointer = junk.nextInt(FITTED);
    mode = Mode.NORMAL;
    reset();
  }

  @Override
  public void scramble(Random junk) {
    junk.nextBytes(ram);
  }

  /** Acts on the reset pin. Auto mode survives, since no datasheet says that it ends. */
  public void reset() {
    scan.displayMode = 0;
    operandCount = 0;
    fetched = NOTHING;
    failed = false;
  }

  /** Takes a data byte, and returns what it meant. */
  public String write(int value) {
    if (mode == Mode.AUTO_WRITE) {
      store(value, 1);
      return "auto write";
    }
    if (mode == Mode.AUTO_READ) {
      rules.broken("auto mode", "data was written during an auto read");
    }
    operands = operands >> 8 | value << 8;
    operandCount++;
    return "operand";
  }

  /** Returns what a data read would give now. */
  public int peek() {
    return mode == Mode.AUTO_READ ? ram(pointer) : fetched & 0xFF;
  }

  /** Completes a data read. */
  public void finishRead() {
    if (mode == Mode.AUTO_READ) {
      fetch(1);
    } else if (fetched == NOTHING || mode == Mode.AUTO_WRITE) {
      rules.broken("nothing to read", "no command had fetched a byte");
    }
    fetched = NOTHING;
  }

  /** Carries out a command, and returns what it meant. */
  public String instruct(int code) {
    if (mode != Mode.NORMAL && (code & 0xFE) != 0xB2) {
      rules.broken("auto mode", "command %02X in auto mode, which takes only B2".formatted(code));
    }
    String meaning =
        switch (code >> 4) {
          case 0x2, 0x4 -> setRegister(code);
          case 0x8 -> setCombination(code);
          case 0x9 -> {
            scan.displayMode = code & 0x0F;
            yield "display mode";
          }
          case 0xA -> {
            scan.cursorHeight = (code & 7) + 1;
            yield "cursor height " + scan.cursorHeight;
          }
          case 0xB -> setAuto(code);
          case 0xC -> transferByte(code);
          case 0xE -> readScreen(code);
          case 0xF -> {
            int bit = 1 << (code & 7);
            store(code >= 0xF8 ? ram(pointer) | bit : ram(pointer) & ~bit, 0);
            yield (code >= 0xF8 ? "set bit " : "reset bit ") + (code & 7);
          }
          default -> undefined(code);
        };
    operandCount = 0;
    return meaning;
  }

  /** Returns a byte of RAM. */
  public int ram(int address) {
    return ram[address] & 0xFF;
  }

  /** Returns the address pointer. */
  public int pointer() {
    return pointer;
  }

  /** Returns what a data byte does now. */
  public Mode mode() {
    return mode;
  }

  /** Returns whether the last screen peek or copy was refused. */
  public boolean hasFailed() {
    return failed;
  }

  /** Sets whether what blinks is in its visible phase. */
  public void setBlinkVisible(boolean visible) {
    scan.blinkVisible = visible;
  }

  /** Returns what the chip puts on the glass. */
  public Screen screen(double backlight) {
    return scan.screen(backlight).switched((scan.displayMode & 0x0C) != 0);
  }

  private String setRegister(int code) {
    requireOperands(code, 2);
    int low = operands & 0xFF;
    String name;
    switch (code) {
      case 0x21 -> {
        scan.cursorColumn = low & 0x7F;
        scan.cursorRow = operands >> 8 & 0x1F;
        return "cursor at column " + scan.cursorColumn + ", row " + scan.cursorRow;
      }
      case 0x22 -> {
        scan.glyphBase = (low & 0x1F) << 11;
        name = "offset register";
      }
      case 0x24 -> {
        pointer = operands;
        name = "address pointer";
      }
      case 0x40 -> {
        scan.textHome = operands;
        name = "text home";
      }
      case 0x41 -> {
        scan.textStride = low;
        name = "text area";
      }
      case 0x42 -> {
        scan.graphicHome = operands;
        name = "graphic home";
      }
      case 0x43 -> {
        scan.graphicStride = low;
        name = "graphic area";
      }
      default -> {
        return undefined(code);
      }
    }
    return name + " " + HexFormat.of().withUpperCase().toHexDigits((short) operands);
  }

  private String setCombination(int code) {
    String name =
        switch (code & 7) {
          case T6963cScan.OR -> "OR";
          case T6963cScan.XOR -> "XOR";
          case T6963cScan.AND -> "AND";
          case T6963cScan.ATTRIBUTES -> "text attribute";
          default -> "";
        };
    if (name.isEmpty()) {
      return undefined(code);
    }
    scan.combination = code & 7;
    scan.allGlyphsInRam = (code & 8) != 0;
    return name + " mode, " + (scan.allGlyphsInRam ? "CG RAM" : "CG ROM");
  }

  private String setAuto(int code) {
    if (code > 0xB3) {
      return undefined(code);
    }
    mode = code == 0xB0 ? Mode.AUTO_WRITE : code == 0xB1 ? Mode.AUTO_READ : Mode.NORMAL;
    return code == 0xB0 ? "begin auto write" : code == 0xB1 ? "begin auto read" : "auto reset";
  }

  private String transferByte(int code) {
    if (code > 0xC5) {
      return undefined(code);
    }
    int step = code < 0xC2 ? 1 : code < 0xC4 ? -1 : 0;
    String then = step > 0 ? " and increment" : step < 0 ? " and decrement" : "";
    if (code % 2 == 1) {
      fetch(step);
      return "data read" + then;
    }
    requireOperands(code, 1);
    store(operands >> 8, step);
    return "data write" + then;
  }

  private String readScreen(int code) {
    if (code != 0xE0 && code != 0xE8) {
      return undefined(code);
    }
    boolean copy = code == 0xE8;
    failed = !scan.canRead(pointer) || (copy && scan.combination == T6963cScan.ATTRIBUTES);
    if (!failed && copy) {
      scan.copyLine(pointer);
    } else if (!failed) {
      fetched = scan.shownAt(pointer);
    }
    return copy ? "screen copy" : "screen peek";
  }

  private void store(int value, int step) {
    ram[advance(step)] = (byte) value;
  }

  private void fetch(int step) {
    fetched = ram(advance(step));
  }

  /** Returns the pointer, and steps it. */
  private int advance(int step) {
    int address = pointer;
    if (address >= FITTED) {
      rules.broken("undefined address", "%04X is beyond the 8 KB of RAM".formatted(address));
    }
    pointer = (pointer + step) & 0xFFFF;
    return address;
  }

  private void requireOperands(int code, int count) {
    if (operandCount < count) {
      rules.broken("operands", "command %02X had %d of %d".formatted(code, operandCount, count));
    }
  }

  private String undefined(int code) {
    rules.broken("undefined command", "%02X is not a T6963C command".formatted(code));
    return "undefined";
  }
}
