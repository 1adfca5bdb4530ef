package io.lcdkit.serial.link;

import com.sun.jna.Native;
import com.sun.jna.Platform;

/** The few C functions that the links need beyond Pi4J. */
final class Libc {
  static final int ENXIO = 6;
  static final int EBUSY = 16;
  static final int EREMOTEIO = 121;

  static {
    Native.register(Libc.class, Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  /** Returns whether a message gives this errno, in whatever language the process speaks. */
  static boolean isMessageOf(int errno, String message) {
    return message.contains(strerror(errno));
  }

  static String lastError() {
    return strerror(Native.getLastError());
  }

  static native String strerror(int errno);

  static native int open(String path, int flags);

  /** The request is an int, which is right for a C long of either width. */
  static native int ioctl(int descriptor, int request, int[] argument);

  /** For 32-bit processes alone, where a size is an int. */
  static native int write(int descriptor, byte[] bytes, int count);

  static native int close(int descriptor);
}
