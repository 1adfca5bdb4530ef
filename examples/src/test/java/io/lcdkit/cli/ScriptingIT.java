package io.lcdkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Commands that follow one another, each in its own process, as cron runs them. */
@Timeout(300)
class ScriptingIT {
  private static final String SPEC = "t6963c-64x128@emulator";

  @TempDir Path home;

  @Test
  void twentyCommandsAtOnceLoseNoRow() throws Exception {
    String tall = "t6963c-160x64@emulator,rotate=90";
    List<Process> running = new ArrayList<>();
    for (int row = 0; row < 20; row++) {
      running.add(lcd(tall, "text", "--row", "" + row, "row " + row).start());
    }
    for (Process process : running) {
      assertThat(process.waitFor()).isZero();
    }

    assertThat(
            run(lcd(tall, "backlight", "on"))
                .lines()
                .skip(1)
                .limit(20)
                .map(line -> line.replace("│", "").strip()))
        .containsExactlyElementsOf(IntStream.range(0, 20).mapToObj(row -> "row " + row).toList());
    try (Stream<Path> files = Files.list(home.resolve(".local/state/lcdkit"))) {
      assertThat(files)
          .hasSize(2)
          .allMatch(file -> file.getFileName().toString().startsWith("emulated-"));
    }
  }

  @Test
  void plainTextNeedsNoHomeButARowSaysThatItDoes() throws Exception {
    home = Files.createFile(home.resolve("not a folder"));

    assertThat(run(lcd(SPEC, "text", "plain"))).startsWith("┌").contains("plain");
    assertThat(run(lcd(SPEC, "text", "--row", "1", "lost")))
        .startsWith("lcd: cannot keep the picture")
        .doesNotContain("lost");
  }

  private ProcessBuilder lcd(String spec, String... arguments) {
    ProcessBuilder lcd =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/lcd.jar")
            .redirectErrorStream(true);
    lcd.command().addAll(List.of(arguments));
    lcd.environment().remove("XDG_STATE_HOME");
    lcd.environment().remove("JAVA_TOOL_OPTIONS");
    lcd.environment().putAll(Map.of("HOME", home.toString(), "LCDKIT_DISPLAY", spec));
    return lcd;
  }

  private static String run(ProcessBuilder lcd) throws IOException {
    return new String(lcd.start().getInputStream().readAllBytes(), UTF_8);
  }
}
