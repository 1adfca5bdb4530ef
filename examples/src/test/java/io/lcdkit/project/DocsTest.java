package io.lcdkit.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.bench.Scenario;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.mock.DisplayAssert;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.junit.LcdTest;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Providers;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true: its Java compiles, its specs open, and its links and figures hold. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  /** What a snippet may take for granted. */
  private static final String SURROUNDINGS =
      """
      import static io.lcdkit.mock.DisplayAssert.assertThat;
      import java.nio.file.*; import java.time.*; import java.util.*;
      import io.lcdkit.*; import io.lcdkit.graphics.*; import io.lcdkit.picture.*;
      import io.lcdkit.port.*; import io.lcdkit.spi.*; import io.lcdkit.text.*;
      import io.lcdkit.widget.*;
      import io.lcdkit.ui.*; import static io.lcdkit.ui.Views.*; import java.util.concurrent.atomic.*; import io.lcdkit.mock.*; import io.lcdkit.mock.junit.*;
      import io.lcdkit.mock.hd44780.*; import io.lcdkit.parallel.*; import io.lcdkit.parallel.gpio.*;
      import io.lcdkit.parallel.hd44780.*; import io.lcdkit.parallel.expander.*;
      import io.lcdkit.serial.backpack.*; import io.lcdkit.serial.link.*;
      class Snippet {
        MockDisplay lcd; com.pi4j.context.Context context;
        record StatusPage(Display lcd) { void show() {} }
      """;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsCompile(Path page, @TempDir Path classes) throws IOException {
    for (String snippet : find("(?s)```java\\n(.*?)```", page)) {
      if (snippet.startsWith("import ")) {
        continue; // A whole file, which .ci/check-packaging builds and runs.
      }
      compile(snippet, classes);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void specsOpenAndLinksLead(Path page) throws IOException {
    for (String spec :
        find(
            "(?<!--model )\\b((?:nhd-[a-z\\d]+|[a-z]+\\d+c?-\\d+x[a-z\\d-]+)@[\\w,=:/.-]*\\w)",
            page)) {
      MockDisplay.of(spec).close();
    }
    for (String link : find("(?:]\\(|src=\")([^)\"]+)", page)) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(find("(?m)^#+ (.*)", target))
            .as(link)
            .anyMatch(
                title ->
                    title
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-')
                        .equals(parts[1]));
      }
    }
  }

  @Test
  void theSystemdUnitsSpecOpens() throws IOException {
    assertThat(MockDisplay.of(find("SPEC=(\\S+)", Path.of("lcd-monitor.service")).get(0)).columns())
        .isEqualTo(20);
  }

  @Test
  void theSpecReferenceHasEveryModelAndOption() throws IOException {
    String reference = Files.readString(ROOT.resolve("docs/specs.md"));

    for (Model model :
        Providers.models().stream().filter(each -> !each.name().startsWith("example")).toList()) {
      assertThat(reference).contains("`" + model.name() + "`");
      Stream.concat(
              model.options().stream(),
              model.connections().stream().flatMap(connection -> connection.options().stream()))
          .forEach(
              option -> assertThat(reference).containsPattern("[` ]" + option.name() + "[`= ]"));
    }
  }

  @Test
  void thePerformancePageHasTodaysFigures() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/performance.md")).replaceAll(" +", " ");

    for (Scenario row : Scenario.ALL) {
      Scenario.Cost fast = row.measure("datasheet", Scenario.PORT_CALL);
      Scenario.Cost safe = row.measure("safe", Scenario.PORT_CALL);
      assertThat(page)
          .contains(
              String.format(
                  Locale.ROOT,
                  "| %s | %d | %.3f ms | %.3f ms |",
                  row.floor(),
                  fast.bytes(),
                  (double) fast.nanos() / 1e6,
                  (double) safe.nanos() / 1e6));
    }
  }

  private static List<String> find(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @LcdTest({"hd44780-20x4", "hd44780-16x2", "ssd1306-128x64"})
  void theManualsFrameHasAllFourSidesOrNone(MockDisplay lcd, @TempDir Path classes)
      throws Exception {
    compile(
        find("(?s)```java\\n(public record Framed.*?)```", ROOT.resolve("docs/own-views.md"))
            .get(0),
        classes);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Ui.on(lcd, Theme.fitted())
          .show(
              (View)
                  loader
                      .loadClass("Snippet$Framed")
                      .getConstructor(View.class)
                      .newInstance(Views.text("Hello")));
      lcd.advance(Duration.ZERO);
    }

    Bitmap dots = lcd.screen().dots();
    int right = lcd.width() - 1;
    int bottom = lcd.height() - 1;
    DisplayAssert.assertThat(lcd).contains("Hello");
    assertThat(
            List.of(
                dots.isDark(right / 2, 0),
                dots.isDark(right / 2, bottom),
                dots.isDark(0, bottom - 1),
                dots.isDark(right, 1)))
        .containsOnly(lcd.rows() > 2);
  }

  private static void compile(String snippet, Path classes) {
    boolean members = snippet.matches("(?s)(@|public ).*");
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("string:///Snippet.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public String getCharContent(boolean lenient) {
            return SURROUNDINGS
                + (members ? snippet : "void run() throws Exception {\n" + snippet + "}")
                + "}";
          }
        };
    StringWriter errors = new StringWriter();
    List<String> options =
        List.of(
            "-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, options, null, List.of(source))
                .call())
        .as("%s", errors)
        .isTrue();
  }
}
