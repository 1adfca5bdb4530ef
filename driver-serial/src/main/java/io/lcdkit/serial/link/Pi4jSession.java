package io.lcdkit.serial.link;

import com.pi4j.context.Context;
import com.pi4j.io.exception.IOAlreadyExistsException;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.Endpoint;

/** One device's use of a Pi4J context, and the reading of Pi4J's errors. */
final class Pi4jSession implements AutoCloseable {
  private final Context context;
  private final boolean owned;
  private final Endpoint endpoint;

  /** Whether {@link #id} is ours in the context's registry, rather than another link's. */
  private final boolean idWasFree;

  private Pi4jSession(Context context, boolean owned, Endpoint endpoint) {
    this.context = context;
    this.owned = owned;
    this.endpoint = endpoint;
    this.idWasFree = !context.registry().exists(id());
  }

  static Pi4jSession owning(Context context, Endpoint endpoint) {
    return new Pi4jSession(context, true, endpoint);
  }

  static Pi4jSession borrowing(Context context, Endpoint endpoint) {
    return new Pi4jSession(context, false, endpoint);
  }

  Context context() {
    return context;
  }

  String id() {
    return "lcdkit " + endpoint;
  }

  /**
   * Explains a failure by its root cause, which Pi4J wraps several times and gives only as text.
   */
  DeviceException failure(String verb, Throwable e) {
    Throwable root = e;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String text = String.valueOf(root.getMessage());
    if (e instanceof LinkageError) {
      return new DeviceException(
          Reason.UNAVAILABLE,
          "cannot open %s: Pi4J's native library did not load on this processor (%s); its I2C library ships for ARM only"
              .formatted(endpoint, System.getProperty("os.arch")),
          e);
    }
    if (root instanceof IOAlreadyExistsException || Libc.isMessageOf(Libc.EBUSY, text)) {
      String holder =
          root instanceof IOAlreadyExistsException
              ? "another part of this Pi4J context"
              : "a kernel driver";
      return new DeviceException(
          Reason.IN_USE, "%s is in use by %s".formatted(endpoint, holder), e);
    }
    if (endpoint instanceof Endpoint.I2c i2c
        && (Libc.isMessageOf(Libc.EREMOTEIO, text) || Libc.isMessageOf(Libc.ENXIO, text))) {
      return new DeviceException(
          Reason.NO_ANSWER, "nothing answers at %s; %s".formatted(i2c, advice(i2c)), e);
    }
    return new DeviceException(Reason.IO, "cannot %s %s: %s".formatted(verb, endpoint, text), e);
  }

  @Override
  public void close() {
    try {
      if (owned) {
        context.shutdown();
      } else if (idWasFree && context.registry().exists(id())) {
        context.shutdown(id());
      }
    } catch (RuntimeException e) {
      throw failure("close", e);
    }
  }

  /** Backpacks lie between 0x20 and 0x3F, and datasheets often print those doubled. */
  private static String advice(Endpoint.I2c i2c) {
    return i2c.address() >= 0x40 && i2c.address() % 2 == 0
        ? "that looks like the 8-bit form, so try address=0x%02X".formatted(i2c.address() >> 1)
        : "check the wires and the supply, and list the addresses with 'i2cdetect -y %d'"
            .formatted(i2c.bus());
  }
}
