package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A line of a {@link Menu}. Its static methods make them, and a menu is itself one. */
public abstract class MenuItem {
  final String label;

  MenuItem(String label) {
    this.label = requireNonNull(label, "label");
  }

  /** Returns what stands at the right of the line. */
  abstract String value();

  /** Acts on SELECT, and returns the edit that this begins, if any. */
  abstract @Nullable Edit select();

  /** A new value on its way, which the application sees only when it is confirmed. */
  interface Edit {
    void step(int by);

    String value();

    void confirm();
  }
}
