package io.lcdkit.cli;

import static java.util.stream.Collectors.joining;

import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Setup;
import io.lcdkit.spi.Spec;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Says how to wire a spec. */
@Command(
    name = "wiring",
    description =
        "Draw the Pi's header with a spec's signals, and list the module's pins and warnings.",
    footer = "%nExample:%n  lcd wiring -d hd44780-16x2@gpio,rs=25,e=24,data=23:17:18:22")
final class WiringCommand implements Callable<Integer> {
  private static final List<String> HEADINGS =
      List.of("Module pin", "Signal", "Goes to", "Header pin");

  @Option(
      names = {"-d", "--display"},
      paramLabel = "SPEC",
      defaultValue = "${env:LCDKIT_DISPLAY}",
      description = "The module; a bare model gets its usual wiring (default: $LCDKIT_DISPLAY).")
  @Nullable String display;

  private final PrintWriter out;

  WiringCommand(Terminal terminal) {
    this.out = terminal.out();
  }

  @Override
  public Integer call() {
    Spec given = DisplayOptions.parse(display);
    Setup setup = Setup.of(given.port().isEmpty() ? Setup.suggestedWiring(given) : given);
    Header header = new Header(setup);
    Guide guide = setup.guide();
    out.println(setup.spec());
    out.println();
    header.drawing().forEach(out::println);
    out.println();
    printTable(rows(guide, header.signals()));
    out.println();
    Stream.concat(header.notes().stream(), guide.warnings().stream())
        .forEach(warning -> out.println("! " + warning));
    return Lcd.OK;
  }

  /** Lists the module's pins, and then any signal that goes to something else. */
  private static List<List<String>> rows(Guide guide, Map<String, Integer> signals) {
    List<List<String>> rows = new ArrayList<>();
    Map<String, Integer> left = new LinkedHashMap<>(signals);
    for (Guide.Pin pin : guide.pins()) {
      Integer bcm = left.remove(pin.signal());
      rows.add(
          bcm != null
              ? row(guide, pin.number(), pin.signal(), bcm)
              : List.of(pin.number(), pin.signal(), pin.otherwise(), ""));
    }
    left.forEach(
        (signal, bcm) ->
            rows.add(
                row(
                    guide,
                    signal.equals("BACKLIGHT")
                        ? "its transistor"
                        : signal.matches("UP|DOWN|SELECT|BACK|A|B|PUSH")
                            ? "a switch to ground"
                            : signal.matches("[RC][1-8]")
                                ? (signal.startsWith("R") ? "keypad row " : "keypad column ")
                                    + signal.charAt(1)
                                : "",
                    signal,
                    bcm)));
    return rows;
  }

  private static List<String> row(Guide guide, String pin, String signal, int bcm) {
    List<String> parts = guide.parts(signal);
    return List.of(
        pin,
        signal,
        "GPIO " + bcm + (parts.isEmpty() ? "" : ", through " + String.join(" and ", parts)),
        Header.pinOf(bcm) == 0 ? "none" : String.valueOf(Header.pinOf(bcm)));
  }

  private void printTable(List<List<String>> rows) {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(0, HEADINGS);
    int[] widths =
        IntStream.range(0, HEADINGS.size())
            .map(
                column ->
                    all.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    all.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    String format =
        IntStream.of(widths)
            .mapToObj(width -> "%-" + width + "s")
            .collect(joining(" | ", "| ", " |%n"));
    all.forEach(row -> out.printf(format, row.toArray()));
  }
}
