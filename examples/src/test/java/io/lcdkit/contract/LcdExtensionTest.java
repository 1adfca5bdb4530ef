package io.lcdkit.contract;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.lcdkit.Display;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.Replay;
import io.lcdkit.mock.junit.LcdTest;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

class LcdExtensionTest {
  /** Run only by the tests below. */
  @EnabledIf("isSampled")
  static class Samples {
    static boolean isSampled(ExtensionContext context) {
      return context.getConfigurationParameter("sampled").isPresent();
    }

    @BeforeEach
    void start(Display lcd) {
      lcd.print("set ");
    }

    @LcdTest
    void passes(MockDisplay lcd) {
      lcd.print("up");
      assertThat(lcd).shows("set up");
    }

    @LcdTest("hd44780-16x2")
    void fails(MockDisplay lcd) {
      assertThat(lcd).shows("something else");
    }

    @LcdTest("hd44780-16x2")
    void hidesAViolation(MockDisplay lcd) {
      lcd.faults().slowOscillator(5);
      assertThatThrownBy(() -> lcd.print("ab")).isInstanceOf(AssertionError.class);
    }
  }

  @TempDir Path folder;

  @Test
  void runsATestOnAllFiveModules() {
    run("passes").assertStatistics(tests -> tests.succeeded(5).failed(0));

    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fails", "hidesAViolation"})
  void aFailureOrAViolationLeavesAPictureAndAWaveform(String test) throws IOException {
    Events events = run(test).assertStatistics(tests -> tests.failed(1));

    String name = "Samples-" + test + "-hd44780-16x2";
    assertThat(
            events
                .failed()
                .list()
                .get(0)
                .getRequiredPayload(TestExecutionResult.class)
                .getThrowable()
                .orElseThrow())
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("On hd44780-16x2 (see " + folder.resolve(name) + ".png): ");
    assertThat(ImageIO.read(folder.resolve(name + ".png").toFile())).isNotNull();
    assertThat(Replay.of("hd44780-16x2").play(folder.resolve(name + ".vcd")).screen())
        .showsAt(0, 0, "set");
  }

  private Events run(String test) {
    return EngineTestKit.engine("junit-jupiter")
        .configurationParameter("lcdkit.failures", folder.toString())
        .configurationParameter("sampled", "true")
        .selectors(selectMethod(Samples.class, test, MockDisplay.class))
        .execute()
        .testEvents();
  }
}
