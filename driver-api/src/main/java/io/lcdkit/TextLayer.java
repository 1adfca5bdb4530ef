package io.lcdkit;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Lettering.Letter;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.Panel.Feature;
import io.lcdkit.text.Rom;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a page into ROM codes and glyph slots. Slots go first to the application's glyphs and
 * bitmap tiles, then to glyphs that have a fallback, then to letters, each in reading order.
 */
final class TextLayer {
  private enum Claim {
    REQUIRED,
    PREFERRED,
    LETTER
  }

  private final Rom rom;
  private final Lettering lettering;
  private final boolean tiled;
  private final int cellWidth;
  private final int blank;
  private final int solid;
  private final GlyphSlots slots;

  /** What each cell shows. */
  private final int[] codes;

  /** The plan for each cell: the glyph it asks a slot for, and its code if it gets none. */
  private final @Nullable Glyph[] asked;

  private final Claim[] claims;
  private final int[] otherwise;

  TextLayer(Panel panel, Rom rom, Lettering lettering) {
    int cells = panel.geometry().columns() * panel.geometry().rows();
    this.rom = rom;
    this.lettering = lettering;
    this.tiled = !panel.has(Feature.DOTS);
    this.cellWidth = panel.geometry().cellWidth();
    this.blank = lettering.letter(' ').romCode();
    this.solid = lettering.letter('█').romCode();
    this.slots = new GlyphSlots(panel.glyphCapacity());
    this.codes = new int[cells];
    this.asked = new Glyph[cells];
    this.claims = new Claim[cells];
    this.otherwise = new int[cells];
    Arrays.fill(codes, blank);
  }

  int code(int cell) {
    return codes[cell];
  }

  GlyphSlots slots() {
    return slots;
  }

  /** Works out how to show a page, changing nothing yet. Throws if it cannot be shown. */
  void plan(Page page) {
    boolean anyAsked = false;
    for (int cell = 0; cell < codes.length; cell++) {
      classify(page, cell);
      anyAsked |= asked[cell] != null;
    }
    slots.beginPlan();
    if (anyAsked) {
      grant(Claim.REQUIRED);
      grant(Claim.PREFERRED);
      grant(Claim.LETTER);
      for (int code : codes) {
        slots.markShowing(code - rom.slotCode(0));
      }
      slots.placeGranted();
    }
  }

  /**
   * Takes cells off the slots that the plan redefines, so that no cell shows a glyph meant for
   * another. Returns whether any had to move.
   */
  boolean vacate() {
    if (!slots.redefinesShowing()) {
      return false;
    }
    for (int cell = 0; cell < codes.length; cell++) {
      if (slots.willChange(codes[cell] - rom.slotCode(0))) {
        int next = planned(cell);
        codes[cell] = slots.willChange(next - rom.slotCode(0)) ? blank : next;
      }
    }
    return true;
  }

  /** Carries out the plan. */
  void apply() {
    for (int cell = 0; cell < codes.length; cell++) {
      codes[cell] = planned(cell);
    }
    slots.apply();
  }

  private int planned(int cell) {
    Glyph glyph = asked[cell];
    int slot = glyph == null ? -1 : slots.plannedSlot(glyph);
    return slot < 0 ? otherwise[cell] : rom.slotCode(slot);
  }

  private void classify(Page page, int cell) {
    Glyph glyph = page.glyph(cell);
    if (glyph == null && tiled) {
      glyph = page.tile(cell);
    }
    asked[cell] = null;
    if (glyph == null) {
      Letter letter = lettering.letter(page.character(cell));
      if (letter.romCode() == Lettering.NOT_IN_ROM) {
        ask(cell, letter.glyph(), Claim.LETTER, letter.plainCode());
      } else {
        otherwise[cell] = letter.romCode();
      }
    } else if (glyph.bits() == 0) {
      otherwise[cell] = blank;
    } else if (glyph.isSolid() && glyph.width() == cellWidth && solid != Lettering.NOT_IN_ROM) {
      otherwise[cell] = solid;
    } else if (glyph.fallback().isPresent()) {
      ask(cell, glyph, Claim.PREFERRED, lettering.letter(glyph.fallback().getAsInt()).plainCode());
    } else {
      ask(cell, glyph, Claim.REQUIRED, blank);
    }
  }

  private void ask(int cell, Glyph glyph, Claim claim, int fallback) {
    asked[cell] = glyph;
    claims[cell] = claim;
    otherwise[cell] = fallback;
  }

  private void grant(Claim claim) {
    for (int cell = 0; cell < codes.length; cell++) {
      Glyph glyph = asked[cell];
      if (glyph != null
          && claims[cell] == claim
          && !slots.grant(glyph)
          && claim == Claim.REQUIRED) {
        throw tooManyGlyphs();
      }
    }
  }

  private IllegalArgumentException tooManyGlyphs() {
    long needed =
        IntStream.range(0, codes.length)
            .filter(cell -> asked[cell] != null && claims[cell] == Claim.REQUIRED)
            .mapToLong(cell -> requireNonNull(asked[cell]).bits())
            .distinct()
            .count();
    return new IllegalArgumentException(
        "the screen needs %d glyph slots for its %s, but the module has %d"
            .formatted(needed, tiled ? "glyphs and 5x8 bitmap tiles" : "glyphs", slots.capacity()));
  }
}
