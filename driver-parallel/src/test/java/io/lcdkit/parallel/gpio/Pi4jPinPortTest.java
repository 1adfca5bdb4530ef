package io.lcdkit.parallel.gpio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.anyLong;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.spy;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.plugin.linuxfs.provider.gpio.digital.LinuxFsDigitalOutputProvider;
import io.lcdkit.mock.VirtualClock;
import io.lcdkit.parallel.ax6120.Ax6120;
import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs Pi4J's real linuxfs provider on a folder laid out like sysfs. */
class Pi4jPinPortTest {
  private static final Wiring WIRING = Wiring.idlingHigh("WR").with("E", 24).with("WR", 5);

  @TempDir Path sysfs;
  private final VirtualClock time = new VirtualClock();

  @ParameterizedTest
  @CsvSource({
    "0=pinctrl-bcm2711 504=raspberrypi-exp-gpio, 0",
    "512=pinctrl-bcm2711 570=raspberrypi-exp-gpio, 512",
    "399=pinctrl-rp1 453=gpio-brcmstb@107d517c20, 399",
    "512=gpio-brcmstb@107d508500 544=gpio-brcmstb@107d508520 571=pinctrl-rp1, 571"
  })
  void addsTheBaseOfTheHeadersChip(String layout, int base) throws IOException {
    chips(layout);
    exported(base + 24);
    exported(base + 5);

    try (PinGroup pins = new Pi4jPinPort(null, sysfs, "pinctrl-", time).openPins(WIRING)) {
      assertThat(file(base + 24, "direction")).hasContent("low");
      assertThat(file(base + 5, "direction")).hasContent("high");
      assertThat(file(base + 5, "edge")).hasContent("none");
      assertThatThrownBy(() -> new Pi4jPinPort(null, sysfs, "pinctrl-", time).openPins(WIRING))
          .hasMessageContaining("in use by another display");
      pins.write(0b01);
    }

    assertThat(file(base + 24, "value")).hasContent("1");
    assertThat(file(base + 5, "value")).hasContent("0");
  }

  @Test
  void waitsForUdevAndUnexportsWhatItExported() throws IOException {
    chips("512=pinctrl-bcm2711");
    exported(536);
    Clock udev = spy(time);
    doAnswer(call -> exported(517)).when(udev).sleepUntil(anyLong());

    new Pi4jPinPort(null, sysfs, "pinctrl-", udev).openPins(WIRING).close();

    assertThat(sysfs.resolve("export")).hasContent("517");
    assertThat(sysfs.resolve("unexport")).hasContent("517");
  }

  @Test
  void aRefusedSecondOpenLeavesOtherProgramsLockedOut() throws Exception {
    chips("512=pinctrl-bcm2711");
    exported(536);
    exported(517);
    Port port = new Pi4jPinPort(null, sysfs, "pinctrl-", time);

    PinGroup first = port.openPins(WIRING);
    assertThatThrownBy(() -> port.openPins(WIRING)).hasMessageContaining("in this program");

    assertThat(anotherProgram()).contains("in use by another program's display");
    first.close();
    assertThat(anotherProgram()).contains("opened");
  }

  static final class Other {
    public static void main(String[] arguments) {
      new Pi4jPinPort(null, Path.of(arguments[0]), "pinctrl-", new VirtualClock())
          .openPins(WIRING)
          .close();
      System.out.println("opened");
    }
  }

  private String anotherProgram() throws IOException {
    Process java =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Other.class.getName(),
                sysfs.toString())
            .redirectErrorStream(true)
            .start();
    return new String(java.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void aFailedOpenUnexports() throws IOException {
    chips("512=pinctrl-bcm2711");

    assertThatThrownBy(() -> new Pi4jPinPort(null, sysfs, "pinctrl-", time).openPins(WIRING))
        .hasMessageContaining("gpio536/direction does not exist");

    assertThat(sysfs.resolve("unexport")).hasContent("536");
  }

  @Test
  void usesTheCallersContextAndLeavesItRunning() throws IOException {
    chips("512=pinctrl-bcm2711");
    exported(536);
    exported(517);
    Context context =
        Pi4J.newContextBuilder()
            .property("linux.gpio.system.path", sysfs.toString())
            .add(LinuxFsDigitalOutputProvider.newInstance(sysfs.toString()))
            .build();
    Port port = new Pi4jPinPort(context);

    try (PinGroup pins = port.openPins(WIRING)) {
      pins.write(0b11);
      assertThat(file(536, "value")).hasContent("1");
      assertThatThrownBy(() -> port.openPins(WIRING)).hasMessageContaining("GPIO 24 (E) is in use");
      Files.delete(file(536, "value"));
      Files.createDirectory(file(536, "value"));
      assertThatThrownBy(() -> pins.write(0b10))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("gpio536/value");
    }

    assertThatThrownBy(() -> port.openPins(WIRING.with("RD", 6)))
        .hasMessageContaining("tie RD high");
    assertThat(context.isShutdown()).isFalse();
    assertThat(context.registry().all()).isEmpty();
    context.shutdown();
  }

  @Test
  void theCallersLinuxFsClaimsAnAx6120sResetWhileBothStrobesAreHigh() throws IOException {
    chips("512=pinctrl-bcm2711");
    Wiring wiring = Ax6120.wiring().with("RST", 0).with("A0", 1).with("E1", 2).with("E2", 3);
    for (int number = 512; number < 516; number++) {
      exported(number);
    }
    Context context =
        spy(
            Pi4J.newContextBuilder()
                .property("linux.gpio.system.path", sysfs.toString())
                .add(LinuxFsDigitalOutputProvider.newInstance(sysfs.toString()))
                .build());
    List<String> strobes = new ArrayList<>();
    doAnswer(
            call -> {
              strobes.add(
                  Files.readString(file(514, "value")) + Files.readString(file(515, "value")));
              return call.callRealMethod();
            })
        .when(context)
        .create(any(DigitalOutputConfig.class));

    new Pi4jPinPort(context).openPins(wiring).close();

    assertThat(strobes).containsExactly("00", "00", "10", "11");
    assertThat(List.of(file(514, "value"), file(515, "value")))
        .allSatisfy(value -> assertThat(value).hasContent("0"));
    context.shutdown();
  }

  private void chips(String layout) throws IOException {
    Files.createFile(sysfs.resolve("export"));
    for (String chip : layout.split(" ", -1)) {
      String[] parts = chip.split("=", -1);
      Path folder = Files.createDirectory(sysfs.resolve("gpiochip" + parts[0]));
      Files.writeString(folder.resolve("base"), parts[0] + "\n");
      Files.writeString(folder.resolve("label"), parts[1] + "\n");
      Files.writeString(folder.resolve("ngpio"), "54\n");
    }
  }

  private Path exported(int number) throws IOException {
    Files.createDirectory(sysfs.resolve("gpio" + number));
    Files.writeString(file(number, "direction"), "in");
    Files.writeString(file(number, "edge"), "none");
    Files.writeString(file(number, "active_low"), "0");
    return Files.writeString(file(number, "value"), "0");
  }

  private Path file(int number, String name) {
    return sysfs.resolve("gpio" + number).resolve(name);
  }
}
