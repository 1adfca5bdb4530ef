package io.lcdkit.mock.chip;

/** Where a chip reports a protocol error. */
public interface Rules {
  /** Reports that the byte now being carried out breaks a rule. */
  void broken(String rule, String detail);
}
