package io.lcdkit.parallel.gpio;

import io.lcdkit.port.DeviceException;
import io.lcdkit.port.Keypad;
import io.lcdkit.port.Wiring;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One line request for keys, whose thread sleeps until the kernel reports an edge. */
abstract class GpioInput implements Keypad {
  final Kernel kernel;
  final Wiring wiring;
  final ByteBuffer events =
      ByteBuffer.allocateDirect(64 * GpioAbi.EVENT_SIZE).order(ByteOrder.nativeOrder());

  /** The level of each line when it was claimed. */
  final long firstLevels;

  private final ByteBuffer values = GpioAbi.argument(GpioAbi.GET_VALUES);
  private final int lines;
  private final int signal;
  private volatile boolean closed;

  GpioInput(Kernel kernel, GpioChip chip, Wiring wiring, ByteBuffer request) {
    this.kernel = kernel;
    this.wiring = wiring;
    this.lines = chip.request(request, wiring);
    int read =
        kernel.ioctl(
            lines,
            GpioAbi.GET_VALUES,
            values.putLong(GpioAbi.VALUES_MASK, (1L << wiring.lines().size()) - 1));
    this.firstLevels = values.getLong(0);
    this.signal = read < 0 ? read : kernel.newSignal();
    if (signal < 0) {
      kernel.close(lines);
      throw new DeviceException(DeviceException.Reason.IO, failure(signal));
    }
  }

  /** Waits for what happens next, and passes any keys on. */
  abstract void step();

  final void start() {
    Thread thread = new Thread(this::serve, "lcdkit-keys");
    thread.setDaemon(true);
    thread.start();
  }

  /** Frees the lines now, and wakes the thread, which then ends. */
  @Override
  public final synchronized void close() {
    if (!closed) {
      closed = true;
      kernel.signal(signal);
      kernel.close(lines);
    }
  }

  /** Passes keys on until the close, or until the lines fail. */
  final void serve() {
    while (!closed) {
      step();
    }
    synchronized (this) {
      kernel.close(signal);
    }
  }

  final boolean isClosed() {
    return closed;
  }

  /**
   * Waits for edges, for a time unless that is -1, and reads them into {@link #events}. Returns
   * their bytes: 0 if the time is up, and less after a failure or a close.
   */
  final int awaitEdges(int millis) {
    int ready = kernel.poll(lines, signal, millis);
    return checked(ready > 0 ? readEvents() : ready);
  }

  /** Waits for a time, or until the close. */
  final void sleep(int millis) {
    checked(kernel.poll(signal, signal, millis));
  }

  /** Sets or gets the levels of some lines. After a failure or a close, all read as high. */
  final synchronized long exchange(int request, long levels, long mask) {
    values.putLong(0, levels).putLong(GpioAbi.VALUES_MASK, mask);
    return !closed && checked(kernel.ioctl(lines, request, values)) >= 0 ? values.getLong(0) : -1;
  }

  private synchronized int readEvents() {
    return closed ? 0 : kernel.read(lines, events);
  }

  private int checked(int result) {
    if (result < 0 && result != -Kernel.EINTR && !closed) {
      System.getLogger("io.lcdkit").log(System.Logger.Level.WARNING, failure(result));
      close();
    }
    return closed ? -1 : result;
  }

  private String failure(int result) {
    return "cannot read the keys %s: %s".formatted(wiring, kernel.describe(result));
  }
}
