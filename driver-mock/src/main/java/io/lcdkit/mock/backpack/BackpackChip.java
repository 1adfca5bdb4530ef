package io.lcdkit.mock.backpack;

import io.lcdkit.mock.chip.Chip;
import io.lcdkit.mock.chip.Rules;
import io.lcdkit.mock.hd44780.Hd44780Chip;
import java.util.Arrays;
import java.util.Random;

/**
 * The microcontroller of an emulated 0xFE module, and the display chip behind it. Unknown commands
 * and parameters out of range are dropped, as the datasheet says of baud rates.
 */
public final class BackpackChip implements Chip {
  /**
   * What a byte did.
   *
   * @param meaning a description
   * @param micros how long the module is busy with it
   * @param isCommand whether it was the prefix or a command's code
   */
  public record Effect(String meaning, int micros, boolean isCommand) {}

  private static final int PREFIX = 0xFE;
  private static final int[] BAUD_RATES = {300, 1200, 2400, 9600, 14400, 19200, 57600, 115200};

  private final Hd44780Chip display;
  private final int brightest;
  private final int[] command = new int[11];
  private int received;
  private int address;
  private int baud;
  private int contrast;
  private int brightness;

  /**
   * Creates a module with its stored settings. Power it on before use.
   *
   * @param brightest the top of the firmware's brightness range: 8, or 16 for the early one
   */
  public BackpackChip(Rules rules, int address, int baud, int brightest) {
    this.display = new Hd44780Chip(rules);
    this.address = address;
    this.baud = baud;
    this.brightest = brightest;
  }

  @Override
  public void powerOn(Random junk) {
    display.powerOn(junk);
    display.instruct(0x38);
    display.instruct(0x0C);
    received = 0;
    contrast = 40;
    brightness = isEarly() ? 1 : 8;
  }

  @Override
  public void scramble(Random junk) {
    display.scramble(junk);
  }

  /** Takes one byte. */
  public Effect receive(int value) {
    if (received == 0 && value != PREFIX) {
      display.write(value);
      return new Effect(
          value >= ' ' && value < '~' ? "text '" + (char) value + "'" : "text", 100, false);
    }
    command[received++] = value;
    if (received < 2 || received < 2 + parameters(command[1])) {
      return new Effect(
          received == 1 ? "prefix" : received == 2 ? "command" : "parameter", 0, received <= 2);
    }
    received = 0;
    return execute(command[1], command[2]);
  }

  /** Returns the display chip. */
  public Hd44780Chip display() {
    return display;
  }

  /** Returns the stored 7-bit I2C address. */
  public int address() {
    return address;
  }

  /** Returns the stored baud rate. */
  public int baud() {
    return baud;
  }

  /** Returns the contrast, from 1 to 50. */
  public int contrast() {
    return contrast;
  }

  /** Returns the backlight's level, from 0 to 1. */
  public double backlight() {
    return (brightness - 1.0) / (brightest - 1);
  }

  private boolean isEarly() {
    return brightest == 16;
  }

  private int parameters(int code) {
    return switch (code) {
      case 0x45, 0x52, 0x53, 0x61, 0x62 -> 1;
      case 0x54 -> 9;
      case PREFIX -> isEarly() ? 1 : 0;
      default -> 0;
    };
  }

  private Effect execute(int code, int value) {
    boolean on = display.isOn();
    boolean underline = display.hasUnderline();
    boolean blink = display.hasBlink();
    return switch (code) {
      case 0x41, 0x42 -> control(code == 0x41, underline, blink, 100);
      case 0x47, 0x48 -> control(on, code == 0x47, blink, 1500);
      case 0x4B, 0x4C -> control(on, underline, code == 0x4B, 100);
      case 0x45 -> pass(0x80 | value, 100);
      case 0x46 -> pass(0x02, 1500);
      case 0x49 -> pass(0x10, 100);
      case 0x4A -> pass(0x14, 100);
      case 0x51 -> pass(0x01, 1500);
      case 0x55 -> pass(0x18, 100);
      case 0x56 -> pass(0x1C, 100);
      case 0x4E -> {
        display.instruct(0x10);
        display.write(' ');
        display.instruct(0x10);
        yield done("backspace", 100);
      }
      case 0x52 -> {
        contrast = value >= 1 && value <= 50 ? value : contrast;
        yield done("contrast " + value, 500);
      }
      case 0x53 -> {
        brightness = value >= 1 && value <= brightest ? value : brightness;
        yield done("brightness " + value, 100);
      }
      case 0x54 -> defineGlyph(value);
      case 0x61 -> {
        baud = value >= 1 && value <= BAUD_RATES.length ? BAUD_RATES[value - 1] : baud;
        yield done("baud rate " + baud, 3000);
      }
      case 0x62 -> {
        address = value >> 1;
        yield done("I2C address 0x%02X".formatted(address), 3000);
      }
      case 0x70 -> report("firmware version", isEarly() ? "V1.0" : "V3.00", 4000);
      case 0x71 -> report("baud rate", Integer.toString(baud), 10_000);
      case 0x72 -> report("I2C address", "0x%02X".formatted(address << 1), 4000);
      default ->
          code == PREFIX && isEarly() ? pass(value, value <= 3 ? 1500 : 100) : done("ignored", 0);
    };
  }

  /**
   * Leaves the address counter in CGRAM, which is the worst that the datasheet's silence allows.
   */
  private Effect defineGlyph(int slot) {
    if (slot < 8) {
      display.instruct(0x40 | slot << 3);
      Arrays.stream(command, 3, command.length).forEach(display::write);
    }
    return done("define glyph " + slot, 200);
  }

  /** The datasheet does not give the wording or the place; this one uses the first row. */
  private Effect report(String what, String text, int micros) {
    display.instruct(0x01);
    text.chars().forEach(display::write);
    return done("show " + what, micros);
  }

  private Effect control(boolean on, boolean underline, boolean blink, int micros) {
    return pass(0x08 | (on ? 4 : 0) | (underline ? 2 : 0) | (blink ? 1 : 0), micros);
  }

  private Effect pass(int instruction, int micros) {
    return done(display.instruct(instruction), micros);
  }

  private Effect done(String meaning, int micros) {
    return new Effect(meaning, micros, parameters(command[1]) == 0);
  }
}
