package io.lcdkit.serial.link;

import io.lcdkit.port.Endpoint;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The clock of an I2C bus, as the device tree sets it. */
final class I2cSpeed {
  static final int UNKNOWN = 0;

  private I2cSpeed() {}

  static int of(Path root, int bus) {
    Path cell = root.resolve("sys/bus/i2c/devices/i2c-" + bus + "/of_node/clock-frequency");
    try {
      byte[] bigEndian = Files.readAllBytes(cell);
      return bigEndian.length == Integer.BYTES
          ? Math.max(UNKNOWN, ByteBuffer.wrap(bigEndian).getInt())
          : UNKNOWN;
    } catch (IOException e) {
      return UNKNOWN; // Software and USB buses have no such entry.
    }
  }

  static void warnIfTooFast(Path root, Endpoint.I2c i2c) {
    int hertz = of(root, i2c.bus());
    if (hertz > i2c.maxHertz()) {
      System.getLogger("io.lcdkit")
          .log(
              Level.WARNING,
              "I2C bus %d runs at %d Hz, but the module allows %3$d Hz and may lose characters; set dtparam=i2c_arm_baudrate=%3$d in config.txt"
                  .formatted(i2c.bus(), hertz, i2c.maxHertz()));
    }
  }
}
