package io.lcdkit.serial.link;

import io.lcdkit.port.Endpoint;

/** An I2C or SPI device, through i2c-dev or spidev itself. Its owner closes the node. */
final class KernelChannel implements Channel {
  private static final int I2C_SLAVE = 0x0703;
  private static final int I2C_SMBUS = 0x0720;
  private static final int SPI_IOC_WR_MAX_SPEED_HZ = 0x40046B04;
  private static final int SPI_IOC_WR_MODE32 = 0x40046B05;

  private final DeviceNode node;

  KernelChannel(DeviceNode node, Endpoint endpoint) {
    this.node = node;
    if (endpoint instanceof Endpoint.I2c i2c) {
      node.control("open", I2C_SLAVE, i2c.address());
    } else if (endpoint instanceof Endpoint.Spi spi) {
      node.control("set up", SPI_IOC_WR_MODE32, Libc.buffer(4).putInt(0, spi.mode()));
      node.control("set up", SPI_IOC_WR_MAX_SPEED_HZ, Libc.buffer(4).putInt(0, spi.hertz()));
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length > 0) {
      node.write(bytes, offset, length);
    } else {
      // An SMBus quick write, whose argument is all zeros, sends the address alone.
      node.control("write to", I2C_SMBUS, Libc.buffer(16));
    }
  }

  @Override
  public int read() {
    return node.read();
  }

  @Override
  public void close() {}
}
