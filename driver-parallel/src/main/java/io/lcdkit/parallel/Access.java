package io.lcdkit.parallel;

/** Whether a driver may read from its module. */
public enum Access {
  /** The module is never allowed to drive the bus. */
  WRITE_ONLY,
  /** Status and RAM may be read. A read from a 5 V module destroys an unprotected Pi. */
  READ_WRITE
}
