package io.lcdkit.parallel.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GpioPortTest {
  private static final Wiring WIRING =
      Wiring.idlingHigh("WR").with("E", 24).with("WR", 5).with("D7", 22);

  @TempDir Path devices;
  private final SimulatedKernel kernel = new SimulatedKernel();

  @AfterEach
  void nothingIsLeftOpen() {
    assertThat(kernel.open).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0=pinctrl-bcm2711 1=raspberrypi-exp-gpio, pinctrl-bcm2711",
    "0=pinctrl-rp1 10=gpio-brcmstb@107d508500 11=gpio-brcmstb@107d508520, pinctrl-rp1",
    "0=gpio-brcmstb@107d508500 1=gpio-brcmstb@107d508520 2=gpio-brcmstb@107d517c00 4=pinctrl-rp1, pinctrl-rp1"
  })
  void findsTheHeaderOnAPi4AndOnBothLayoutsOfAPi5(String layout, String header) throws IOException {
    port(layout, "pinctrl-").openPins(WIRING).close();

    assertThat(kernel.claimedChip).isEqualTo(header);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "GPIOCHIP1", "Raspberrypi-exp"})
  void takesAnotherChipByNumberOrLabel(String name) throws IOException {
    port("0=pinctrl-bcm2711 1=raspberrypi-exp-gpio", name).openPins(WIRING).close();

    assertThat(kernel.claimedChip).isEqualTo("raspberrypi-exp-gpio");
  }

  @Test
  void claimsAtIdleLevelsWithPullsThatKeepThem() throws IOException {
    pi().openPins(WIRING).close();

    assertThat(kernel.pins).isEqualTo(Map.of(24, "low", 5, "high", 22, "low"));
    assertThat(kernel.claimedFlags).isEqualTo(Map.of(24, 0x208L, 5, 0x108L, 22, 0x8L));
  }

  @Test
  void aBacklightIsLeftPulledToItsLastLevel() throws IOException {
    try (PinGroup pins = pi().openPins(Wiring.idlingHigh("BACKLIGHT").with("BACKLIGHT", 21))) {
      assertThat(kernel.claimedFlags).isEqualTo(Map.of(21, 0x108L));
      pins.write(0);
    }

    assertThat(kernel.claimedFlags).isEqualTo(Map.of(21, 0x208L));
    assertThat(kernel.pins).isEqualTo(Map.of(21, "low"));
  }

  @Test
  void turnsDataLinesRoundWithoutDisturbingTheOthers() throws IOException {
    try (PinGroup pins = pi().openPins(WIRING)) {
      pins.setInputs(0b100, 0b010);
      pins.write(0b111);
      pins.write(0b111);
      assertThat(kernel.pins).isEqualTo(Map.of(24, "high", 5, "high", 22, "in"));
      pins.write(0b010);
      assertThat(pins.read()).isEqualTo(0b110);

      pins.setInputs(0, 0b010);
      assertThat(kernel.pins).isEqualTo(Map.of(24, "low", 5, "high", 22, "low"));
    }
  }

  @ParameterizedTest
  @CsvSource({"pinctrl-bcm2711, C010B40F", "pinctrl-rp1, C010B40E"})
  void onlyAPi5HasEachWritePushedOutByARead(String label, String lastRequest) throws IOException {
    try (PinGroup pins = port("0=" + label, "pinctrl-").openPins(WIRING)) {
      pins.write(0b011);

      assertThat(kernel.lastRequest).isEqualTo(HexFormat.fromHexDigits(lastRequest));
      assertThat(Long.bitCount(kernel.lastMask)).isOne();
    }
  }

  @Test
  void claimsAgainAtTheSameLevelsAfterAFailure() throws IOException {
    try (PinGroup pins = pi().openPins(WIRING)) {
      pins.write(0b110);
      kernel.nextIoctlError = SimulatedKernel.ENODEV;
      assertThatThrownBy(() -> pins.write(0b111))
          .hasMessageContaining("E=24")
          .hasMessageContaining("errno 19");
      kernel.pins.clear();

      pins.recover();

      assertThat(kernel.pins).isEqualTo(Map.of(24, "low", 5, "high", 22, "high"));
    }
  }

  @Test
  void eachFailureToOpenSaysWhatToDo() throws IOException {
    assertFails(port("", "pinctrl-"), Reason.NO_DEVICE, "gpiochip* does not exist");
    assertFails(port("0=other", "pinctrl-"), Reason.NO_DEVICE, "choose one of [other] with chip=");
    assertFails(port("", "7"), Reason.NO_DEVICE, "gpiochip7 does not exist");
    assertThatThrownBy(() -> pi().openPins(WIRING.with("RS", 54)))
        .hasMessageContaining("RS is on pin 54, but pinctrl-bcm2711 has pins 0 to 53");
    kernel.holders.put(5, "w1-gpio");
    assertFails(pi(), Reason.IN_USE, "GPIO 5 (WR) is in use by 'w1-gpio'");
    kernel.holders.put(5, "sysfs");
    assertFails(pi(), Reason.IN_USE, "/sys/class/gpio/unexport");
    kernel.openError = Kernel.EACCES;
    assertFails(pi(), Reason.NO_PERMISSION, "the group '");
  }

  @Test
  void theRealSystemCallsReportTheirErrno() {
    assertFails(new GpioPort("/dev/null"), Reason.IO, "/dev/null is not a GPIO chip");
    assertThat(new Libc().open(devices.resolve("absent"))).isEqualTo(-Kernel.ENOENT);
  }

  private static void assertFails(Port port, Reason reason, String message) {
    assertThatThrownBy(() -> port.openPins(WIRING))
        .hasFieldOrPropertyWithValue("reason", reason)
        .hasMessageContaining(message);
  }

  private Port pi() throws IOException {
    return port("0=pinctrl-bcm2711", "pinctrl-");
  }

  private Port port(String layout, String chip) throws IOException {
    for (var entry : Pattern.compile("(\\d+)=(\\S+)").matcher(layout).results().toList()) {
      Files.write(devices.resolve("gpiochip" + entry.group(1)), new byte[0]);
      kernel.labels.put("gpiochip" + entry.group(1), entry.group(2));
    }
    return new GpioPort(kernel, devices, chip);
  }
}
