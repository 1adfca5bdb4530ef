package io.lcdkit.serial.link;

import com.pi4j.io.exception.IOAlreadyExistsException;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.Endpoint;

/** Explains why an I2C or SPI call failed. */
final class LinkFailure {
  private LinkFailure() {}

  /** Goes by the root cause, which Pi4J wraps several times and gives only as text. */
  static DeviceException of(String verb, Endpoint endpoint, Throwable e) {
    Throwable root = e;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (e instanceof LinkageError) {
      return new DeviceException(
          Reason.UNAVAILABLE,
          "cannot %s %s: a library did not load or link on %s: %s"
              .formatted(verb, endpoint, System.getProperty("os.arch"), root),
          e);
    }
    if (root instanceof IOAlreadyExistsException) {
      return inUse(endpoint, "another part of this Pi4J context");
    }
    String text = root.getMessage() == null ? root.toString() : root.getMessage();
    if (tells(Libc.EBUSY, text)) {
      return inUse(endpoint, "a kernel driver");
    }
    if (endpoint instanceof Endpoint.I2c i2c
        && (tells(Libc.EREMOTEIO, text) || tells(Libc.ENXIO, text))) {
      return new DeviceException(
          Reason.NO_ANSWER, "nothing answers at %s; %s".formatted(i2c, advice(i2c)), e);
    }
    return new DeviceException(Reason.IO, "cannot %s %s: %s".formatted(verb, endpoint, text), e);
  }

  static DeviceException inUse(Endpoint endpoint, String holder) {
    return new DeviceException(Reason.IN_USE, "%s is in use by %s".formatted(endpoint, holder));
  }

  /** Returns whether a message gives this errno, in whatever language the process speaks. */
  private static boolean tells(int errno, String message) {
    return message.contains(Libc.strerror(errno));
  }

  /**
   * Backpacks lie between 0x20 and 0x3F. Datasheets print those doubled, and i2cdetect without 0x.
   */
  private static String advice(Endpoint.I2c i2c) {
    int address = i2c.address();
    if (address >= 0x40 && address % 2 == 0) {
      return "that looks like the 8-bit form, so try address=0x%02X".formatted(address >> 1);
    }
    return address >= 20 && address <= 28
        ? "%1$d was read as a decimal number, so try address=0x%1$d".formatted(address)
        : "check the wires and the supply, and list the addresses with 'i2cdetect -y %d'"
            .formatted(i2c.bus());
  }
}
