package io.lcdkit.cli;

import io.lcdkit.spi.Spec;

/** How a command uses the module's keep file, unless its spec says otherwise. */
enum Keeping {
  /** It starts blank, and saves what it leaves for the commands that follow. */
  RECORD,
  /** It changes a part of what the last command left. */
  RESUME;

  Spec applyTo(Spec spec) {
    if (spec.has("keep")) {
      return spec;
    }
    return spec.with("keep", "on").with("resume", this == RECORD ? "off" : "on");
  }
}
