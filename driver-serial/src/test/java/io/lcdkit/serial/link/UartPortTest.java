package io.lcdkit.serial.link;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.spy;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.VirtualClock;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import io.lcdkit.serial.backpack.Backpack;
import io.lcdkit.serial.backpack.BackpackTiming;
import io.lcdkit.serial.backpack.Firmware;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UartPortTest {
  private final PseudoTerminal terminal = new PseudoTerminal();
  private final Port port = new UartPort(new VirtualClock());

  @AfterEach
  void closeTheTerminal() {
    terminal.close();
  }

  @Test
  void passesEveryByteValueUnchanged() {
    byte[] all = new byte[258];
    IntStream.range(0, all.length).forEach(i -> all[i] = (byte) (i - 1));

    try (ByteLink link = open(terminal.device)) {
      link.write(all, 1, 256);

      assertThat(terminal.read(256)).isEqualTo(Arrays.copyOfRange(all, 1, 257));
    }
  }

  @Test
  void aWholeDisplayReachesTheFarEnd() {
    String spec = "nhd-0420d3z@uart,device=" + terminal.device;
    Emulator copy = Emulator.of(spec);
    Emulator farEnd = Emulator.of(spec);
    farEnd.clock().advance(Duration.ofSeconds(1));

    try (Display lcd = Displays.open(spec, copy.tap(port))) {
      lcd.print("21°C ~\nfar end");
      byte[] received = terminal.read((int) copy.history().bytesSent());
      farEnd.faults().slowOscillator(0.01);
      farEnd.port().openLink(new Endpoint.Uart("", 9600)).write(received, 0, received.length);
    }

    assertThat(farEnd.screen()).shows("21°C ~\nfar end");
    assertThat(copy.screen()).shows("21°C ~\nfar end");
    assertThat(copy.violations()).isEmpty();
  }

  @Test
  void aScreenAt115200BaudKeepsItsPacingAndTakesUnder25Milliseconds() {
    try (Display lcd =
        Displays.open("nhd-0420d3z@uart,baud=115200,device=" + terminal.device, port)) {
      lcd.print("a");
      long start = lcd.clock().nanos();

      lcd.print("b".repeat(79));

      assertThat(lcd.clock().nanos() - start).isBetween(79 * (86_805 + 150_000L), 25_000_000L);
    }
  }

  @Test
  void theLineFollowsAChangeOfBaudRate() throws IOException {
    try (ByteLink link = spy(open(terminal.device))) {
      // Reopening discards what a pseudo-terminal has not yet handed over, and the virtual clock
      // leaves it no time to. So the far end reads first.
      ByteBuffer received = ByteBuffer.allocate(3);
      doAnswer(
              call -> {
                received.put(terminal.read(3));
                return call.callRealMethod();
              })
          .when(link)
          .retarget(any());

      new Backpack(link, Firmware.V3, BackpackTiming.SAFE).changeBaudRate(57600);

      assertThat(received.array()).containsExactly(0xFE, 0x61, 7);
      assertThat(terminal.settings())
          .contains("speed 57600 baud", "cs8", "-parenb", "-cstopb", "-crtscts");
    }
  }

  @Test
  void anUnplugIsAnErrorAndTheLinkReopensWhenTheDeviceReturns(@TempDir Path folder)
      throws IOException {
    Path alias = Files.createSymbolicLink(folder.resolve("serial0"), terminal.device);
    byte[] one = {1};
    try (ByteLink link = open(alias);
        PseudoTerminal replugged = new PseudoTerminal()) {
      terminal.unplug();
      assertThatThrownBy(() -> link.write(one, 0, 1))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("unplugged");
      Files.delete(alias);
      assertThatThrownBy(() -> link.write(one, 0, 1))
          .hasMessageContaining(alias + " does not exist");

      Files.createSymbolicLink(alias, replugged.device);
      link.write(one, 0, 1);

      assertThat(replugged.read(1)).containsExactly(1);
    }
  }

  @Test
  void eachFailureToOpenSaysWhatToDo(@TempDir Path folder) throws IOException {
    Path ordinary = Files.createFile(folder.resolve("ordinary"));
    assertThatThrownBy(() -> open(folder.resolve("absent")))
        .hasMessageContaining("absent does not exist")
        .hasMessageContaining("raspi-config");
    assertThatThrownBy(() -> open(ordinary)).hasMessageContaining("serial port");
    try (ByteLink first = open(terminal.device)) {
      assertThatThrownBy(() -> port.openLink(first.endpoint()))
          .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.IN_USE);
    }
  }

  private ByteLink open(Path device) {
    return port.openLink(new Endpoint.Uart(device.toString(), 9600));
  }
}
