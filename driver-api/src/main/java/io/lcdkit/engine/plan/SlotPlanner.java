package io.lcdkit.engine.plan;

import static java.util.Objects.requireNonNull;

import io.lcdkit.engine.compose.Cells;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.spi.Panel;
import io.lcdkit.text.Rom;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each cell a ROM code or a glyph slot. Slots go first to the application's glyphs and bitmap
 * tiles, then to glyphs that have a fallback, then to letters, each in reading order. A glyph keeps
 * its slot until that is needed, and a slot that is showing is taken last.
 */
final class SlotPlanner {
  private enum Claim {
    REQUIRED,
    PREFERRED,
    LETTER
  }

  private final Rom rom;
  private final CharacterMap characters;
  private final boolean tiled;
  private final int cellWidth;
  private final int capacity;
  private final int blank;
  private final int solid;

  /** For each cell: the glyph that it asks a slot for, and with what right. */
  private final @Nullable Glyph[] asked;

  private final Claim[] claims;
  private final List<Glyph> granted = new ArrayList<>();
  private final BitSet showing = new BitSet();
  private final BitSet spokenFor = new BitSet();

  SlotPlanner(Panel panel, Rom rom) {
    int cells = panel.geometry().columns() * panel.geometry().rows();
    this.rom = rom;
    this.cellWidth = panel.geometry().cellWidth();
    this.characters = new CharacterMap(rom, cellWidth);
    this.tiled = !panel.has(Panel.Feature.DOTS);
    this.capacity = panel.glyphCapacity();
    this.blank = characters.letter(' ').romCode();
    this.solid = characters.letter('█').romCode();
    this.asked = new Glyph[cells];
    this.claims = new Claim[cells];
  }

  /** Fills the codes and slots of the next plan. Throws if the cells cannot be shown. */
  void plan(Cells cells, Plan previous, Plan next) {
    boolean anyAsked = false;
    for (int cell = 0; cell < asked.length; cell++) {
      next.codes[cell] = classify(cells, cell);
      anyAsked |= asked[cell] != null;
    }
    next.copySlotsFrom(previous);
    if (anyAsked) {
      granted.clear();
      grant(Claim.REQUIRED);
      grant(Claim.PREFERRED);
      grant(Claim.LETTER);
      place(previous, next.slots);
      for (int cell = 0; cell < asked.length; cell++) {
        Glyph glyph = asked[cell];
        int slot = glyph == null ? -1 : indexOf(glyph, next.slots);
        next.codes[cell] = slot < 0 ? next.codes[cell] : rom.slotCode(slot);
      }
    }
  }

  /** Notes what a cell asks for, and returns its code without a slot. */
  private int classify(Cells cells, int cell) {
    Glyph glyph = cells.glyph(cell);
    if (glyph == null && tiled) {
      glyph = cells.tile(cell);
    }
    asked[cell] = null;
    if (glyph == null) {
      CharacterMap.Letter letter = characters.letter(cells.character(cell));
      return letter.romCode() == CharacterMap.NOT_IN_ROM
          ? ask(cell, letter.glyph(), Claim.LETTER, letter.plainCode())
          : letter.romCode();
    }
    if (glyph.bits() == 0) {
      return blank;
    }
    if (glyph.isSolid() && glyph.width() == cellWidth && solid != CharacterMap.NOT_IN_ROM) {
      return solid;
    }
    return glyph.fallback().isPresent()
        ? ask(
            cell,
            glyph,
            Claim.PREFERRED,
            characters.letter(glyph.fallback().getAsInt()).plainCode())
        : ask(cell, glyph, Claim.REQUIRED, blank);
  }

  private int ask(int cell, Glyph glyph, Claim claim, int otherwise) {
    asked[cell] = glyph;
    claims[cell] = claim;
    return otherwise;
  }

  private void grant(Claim claim) {
    for (int cell = 0; cell < asked.length; cell++) {
      Glyph glyph = asked[cell];
      if (glyph != null && claims[cell] == claim && indexOf(glyph, granted) < 0) {
        if (granted.size() < capacity) {
          granted.add(glyph);
        } else if (claim == Claim.REQUIRED) {
          throw tooManyGlyphs();
        }
      }
    }
  }

  /** Puts each granted glyph in a slot. Slots fill from 0 upwards. */
  private void place(Plan previous, List<Glyph> slots) {
    showing.clear();
    for (int code : previous.codes) {
      if (previous.slotOf(code) >= 0) {
        showing.set(previous.slotOf(code));
      }
    }
    spokenFor.clear();
    for (int slot = 0; slot < slots.size(); slot++) {
      spokenFor.set(slot, indexOf(slots.get(slot), granted) >= 0);
    }
    for (int i = 0; i < granted.size(); i++) {
      Glyph glyph = granted.get(i);
      if (indexOf(glyph, slots) < 0) {
        if (slots.size() < capacity) {
          slots.add(glyph);
        } else {
          slots.set(spareSlot(), glyph);
        }
        spokenFor.set(indexOf(glyph, slots));
      }
    }
  }

  private int spareSlot() {
    for (int slot = 0; slot < capacity; slot++) {
      if (!spokenFor.get(slot) && !showing.get(slot)) {
        return slot;
      }
    }
    return spokenFor.nextClearBit(0);
  }

  /** Glyphs with the same dots share a slot, whatever their widths and fallbacks. */
  private static int indexOf(Glyph glyph, List<Glyph> glyphs) {
    for (int i = 0; i < glyphs.size(); i++) {
      if (glyphs.get(i).bits() == glyph.bits()) {
        return i;
      }
    }
    return -1;
  }

  private IllegalArgumentException tooManyGlyphs() {
    long needed =
        IntStream.range(0, asked.length)
            .filter(cell -> asked[cell] != null && claims[cell] == Claim.REQUIRED)
            .mapToLong(cell -> requireNonNull(asked[cell]).bits())
            .distinct()
            .count();
    return new IllegalArgumentException(
        "the screen needs %d glyph slots for its %s, but the module has %d"
            .formatted(needed, tiled ? "glyphs and 5x8 bitmap tiles" : "glyphs", capacity));
  }
}
