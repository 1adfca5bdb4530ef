package io.lcdkit.spi;

import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Model.Connection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** A spec that has been checked against the installed drivers and ports, and is ready to open. */
public final class Setup {
  private final Driver driver;
  private final Spec spec;
  private final String provider;

  private final Spec common;

  /** The options that the model takes on this port. */
  private final List<Setting<?>> options;

  private Setup(Driver driver, Spec spec, String provider, Spec common, List<Setting<?>> options) {

    this.options = options;

    this.common = common;
    this.driver = driver;
    this.spec = spec;
    this.provider = provider;
  }

  /**
   * Checks a spec's model, port and option names. No hardware is touched.
   *
   * @throws IllegalArgumentException naming what is unknown or missing
   */
  public static Setup of(Spec spec) {
    KnownModel known = KnownModel.find(spec);
    boolean emulated = Ports.EMULATED.contains(spec.port());
    Spec wired = emulated ? known.wiredForEmulator(spec) : spec;
    Optional<PortProvider> named = Providers.port(wired.port());
    Connection connection = known.connection(wired, named.orElse(null));

    List<Setting<?>> options = new ArrayList<>(Setting.behind(connection.options()));
    options.addAll(Setting.behind(known.model().options()));
    named.ifPresent(port -> options.addAll(Setting.behind(port.options())));
    Spec common = OptionNames.leftByModel(wired, options);
    options.addAll(CommonOptions.ALL);
    OptionNames.check(known.model(), wired, options);
    // This refuses a wrong value before the hardware is touched.
    CommonOptions.BRIGHT_DOTS.get(common);
    KeySource keys = new KeySource(common);
    keys.checkValues();
    if (!emulated) {
      keys.requireEncoder();
    }
    if (common.has(CommonOptions.KEYPAD.name()) && wired.keys().size() > spec.keys().size()) {
      // The module's pins are only the emulator's choice, so the keypad may have any of them.
      keys.pins();
      common = common.without(CommonOptions.KEYPAD.name());
    }
    named.ifPresent(port -> port.check(wired));
    String provider =
        emulated ? spec.port() : named.map(PortProvider::name).orElse(connection.provider());
    return new Setup(known.driver(), wired.withPort(connection.port()), provider, common, options);
  }

  /**
   * Completes a spec that names no port with the wiring to suggest for a Pi. Its own options stay.
   *
   * @throws IllegalArgumentException naming what is unknown
   * @since 0.3.0
   */
  public static Spec suggestedWiring(Spec bare) {
    Setup usual = of(bare.withPort(Spec.EMULATOR));
    Spec spec = KnownModel.suggested(usual.driver, usual.spec);
    for (String key : bare.keys()) {
      spec = spec.with(key, bare.path(key));
    }
    return spec;
  }

  /** Returns the spec as the driver sees it: on one of its connections, with all the wiring. */
  public Spec spec() {
    return spec;
  }

  /**
   * Returns the port to watch the program on, in lower case: what the system property {@code
   * lcdkit.port} says, or else the variable {@code LCDKIT_PORT}. The name is checked only when a
   * port is asked for.
   *
   * @since 0.3.0
   */
  public static Optional<String> watchedPort() {
    return Ports.watched();
  }

  /**
   * Returns the port that the spec names, unless there is a {@linkplain #watchedPort watched port}.
   */
  public Port port() {
    return Ports.watching(spec).orElseGet(() -> Ports.named(provider, spec));
  }

  /** Returns a port of the caller's, unless that is real and the program is being watched. */
  public Port port(Port given) {
    return given.isEmulated() ? given : Ports.watching(spec).orElse(given);
  }

  /** Opens the controller on a port. The caller closes what that opens. */
  public Controller open(Port port) {
    return driver.open(spec, port);
  }

  /** Returns this setup for a module whose backlight is to be on or off from the first moment. */
  public Setup lit(boolean on) {
    return common.has("light") || !spec.has("light")
        ? new Setup(driver, spec.with("light", on ? "on" : "off"), provider, common, options)
        : this;
  }

  /**
   * Returns what the module can show, having checked every option of its driver. No hardware is
   * touched.
   */
  public Panel panel() {
    return panelOf(open(new DryPort()));
  }

  /**
   * Returns what an open controller can show, on the glass that the option {@code dots} names.
   *
   * @since 0.3.0
   */
  public Panel panelOf(Controller controller) {
    Panel usual = controller.panel();
    if (!common.has(CommonOptions.BRIGHT_DOTS.name())) {
      return usual;
    }
    Set<Panel.Feature> features = new HashSet<>(usual.features());
    if (CommonOptions.BRIGHT_DOTS.get(common)) {
      features.add(Panel.Feature.BRIGHT_DOTS);
    } else {
      features.remove(Panel.Feature.BRIGHT_DOTS);
    }
    return new Panel(usual.geometry(), usual.rom(), usual.glyphCapacity(), features);
  }

  /**
   * Returns the options that would give the module a feature that it lacks, each with the values
   * that do: {@code backlight=PIN}, or {@code board=grove-v4|grove-v5}. No hardware is touched.
   *
   * @since 0.3.0
   */
  public List<String> optionsThatAdd(Panel.Feature feature) {
    return Suggestion.optionsThat(
        options, spec, amended -> driver.open(amended, new DryPort()).panel().has(feature));
  }

  /** Returns the driver's guide to the module. */
  public Guide guide() {
    return driver.guide(spec);
  }

  /**
   * Returns where the module is attached, such as {@code i2c-1-0x27}, however the spec spells that.
   * No hardware is touched.
   */
  public String place() {
    return dryRun().place()
        + (spec.has("chip") ? "-" + spec.path("chip").replaceAll("\\W", "") : "");
  }

  /**
   * Returns every pin of the host that the spec claims, those of its keys first. No hardware is
   * touched.
   */
  public Wiring pins() {
    Wiring keyPins = keySource().pins();
    return dryRun().claimedAfter(keyPins);
  }

  /** Returns every link that the spec opens, the module's own first. No hardware is touched. */
  public List<Endpoint> endpoints() {
    return List.copyOf(dryRun().endpoints());
  }

  private DryPort dryRun() {
    DryPort port = new DryPort();
    open(port);
    return port;
  }

  private KeySource keySource() {
    return new KeySource(spec.has("chip") ? common.with("chip", spec.path("chip")) : common);
  }

  /**
   * Returns what opens the keys of a module on a port: the pins of {@code keys} and {@code
   * encoder}, or the port's own. They are checked now, and no hardware is touched.
   */
  public Function<Consumer<Key>, Keypad> keys(Port modulePort) {
    KeySource keys = keySource();
    if (keys.pins().lines().isEmpty()) {
      return listener -> keys.open(modulePort, listener);
    }
    // This refuses a pin that the module has too.
    pins();
    Port port = modulePort.isEmulated() ? modulePort : Ports.named("gpio", spec);
    return listener -> keys.open(port, listener);
  }

  /**
   * Returns the options that every model takes, less any that this model has a meaning of its own
   * for.
   */
  public Spec commonOptions() {
    return common;
  }
}
