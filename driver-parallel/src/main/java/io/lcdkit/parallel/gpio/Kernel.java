package io.lcdkit.parallel.gpio;

import io.lcdkit.port.Clock;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The system calls that the GPIO port makes. Each returns a negated errno on failure. */
interface Kernel {
  int EPERM = 1;
  int ENOENT = 2;
  int EINTR = 4;
  int EACCES = 13;
  int EBUSY = 16;

  /** Opens a device for reading and writing, and returns its descriptor. */
  int open(Path device);

  /** Makes a request whose argument is a direct buffer in native byte order. */
  int ioctl(int descriptor, int request, ByteBuffer argument);

  /** Fills a direct buffer with what is waiting, and returns how many bytes that was. */
  int read(int descriptor, ByteBuffer bytes);

  /** Returns the descriptor of a new eventfd, which {@link #signal} makes readable. */
  int newSignal();

  int signal(int descriptor);

  /**
   * Waits until either descriptor is readable, or for a time unless that is -1. Returns 1 if the
   * first is, else 0.
   */
  int poll(int descriptor, int signal, int millis);

  /** Returns the time of the monotonic clock, with which the kernel stamps each edge. */
  long nanos();

  /** Waits for a time that is too short for {@link #poll}. */
  default void pause(long nanos) {
    Clock.system().sleepUntil(Clock.system().nanos() + nanos);
  }

  int close(int descriptor);

  /** Describes a negated errno. */
  String describe(int result);
}
