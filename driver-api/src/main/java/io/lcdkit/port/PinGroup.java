package io.lcdkit.port;

import java.util.List;

/**
 * The lines of a parallel bus, set together. In every {@code levels} value, bit n stands for line n
 * of {@link #lines}, and 1 is high.
 *
 * <p>A write-only port needs only {@link #lines}, {@link #write} and {@link #close}. Failures are
 * {@link DeviceException}s. A group need not be thread-safe.
 */
public interface PinGroup extends AutoCloseable {
  /** Returns the module's name for each line, in capitals: {@code RS}, {@code E}, {@code D4}. */
  List<String> lines();

  /**
   * Sets every line that is an output. The lines of one call may change in any order, so an edge
   * never shares a call with a line that must be steady at that edge.
   */
  void write(int levels);

  /**
   * Returns a time by which the last write has taken effect. A port that queues writes may answer
   * on a timeline of its own, as long as two writes are never closer in fact than their times say.
   */
  default long now() {
    return clock().nanos();
  }

  /** Makes the next call take effect no earlier than a time on the timeline of {@link #now}. */
  default void await(long time) {
    clock().sleepUntil(time);
  }

  /** Sends whatever writes are still queued. */
  default void flush() {}

  /**
   * Makes exactly the lines in the mask inputs. All others become or stay outputs, at the levels
   * given.
   */
  default void setInputs(int mask, int levels) {
    throw new UnsupportedOperationException("this port is write-only");
  }

  /** Samples the lines. Only the bits of inputs mean anything. */
  default int read() {
    throw new UnsupportedOperationException("this port is write-only");
  }

  /** Returns whether {@link #setInputs} and {@link #read} work. */
  default boolean canRead() {
    return false;
  }

  /** Returns the least time that one write takes on the wire, in nanoseconds. */
  default long writeNanos() {
    return 0;
  }

  /**
   * Makes the port usable again after a failure or a loss of power, reopening it if need be. A
   * driver calls this each time it starts its chip, so on a healthy port it must disturb nothing.
   */
  default void recover() {}

  /** Returns the clock that this port's time passes on. */
  default Clock clock() {
    return Clock.system();
  }

  /** Frees the lines. Closing twice is harmless. */
  @Override
  void close();
}
