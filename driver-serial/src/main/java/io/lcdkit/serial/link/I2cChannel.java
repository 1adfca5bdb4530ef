package io.lcdkit.serial.link;

import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CBus;
import io.lcdkit.port.Endpoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An open I2C device. */
final class I2cChannel implements Channel {
  private static final long I2C_SMBUS = 0x0720;

  private final Pi4jSession session;
  private final I2C device;
  private final int hertz;

  I2cChannel(Pi4jSession session, Endpoint.I2c i2c, int hertz) {
    this.session = session;
    this.hertz = hertz;
    this.device =
        session
            .context()
            .create(
                I2C.newConfigBuilder(session.context())
                    .id(session.id())
                    .bus(i2c.bus())
                    .device(i2c.address())
                    .build());
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (length == 0) {
        probe();
      } else if (device.write(bytes, offset, length) < 0) {
        throw new IOException("the transfer failed");
      }
    } catch (IOException | RuntimeException e) {
      throw session.failure("write to", e);
    }
  }

  @Override
  public int read() {
    try {
      int value = device.read();
      if (value < 0) {
        throw new IOException("the transfer failed");
      }
      return value;
    } catch (IOException | RuntimeException e) {
      throw session.failure("read from", e);
    }
  }

  @Override
  public long byteNanos() {
    return hertz == I2cSpeed.UNKNOWN ? 0 : 9_000_000_000L / hertz;
  }

  @Override
  public void close() {
    session.close();
  }

  /**
   * Java skips an empty write, so this makes an SMBus quick write, whose argument is all zeros.
   * Other providers can only be asked to read.
   */
  private void probe() throws IOException {
    if (device instanceof LinuxFsI2C) {
      LinuxFsI2CBus bus = new LinuxFsI2CBus(device.config());
      try {
        bus.executeIOCTL(
            device,
            I2C_SMBUS,
            ByteBuffer.allocateDirect(16),
            ByteBuffer.allocateDirect(0).order(ByteOrder.nativeOrder()).asIntBuffer());
      } finally {
        bus.close();
      }
    } else if (device.read() < 0) {
      throw new IOException(Libc.strerror(Libc.ENXIO));
    }
  }
}
