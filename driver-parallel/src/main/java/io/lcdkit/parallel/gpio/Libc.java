package io.lcdkit.parallel.gpio;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import io.lcdkit.port.DeviceException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The real system calls, through JNA's direct mapping. */
final class Libc implements Kernel {
  private static final int O_RDWR = 2;
  private static final int O_CLOEXEC = 0x80000;

  @Override
  public int open(Path device) {
    try {
      return result(C.open(device.toString(), O_RDWR | O_CLOEXEC));
    } catch (LinkageError e) {
      throw new DeviceException(
          DeviceException.Reason.UNAVAILABLE,
          "JNA's native library did not load on %s; if the temporary folder forbids running code, set -Djna.tmpdir (%s)"
              .formatted(System.getProperty("os.arch"), e),
          e);
    }
  }

  @Override
  public int ioctl(int descriptor, int request, ByteBuffer argument) {
    return result(C.ioctl(descriptor, request, argument));
  }

  @Override
  public int close(int descriptor) {
    return result(C.close(descriptor));
  }

  @Override
  public String describe(int result) {
    return C.strerror(-result) + " (errno " + -result + ")";
  }

  private static int result(int returned) {
    return returned < 0 ? -Native.getLastError() : returned;
  }

  /** Loaded at the first call. */
  private static final class C {
    static {
      Native.register(C.class, Platform.C_LIBRARY_NAME);
    }

    static native int open(String path, int flags);

    /**
     * The request is a C long. A Java long would take two registers on 32-bit ARM and displace the
     * argument. An int is right on both widths, since the kernel reads only the low 32 bits.
     */
    static native int ioctl(int descriptor, int request, ByteBuffer argument);

    static native int close(int descriptor);

    static native String strerror(int errno);
  }
}
