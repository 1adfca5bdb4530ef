package io.lcdkit.serial.link;

import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceFile;
import io.lcdkit.port.Endpoint;
import java.util.Arrays;

/**
 * An SPI device in a 32-bit process. Pi4J passes ioctl's request as a Java long, which there takes
 * two registers and displaces the argument, so spidev is called directly.
 */
final class SpidevChannel implements Channel {
  private static final int O_RDWR_CLOEXEC = 0x80002;
  private static final int SPI_IOC_WR_MAX_SPEED_HZ = 0x40046B04;
  private static final int SPI_IOC_WR_MODE32 = 0x40046B05;

  private final Endpoint.Spi spi;
  private final int descriptor;

  SpidevChannel(DeviceFile file, Endpoint.Spi spi) {
    file.requireUsable();
    this.spi = spi;
    this.descriptor = Libc.open(file.path().toString(), O_RDWR_CLOEXEC);
    if (descriptor < 0) {
      throw failure("open");
    }
    if (Libc.ioctl(descriptor, SPI_IOC_WR_MODE32, new int[] {spi.mode()}) < 0
        || Libc.ioctl(descriptor, SPI_IOC_WR_MAX_SPEED_HZ, new int[] {spi.hertz()}) < 0) {
      DeviceException refusal = failure("set up");
      Libc.close(descriptor);
      throw refusal;
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; done += SpiChannel.LONGEST_TRANSFER) {
      byte[] part =
          Arrays.copyOfRange(
              bytes, offset + done, offset + Math.min(length, done + SpiChannel.LONGEST_TRANSFER));
      if (Libc.write(descriptor, part, part.length) != part.length) {
        throw failure("write to");
      }
    }
  }

  @Override
  public long byteNanos() {
    return 8_000_000_000L / spi.hertz();
  }

  @Override
  public void close() {
    if (Libc.close(descriptor) < 0) {
      throw failure("close");
    }
  }

  private DeviceException failure(String verb) {
    String cause = Libc.lastError();
    return new DeviceException(
        DeviceException.Reason.IO, "cannot %s %s: %s".formatted(verb, spi, cause));
  }
}
