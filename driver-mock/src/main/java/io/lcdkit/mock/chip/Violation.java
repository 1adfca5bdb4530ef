package io.lcdkit.mock.chip;

/**
 * A broken rule.
 *
 * @param nanos when it was broken
 * @param rule the datasheet's symbol, such as {@code tAS}, or a name such as {@code busy}
 * @param measured the time that was measured, in nanoseconds; 0 for a rule without a limit
 * @param limit the least time allowed, in nanoseconds; 0 for a rule without one
 * @param detail what happened
 */
public record Violation(long nanos, String rule, long measured, long limit, String detail) {
  @Override
  public String toString() {
    String figures = limit == 0 ? "" : " " + measured + " ns < " + limit + " ns";
    return "violation at " + nanos + " ns: " + rule + figures + " (" + detail + ")";
  }
}
