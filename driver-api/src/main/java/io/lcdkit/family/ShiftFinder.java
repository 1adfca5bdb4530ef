package io.lcdkit.family;

import java.util.Arrays;

/**
 * Suggests by how many lines a picture may have moved since the last. It compares short pieces of
 * lines, so that a heading, a scroll bar or anything else that stays does not hide a scroll.
 */
final class ShiftFinder {
  /** The values in a piece. */
  private static final int PIECE = 4;

  private static final int MOST_SUGGESTIONS = 3;

  private final int lines;
  private final int across;

  /** The hashes of the pieces, line by line. */
  private int[] pieces;

  private int[] before;

  /** A hash table of the pieces before: the first in each bucket and the next after each, or -1. */
  private final int[] buckets;

  private final int[] next;

  /** For each shift, from {@code -lines} on, how many changed pieces it explains. */
  private final int[] votes;

  private int changed;
  private int leastVotes;
  private int suggestionsLeft;

  ShiftFinder(int lines, int width) {
    this.lines = lines;
    this.across = (width + PIECE - 1) / PIECE;
    this.pieces = new int[lines * across];
    this.before = new int[pieces.length];
    this.next = new int[pieces.length];
    this.buckets = new int[4 * Integer.highestOneBit(pieces.length | 1)];
    this.votes = new int[2 * lines + 1];
  }

  /** Compares a picture with the last one, some of whose lines it is known to keep. */
  void see(int[][] picture, boolean[] kept) {
    int[] spare = before;
    before = pieces;
    pieces = spare;
    int piece = 0;
    for (int y = 0; y < picture.length; y++) {
      int[] line = picture[y];
      if (kept[y]) {
        System.arraycopy(before, piece, pieces, piece, across);
        piece += across;
        continue;
      }
      for (int first = 0; first < line.length; first += PIECE) {
        int hash = first;
        for (int at = first; at < Math.min(first + PIECE, line.length); at++) {
          hash = hash * 257 + line[at];
        }
        pieces[piece++] = hash;
      }
    }
    changed = differences(0);
    leastVotes = 1;
    suggestionsLeft = changed == 0 ? 0 : MOST_SUGGESTIONS;
    if (changed > 0) {
      vote();
    }
  }

  /** Returns the next likeliest number of lines by which the picture moved up, or 0 for no more. */
  int nextShift() {
    while (suggestionsLeft-- > 0) {
      int best = 0;
      for (int distance = 1; distance < lines; distance++) {
        best = votes[lines + distance] > votes[lines + best] ? distance : best;
        best = votes[lines - distance] > votes[lines + best] ? -distance : best;
      }
      if (votes[lines + best] < leastVotes) {
        break;
      }
      leastVotes = Math.max(leastVotes, votes[lines + best] / 2);
      votes[lines + best] = 0;
      // Pieces that lie together are cheaper to send than scattered ones, but not by half.
      if (differences(best) <= 2 * changed) {
        return best;
      }
    }
    return 0;
  }

  private void vote() {
    Arrays.fill(buckets, -1);
    Arrays.fill(votes, 0);
    for (int old = 0; old < before.length; old++) {
      if (isEdge(before, old)) {
        int bucket = bucket(before[old]);
        next[old] = buckets[bucket];
        buckets[bucket] = old;
      }
    }
    for (int piece = 0; piece < pieces.length; piece++) {
      if (pieces[piece] != before[piece] && isEdge(pieces, piece)) {
        for (int old = buckets[bucket(pieces[piece])]; old >= 0; old = next[old]) {
          if (before[old] == pieces[piece] && (old - piece) % across == 0) {
            votes[lines + (old - piece) / across]++;
          }
        }
      }
    }
  }

  /** A piece like the one above it, as in a blank or a bar, would vote for almost any shift. */
  private boolean isEdge(int[] all, int piece) {
    return piece < across || all[piece] != all[piece - across];
  }

  private int bucket(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }

  /** Returns how many pieces a shift does not put right. */
  private int differences(int shift) {
    int offset = shift * across;
    int count = Math.abs(offset);
    for (int piece = Math.max(0, -offset); piece < pieces.length - Math.max(0, offset); piece++) {
      count += pieces[piece] == before[piece + offset] ? 0 : 1;
    }
    return count;
  }
}
