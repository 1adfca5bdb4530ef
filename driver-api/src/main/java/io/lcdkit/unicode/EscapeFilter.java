package io.lcdkit.unicode;

/** Swallows terminal escape sequences (ECMA-48), one character at a time. */
final class EscapeFilter {
  private static final int ESC = 0x1B;
  private static final int BEL = 0x07;

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    CONTROL_SEQUENCE,
    STRING
  }

  private State state = State.TEXT;

  /** Returns whether the character belongs to an escape sequence. */
  boolean swallows(int c) {
    if (c == ESC) {
      state = State.ESCAPE;
      return true;
    }
    if (state == State.TEXT && (c < 0x80 || c > 0x9F || c == 0x85)) {
      return false;
    }
    if (c >= 0x80 && c <= 0x9F) {
      // A C1 control is the short form of ESC and a letter.
      state = afterEscape(c - 0x40);
      return true;
    }
    // A line end stops any sequence, so that an unfinished one cannot eat the rest of a log.
    boolean broken = state == State.STRING ? c == '\n' || c == '\f' : c < ' ' || c > '~';
    state =
        broken
            ? State.TEXT
            : switch (state) {
              case ESCAPE -> afterEscape(c);
              case INTERMEDIATE -> c < '0' ? state : State.TEXT;
              case CONTROL_SEQUENCE -> c < '@' ? state : State.TEXT;
              case STRING -> c == BEL ? State.TEXT : state;
              case TEXT -> state;
            };
    return !broken;
  }

  private static State afterEscape(int c) {
    return switch (c) {
      case '[' -> State.CONTROL_SEQUENCE;
      case ']', 'P', 'X', '^', '_' -> State.STRING;
      default -> c < '0' ? State.INTERMEDIATE : State.TEXT;
    };
  }

  void reset() {
    state = State.TEXT;
  }

  void copyFrom(EscapeFilter other) {
    state = other.state;
  }
}
