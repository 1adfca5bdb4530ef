package io.lcdkit;

import io.lcdkit.graphics.Glyph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Which glyph is in which slot, now and in a plan. A glyph keeps its slot until that is needed, and
 * a slot that is showing is taken last. Slots fill from 0 upwards.
 */
final class GlyphSlots {
  private final int capacity;
  private final List<Glyph> held = new ArrayList<>();
  private final List<Glyph> planned = new ArrayList<>();
  private final List<Glyph> granted = new ArrayList<>();
  private final BitSet showing = new BitSet();
  private final BitSet spokenFor = new BitSet();
  private final BitSet changing = new BitSet();

  GlyphSlots(int capacity) {
    this.capacity = capacity;
  }

  int capacity() {
    return capacity;
  }

  int count() {
    return held.size();
  }

  Glyph glyph(int slot) {
    return held.get(slot);
  }

  void beginPlan() {
    copy(held, planned);
    granted.clear();
    showing.clear();
    spokenFor.clear();
    changing.clear();
  }

  /** Promises a glyph a slot. Returns false if all are promised to others. */
  boolean grant(Glyph glyph) {
    return indexOf(glyph, granted) >= 0 || (granted.size() < capacity && granted.add(glyph));
  }

  /** Notes a slot that is on the glass. A number that is no slot is ignored. */
  void markShowing(int slot) {
    if (slot >= 0 && slot < capacity) {
      showing.set(slot);
    }
  }

  /** Gives each granted glyph its slot in the plan. */
  void placeGranted() {
    for (int slot = 0; slot < held.size(); slot++) {
      spokenFor.set(slot, indexOf(held.get(slot), granted) >= 0);
    }
    for (int i = 0; i < granted.size(); i++) {
      Glyph glyph = granted.get(i);
      if (indexOf(glyph, held) < 0) {
        int slot = freeSlot();
        if (slot == planned.size()) {
          planned.add(glyph);
        } else {
          planned.set(slot, glyph);
        }
        spokenFor.set(slot);
        changing.set(slot);
      }
    }
  }

  /** Returns the slot that the plan gives a glyph, or -1. */
  int plannedSlot(Glyph glyph) {
    return indexOf(glyph, planned);
  }

  boolean willChange(int slot) {
    return slot >= 0 && changing.get(slot);
  }

  boolean redefinesShowing() {
    return changing.intersects(showing);
  }

  void apply() {
    copy(planned, held);
    changing.clear();
  }

  private int freeSlot() {
    if (planned.size() < capacity) {
      return planned.size();
    }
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

  private static void copy(List<Glyph> from, List<Glyph> to) {
    to.clear();
    for (int i = 0; i < from.size(); i++) {
      to.add(from.get(i));
    }
  }
}
