package io.lcdkit.parallel.gpio;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.plugin.linuxfs.provider.gpio.digital.LinuxFsDigitalOutputProvider;
import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pins through Pi4J. They are write-only, and set one at a time, so {@link GpioPort} is faster. */
public final class Pi4jPinPort implements Port {
  private final @Nullable Context context;
  private final Path sysfsRoot;
  private final String label;
  private final Clock clock;

  /** Creates the port of the Pi's header, through Pi4J's linuxfs provider. */
  public Pi4jPinPort() {
    this(GpioChip.HEADER_LABEL);
  }

  /** Creates the port of the chip whose label starts as given, through Pi4J's linuxfs provider. */
  public Pi4jPinPort(String label) {
    this(null, Sysfs.ROOT, label, Clock.system());
  }

  /** Creates a port on the caller's context and its provider. The caller shuts the context down. */
  public Pi4jPinPort(Context context) {
    this(context, sysfsRoot(context), GpioChip.HEADER_LABEL, Clock.system());
  }

  Pi4jPinPort(@Nullable Context context, Path sysfsRoot, String label, Clock clock) {
    this.context = context;
    this.sysfsRoot = sysfsRoot;
    this.label = label;
    this.clock = clock;
  }

  @Override
  public PinGroup openPins(Wiring wiring) {
    Pi4jPins pins = new Pi4jPins(wiring, clock);
    try {
      if (context == null) {
        claimThroughLinuxFs(pins, wiring);
      } else if (usesLinuxFs(context)) {
        claimInCallersLinuxFs(pins, context, wiring);
      } else {
        pins.claim(context, pin -> pin);
      }
      return pins;
    } catch (RuntimeException | LinkageError e) {
      try (pins) {
        if (e instanceof DeviceException || e instanceof IllegalArgumentException) {
          throw e;
        }
        throw Pi4jPins.failure("claim", wiring, e);
      }
    }
  }

  private static Path sysfsRoot(Context context) {
    return usesLinuxFs(context)
        ? Path.of(context.properties().get("linux.gpio.system.path", Sysfs.ROOT.toString()))
        : Sysfs.ROOT;
  }

  /** Goes by the provider's name, since the plugin's classes may be absent. */
  private static boolean usesLinuxFs(Context context) {
    return context.providers().exists(IOType.DIGITAL_OUTPUT)
        && context.dout().id().startsWith("linuxfs");
  }

  /** Only linuxfs wants sysfs numbers in place of BCM numbers. */
  private void claimInCallersLinuxFs(Pi4jPins pins, Context context, Wiring wiring) {
    if (wiring.names().contains("RD")) {
      throw new IllegalArgumentException(
          "linuxfs drives each new output low, which on RD would start a read; tie RD high and leave it out");
    }
    pins.claimStartingLow(context, chipFor(wiring)::number);
  }

  /**
   * Left to itself, linuxfs drives each new output low, does not wait for udev, and asks for edge
   * interrupts that some kernels refuse on outputs. So the pins are set up here, and it is shown a
   * folder in which only each pin's value is real.
   */
  private void claimThroughLinuxFs(Pi4jPins pins, Wiring wiring) {
    Sysfs sysfs = chipFor(wiring);
    try {
      Path links = Files.createTempDirectory("lcdkit-gpio");
      pins.onClose(() -> delete(links));
      for (Wiring.Line line : wiring.lines()) {
        if (sysfs.export(line)) {
          pins.onClose(() -> sysfs.unexport(line.pin()));
        }
        sysfs.awaitAccess(line, clock);
        pins.onClose(sysfs.lock(line));
        sysfs.driveIdle(line);
        Path folder = Files.createDirectory(links.resolve("gpio" + sysfs.number(line.pin())));
        Files.createSymbolicLink(
            folder.resolve("value"), sysfs.folder(line.pin()).resolve("value").toAbsolutePath());
      }
      Context own = LinuxFs.newContext(links);
      pins.onClose(own::shutdown);
      pins.claim(own, sysfs::number);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sysfs chipFor(Wiring wiring) {
    Sysfs sysfs = Sysfs.find(sysfsRoot, label);
    sysfs.requireLines(wiring);
    return sysfs;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** The only class that names the plugin, so that all else loads without it. */
  private static final class LinuxFs {
    static Context newContext(Path root) {
      return Pi4J.newContextBuilder()
          .add(LinuxFsDigitalOutputProvider.newInstance(root.toString()))
          .build();
    }
  }
}
