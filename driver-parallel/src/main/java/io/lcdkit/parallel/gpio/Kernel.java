package io.lcdkit.parallel.gpio;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The system calls that the GPIO port makes. Each returns a negated errno on failure. */
interface Kernel {
  int EPERM = 1;
  int ENOENT = 2;
  int EACCES = 13;
  int EBUSY = 16;

  /** Opens a device for reading and writing, and returns its descriptor. */
  int open(Path device);

  /** Makes a request whose argument is a direct buffer in native byte order. */
  int ioctl(int descriptor, int request, ByteBuffer argument);

  int close(int descriptor);

  /** Describes a negated errno. */
  String describe(int result);
}
