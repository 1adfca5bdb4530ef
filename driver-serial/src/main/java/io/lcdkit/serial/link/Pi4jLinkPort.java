package io.lcdkit.serial.link;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider;
import com.pi4j.provider.Provider;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceFile;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** I2C and SPI devices, through Pi4J. */
public final class Pi4jLinkPort implements Port {
  private final @Nullable Context context;
  private final Path root;
  private final Clock clock;

  /** Creates a port on Pi4J's linuxfs providers. */
  public Pi4jLinkPort() {
    this(null, Path.of("/"), Clock.system());
  }

  /**
   * Creates a port on the caller's context and its providers. The caller shuts the context down.
   */
  public Pi4jLinkPort(Context context) {
    this(context, Path.of("/"), Clock.system());
  }

  Pi4jLinkPort(@Nullable Context context, Path root, Clock clock) {
    this.context = context;
    this.root = root;
    this.clock = clock;
  }

  @Override
  public ByteLink openLink(Endpoint endpoint) {
    ByteLink link = new ReopeningLink(endpoint, this::open, clock);
    if (endpoint instanceof Endpoint.I2c i2c) {
      I2cSpeed.warnIfTooFast(root, i2c);
    }
    return link;
  }

  private Channel open(Endpoint endpoint) {
    if (endpoint instanceof Endpoint.I2c i2c) {
      int hertz = I2cSpeed.of(root, i2c.bus());
      return open(
          endpoint,
          device("i2c-" + i2c.bus(), "i2c"),
          LinuxFsI2CProvider::newInstance,
          session -> new I2cChannel(session, i2c, hertz));
    }
    if (endpoint instanceof Endpoint.Spi spi) {
      DeviceFile file = device("spidev" + spi.bus() + "." + spi.chipSelect(), "spi");
      if (context == null && "32".equals(System.getProperty("sun.arch.data.model"))) {
        return new SpidevChannel(file, spi);
      }
      return open(
          endpoint, file, LinuxFsSpiProvider::newInstance, session -> new SpiChannel(session, spi));
    }
    throw new IllegalArgumentException("a Pi4J port cannot open " + endpoint);
  }

  private Channel open(
      Endpoint endpoint,
      DeviceFile file,
      Supplier<Provider<?, ?, ?>> linuxFs,
      Function<Pi4jSession, Channel> channel) {
    Pi4jSession session;
    if (context == null) {
      file.requireUsable();
      session = Pi4jSession.owning(Pi4J.newContextBuilder().add(linuxFs.get()).build(), endpoint);
    } else {
      session = Pi4jSession.borrowing(context, endpoint);
    }
    try {
      return channel.apply(session);
    } catch (RuntimeException | LinkageError e) {
      try (session) {
        throw session.failure("open", e);
      }
    }
  }

  private DeviceFile device(String name, String bus) {
    return new DeviceFile(
        root.resolve("dev").resolve(name),
        bus,
        "check the bus number, or enable the bus with 'sudo raspi-config nonint do_%1$s 0' (dtparam=%2$s=on in config.txt)"
            .formatted(bus, bus.equals("i2c") ? "i2c_arm" : bus));
  }
}
