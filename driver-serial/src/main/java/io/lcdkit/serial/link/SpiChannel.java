package io.lcdkit.serial.link;

import static java.util.Objects.requireNonNull;

import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import io.lcdkit.port.Endpoint;
import java.io.IOException;

/** An open SPI device. */
final class SpiChannel implements Channel {
  /** The size of spidev's buffer, at which Pi4J does not split. */
  static final int LONGEST_TRANSFER = 4096;

  private final Pi4jSession session;
  private final Spi device;
  private final int hertz;
  private final byte[] discarded = new byte[LONGEST_TRANSFER];

  SpiChannel(Pi4jSession session, Endpoint.Spi spi) {
    this.session = session;
    this.hertz = spi.hertz();
    // Pi4J files a device under its chip select alone, and would open it before noticing a clash.
    if (session.context().registry().exists(spi.chipSelect())) {
      throw new IOAlreadyExistsException(spi.chipSelect());
    }
    this.device =
        session
            .context()
            .create(
                Spi.newConfigBuilder(session.context())
                    .id(session.id())
                    .bus(requireNonNull(SpiBus.getByNumber(spi.bus()), "Pi4J knows no such bus"))
                    .chipSelect(
                        requireNonNull(
                            SpiChipSelect.getByNumber(spi.chipSelect()),
                            "Pi4J knows no such chip select"))
                    .mode(
                        requireNonNull(
                            SpiMode.getByNumber(spi.mode()), "there is no such SPI mode"))
                    .baud(spi.hertz())
                    .build());
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      for (int done = 0; done < length; done += LONGEST_TRANSFER) {
        // Pi4J's write hides errors. Its transfer returns -1 for one, without throwing.
        if (device.transfer(
                bytes, offset + done, discarded, 0, Math.min(LONGEST_TRANSFER, length - done))
            < 0) {
          throw new IOException("the kernel refused the transfer");
        }
      }
    } catch (IOException | RuntimeException e) {
      throw session.failure("write to", e);
    }
  }

  @Override
  public long byteNanos() {
    return 8_000_000_000L / hertz;
  }

  @Override
  public void close() {
    // Leaving the context does not close linuxfs's descriptor, and that class never says it is
    // open.
    try {
      session.close();
    } finally {
      if (device instanceof LinuxFsSpi || device.isOpen()) {
        device.close();
      }
    }
  }
}
