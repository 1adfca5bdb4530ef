package io.lcdkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.mock.MockDisplay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Programs on a real terminal and a real desktop. Each test is skipped without the tools that it
 * drives.
 */
@Timeout(120)
class WatchingIT {
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final String CLASSES =
      Path.of("target/lcd.jar").toAbsolutePath()
          + ":"
          + Path.of(WatchingIT.class.getProtectionDomain().getCodeSource().getLocation().getPath());

  @TempDir Path folder;

  /** Names real hardware, animates, prints a line of its own, and ends when a file appears. */
  static final class Program {
    public static void main(String[] arguments) throws InterruptedException {
      try (Display lcd = Displays.open("hd44780-16x2@pcf8574,bus=9,address=0x27")) {
        lcd.print("Watched");
        System.out.println("a line of the log");
        lcd.animate(Duration.ofMillis(50), screen -> screen.put(0, 1, "moving"));
        while (!Files.exists(Path.of("stop"))) {
          Thread.sleep(50);
        }
      }
    }
  }

  @Test
  void theWindowLooksLikeThePngScalesSavesAndLetsTheProgramEnd() throws Exception {
    String output =
        script(
            "xvfb-run xdotool import",
            """
            xvfb-run -a -s "-screen 0 1280x720x24" sh -ec '
              $RUN -Dlcdkit.port=window $PROGRAM & program=$!
              window=$(xdotool search --sync --onlyvisible --name hd44780-16x2)
              until import -window $window shot.png && compare -metric AE shot.png expected.png null: 2>/dev/null; do sleep 0.2; done
              until [ -s hd44780-16x2-1.png ]; do xdotool key ctrl+s; sleep 1; done
              convert expected.png -sample 200% twice.png
              xdotool windowsize $window $(identify -format "%w %h" twice.png)
              until import -window $window shot.png && compare -metric AE shot.png twice.png null: 2>/dev/null; do sleep 0.2; done
              touch stop; wait $program; echo ended'
            """);

    assertThat(output).endsWith("ended\n");
    assertThat(folder.resolve("hd44780-16x2-1.png"))
        .hasSameBinaryContentAs(folder.resolve("expected.png"));
    Files.copy(
        folder.resolve("shot.png"),
        Path.of("target/window.png"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  void withNoDesktopTheWindowNamesTheTerminal() throws Exception {
    assertThat(
            script(
                    "env",
                    "for d in '' :4321; do DISPLAY=$d $RUN io.lcdkit.cli.Lcd text -d hd44780-16x2@window hi; done")
                .lines())
        .hasSize(2)
        .allMatch(
            line ->
                line.startsWith("lcd: the window port needs a desktop")
                    && line.contains("terminal"));
  }

  @Test
  void theTerminalRedrawsInPlaceBelowTheProgramsOwnLinesAndIsSoundAfterCtrlC() throws Exception {
    String pane =
        inTmux(
            """
            tmux new -d "trap : INT; stty -g >before; LCDKIT_PORT=terminal $RUN '$PROGRAM'; stty -g >after; cmp before after && echo sound; sleep 60"
            until tmux capture-pane -p | grep -q moving; do sleep 0.1; done
            tmux send-keys C-c
            until [ -s after ]; do sleep 0.1; done
            sleep 0.3; tmux capture-pane -p; tmux kill-server
            """);

    assertThat(pane.replace("^C", "").strip())
        .isEqualTo(
            """
            a line of the log
            ┌────────────────┐
            │Watched         │
            │moving          │
            └────────────────┘
            sound""");
  }

  @ParameterizedTest
  @CsvSource({"MusicPlayer, Up Up", "Thermostat, Return Down"})
  void anApplicationPlaysByKeyboardInTheWindow(String example, String keys) throws Exception {
    MockDisplay expected = MockDisplay.of("hd44780-20x4");
    expected.put(0, 1, example.equals("MusicPlayer") ? "     Volume 70" : " Target °C");
    expected.screen().save(folder.resolve("row.png"));

    String output =
        script(
            "xvfb-run xdotool import",
            """
        xvfb-run -a sh -ec '
          $RUN io.lcdkit.examples.%s hd44780-20x4@window & program=$!
          window=$(xdotool search --sync --onlyvisible --name hd44780-20x4)
          sleep 1; xdotool key %s
          row="[332x32+30+66]"
          until import -window $window shot.png && compare -metric AE shot.png$row row.png$row null: 2>/dev/null; do sleep 0.1; done
          kill $program; echo played'
        """
                .formatted(example, keys));

    assertThat(output).endsWith("played\n");
  }

  @Test
  void thePlayerTakesTheTerminalsKeysAndSaysGoodbyeAtSigterm() throws Exception {
    String pane =
        inTmux(
            """
            tmux new -d "stty -g >before; sh -c 'echo \\$\\$ >pid; exec $RUN io.lcdkit.examples.MusicPlayer'; stty -g >after; cmp before after && echo sound; sleep 60"
            until tmux capture-pane -p | grep -q Mozart; do sleep 0.1; done
            tmux send-keys Left
            until tmux capture-pane -p | grep -q Beethoven; do sleep 0.1; done
            kill $(cat pid)
            until [ -s after ]; do sleep 0.1; done
            sleep 0.3; tmux capture-pane -p; tmux kill-server
            """);

    assertThat(pane).contains("Goodbye", "sound").containsOnlyOnce("┌");
  }

  @Test
  void theDemoMovesOnATerminal() throws Exception {
    assertThat(
            inTmux(
                """
            tmux new -d "$RUN io.lcdkit.cli.Lcd demo"
            until tmux capture-pane -p | grep -q lcdkit; do sleep 0.1; done
            until tmux capture-pane -p | grep kW; do sleep 0.1; done
            tmux capture-pane -p; tmux kill-server
            """))
        .contains("nhd-0440wh")
        .containsOnlyOnce("┌")
        .doesNotContain("lcdkit");
  }

  @ParameterizedTest
  @CsvSource({
    "Hello, world",
    "CustomGlyphs, Armed",
    "BigClock, █",
    "LiveGraph, numbers",
    "SystemMonitor, Load",
    "OwnPi4jContext, Shared",
    "MusicPlayer, Mozart",
    "Thermostat, °C"
  })
  void eachExampleShowsItselfWithNoArgument(String example, String word) throws Exception {
    String commands =
        ": >out; $RUN io.lcdkit.examples.%s >out </dev/null & until grep -q %s out; do sleep 0.1; done; kill $! 2>/dev/null; cat out";

    assertThat(script("env", commands.formatted(example, word)))
        .startsWith("┌")
        .contains(word)
        .doesNotContain("\033");
  }

  private String inTmux(String commands) throws Exception {
    return script("tmux", "tmux() { command tmux -u -S socket \"$@\"; }\n" + commands);
  }

  private String script(String tools, String commands) throws Exception {
    for (String tool : tools.split(" ", -1)) {
      assumeTrue(Files.isExecutable(Path.of("/usr/bin", tool)), tool + " is not installed");
    }
    MockDisplay expected = MockDisplay.of("hd44780-16x2");
    expected.print("Watched\nmoving");
    expected.screen().save(folder.resolve("expected.png"));
    Path output = folder.resolve("output");
    ProcessBuilder shell =
        new ProcessBuilder("timeout", "60", "sh", "-c", commands)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    shell.environment().remove("JAVA_TOOL_OPTIONS");
    shell
        .environment()
        .putAll(
            Map.of(
                "RUN",
                JAVA + " -XX:TieredStopAtLevel=1 -cp " + CLASSES,
                "PROGRAM",
                "io.lcdkit.cli.WatchingIT$Program",
                "XDG_STATE_HOME",
                folder.toString(),
                "LC_ALL",
                "C.UTF-8"));
    shell.start().waitFor();
    return Files.readString(output);
  }

  @Test
  void theWindowPassesTypedCharactersOn() throws Exception {
    Files.writeString(
        folder.resolve("Typed.java"),
        """
        import io.lcdkit.*;
        public class Typed {
          public static void main(String[] none) throws Exception {
            try (Display lcd = Displays.open("hd44780-16x2@window")) {
              lcd.onKey(key -> System.out.println(key));
              lcd.onType(character -> System.out.println((char) character));
              lcd.print("Ready");
              Thread.sleep(60_000);
            }
          }
        }
        """);

    String output =
        script(
            "xvfb-run xdotool",
            """
        xvfb-run -a sh -ec '
          $RUN Typed.java >heard & program=$!
          xdotool search --sync --onlyvisible --name hd44780-16x2 >/dev/null
          sleep 1; xdotool key 4 x keydown Return sleep 1.5 keyup Return key 7
          until grep -q 7 heard; do sleep 0.1; done
          kill $program; paste -sd " " heard'
        """);

    assertThat(output).as("a held Enter is one SELECT").endsWith("4 x SELECT 7\n");
  }
}
