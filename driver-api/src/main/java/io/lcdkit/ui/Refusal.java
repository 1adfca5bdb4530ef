package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

/**
 * Tells the user why a value or an action is not accepted. Throw it from a setter or an action: the
 * message shows for a moment, nothing is logged, and an edit stays open.
 *
 * @since 0.4.0
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates a refusal with a short message for the screen. */
  public Refusal(String message) {
    super(requireNonNull(message, "message"));
  }
}
