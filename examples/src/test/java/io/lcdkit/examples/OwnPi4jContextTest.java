package io.lcdkit.examples;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import io.lcdkit.mock.Emulator;
import io.lcdkit.parallel.hd44780.Hd44780;
import io.lcdkit.port.PinGroup;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class OwnPi4jContextTest {
  private final Emulator module = Emulator.of("hd44780-16x2");

  /** BCM n is line n. */
  private final PinGroup pins =
      module.port().openPins(Hd44780.wiring().withData(0, 1, 2, 3).with("RS", 4).with("E", 5));

  private int levels;

  @Test
  void anyProviderInTheCallersContextDrivesTheModule() {
    Context context = Pi4J.newContextBuilder().add(new EmulatedOutputs()).build();

    OwnPi4jContext.greet(context, "hd44780-16x2@pi4j,rs=4,e=5,data=0:1:2:3");

    assertThat(module.screen()).shows("Shared context");
    assertThat(module.violations()).isEmpty();
    assertThat(context.isShutdown()).isFalse();
    context.shutdown();
  }

  /** A Pi4J provider whose pins are the emulator's, and take 20 ms of virtual time to change. */
  private final class EmulatedOutputs extends DigitalOutputProviderBase {
    EmulatedOutputs() {
      super("emulated-digital-output");
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
      DigitalOutput output = new DigitalOutputBase(this, config) {};
      output.addListener(
          event -> {
            int bit = 1 << config.address();
            levels = event.state().isHigh() ? levels | bit : levels & ~bit;
            module.clock().advance(Duration.ofMillis(20));
            pins.write(levels);
          });
      context.registry().add(output);
      return output;
    }
  }
}
