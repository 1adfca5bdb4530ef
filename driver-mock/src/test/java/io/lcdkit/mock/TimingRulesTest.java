package io.lcdkit.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.mock.chip.Violation;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each limit, from the datasheets: met exactly or with 1 ns to spare it passes, 1 ns short it
 * fails.
 */
class TimingRulesTest {
  private static final long AMPLE = 5_000_000;

  private record Rule(String model, String symbol, long limit, BiConsumer<Host, Long> script) {
    @Override
    public String toString() {
      return model + " " + symbol + " " + limit;
    }
  }

  static Stream<Rule> rules() {
    return Stream.of(
            enableBus(
                "hd44780-16x2",
                "RS",
                "E",
                "tcycE PWEH tAS tAH tDSW tH tDDR tDHR",
                500,
                230,
                40,
                10,
                80,
                10,
                160,
                5),
            enableBus(
                "nhd-0440wh",
                "RS",
                "E2",
                "tcycE PWEH tAS tAH tDSW tH tDDR tDHR",
                400,
                150,
                30,
                10,
                40,
                10,
                100,
                20),
            enableBus(
                "nhd-c0220aa",
                "RS",
                "E",
                "tCYCE tWHE tAS tAH tDS tDHW tRD tDHR",
                500,
                300,
                60,
                10,
                100,
                10,
                190,
                20),
            enableBus(
                "nhd-12232dz",
                "A0",
                "E2",
                "tcyc tcc taw tah tds tdh tacc tch",
                1000,
                200,
                20,
                10,
                80,
                10,
                90,
                60),
            executionTimes("hd44780-16x2", "E", 37_000, 37_000, 1_520_000),
            executionTimes("nhd-0440wh", "E2", 39_000, 43_000, 1_530_000),
            executionTimes("nhd-c0220aa", "E", 40_000, 40_000, 1_640_000),
            Stream.of(
                new Rule(
                    "nhd-c0220aa",
                    "tAS",
                    100,
                    (host, t) ->
                        host.write(false, "E", 0x28).flip("RS").after(t).pulse(1000, "E"))),
            t6963c())
        .flatMap(rules -> rules);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aLimitHoldsToTheNanosecond(Rule rule) {
    assertThat(run(rule, rule.limit() + 1)).isEmpty();
    assertThat(run(rule, rule.limit())).isEmpty();
    assertThat(run(rule, rule.limit() - 1))
        .singleElement()
        .returns(rule.symbol(), Violation::rule)
        .returns(rule.limit() - 1, Violation::measured)
        .returns(rule.limit(), Violation::limit);
  }

  @Test
  void theHd44780NeedsFifteenMillisecondsAfterPowerOn() {
    assertThat(new Host("hd44780-16x2", 14_999_000, "RS", "E").pulse(1000, "E").brokenRules())
        .isEmpty();
    assertThat(new Host("hd44780-16x2", 14_998_999, "RS", "E").pulse(1000, "E").module.violations())
        .singleElement()
        .hasToString(
            "violation at 14999999 ns: power-on 14999999 ns < 15000000 ns (accessed too soon after power-on)");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 100000000",
    "41, 100000",
    "fe41, 100000",
    "fe42, 100000",
    "fe4500, 100000",
    "fe46, 1500000",
    "fe47, 1500000",
    "fe48, 1500000",
    "fe49, 100000",
    "fe4a, 100000",
    "fe4b, 100000",
    "fe4c, 100000",
    "fe4e, 100000",
    "fe51, 1500000",
    "fe5220, 500000",
    "fe5304, 100000",
    "fe54000000000000000000, 200000",
    "fe55, 100000",
    "fe56, 100000",
    "fe6104, 3000000",
    "fe6250, 3000000",
    "fe70, 4000000",
    "fe71, 10000000",
    "fe72, 4000000"
  })
  void theBackpackNeedsEachTabledTime(String bytes, long limit) {
    assertThat(nextByteAfter(bytes, limit)).isEmpty();
    assertThat(nextByteAfter(bytes, limit - 1)).singleElement().returns(limit, Violation::limit);
  }

  /** Sends bytes over a slow UART, and then one over SPI, which arrives 90 µs after its call. */
  private static List<Violation> nextByteAfter(String hex, long gap) {
    Emulator module = Emulator.of("nhd-0420d3z");

    ByteLink link = module.port().openLink(new Endpoint.Uart("none", 9600));
    ByteLink fast = module.port().openLink(new Endpoint.Spi(0, 0, 3, 100_000));
    byte[] bytes = HexFormat.of().parseHex(hex);
    if (bytes.length > 0) {
      module.clock().advance(Duration.ofSeconds(1));
      link.write(bytes, 0, bytes.length);
    }
    module.clock().advance(Duration.ofNanos(gap - 90_000));
    fast.write(new byte[] {(byte) 0xFE}, 0, 1);
    return module.violations();
  }

  private static List<Violation> run(Rule rule, long time) {
    String controls =
        switch (rule.model()) {
          case "nhd-160128wg" -> "CD WR RD RST";
          case "nhd-12232dz" -> "A0 RW E1 E2";
          case "nhd-0440wh" -> "RS RW E1 E2";
          default -> "RS RW E";
        };
    Host host = new Host(rule.model(), controls.split(" ", -1));
    rule.script().accept(host, time);
    return host.module.violations();
  }

  private static Stream<Rule> enableBus(
      String model, String select, String e, String symbols, int... limits) {
    List<BiConsumer<Host, Long>> scripts =
        List.of(
            // Status reads, which may follow each other at once.
            (host, t) ->
                host.turnRound()
                    .flip("RW")
                    .after(AMPLE)
                    .pulse(limits[1], e)
                    .after(t - limits[1])
                    .pulse(1000, e),
            (host, t) -> host.pulse(t, e),
            (host, t) -> host.flip(select).after(t).pulse(1000, e),
            (host, t) -> host.pulse(1000, e).after(t).flip(select),
            (host, t) -> host.flip(e).after(1000).data(0x06).after(t).flip(e),
            (host, t) -> host.pulse(1000, e).after(t).data(0x06),
            (host, t) -> host.turnRound().flip("RW").after(AMPLE).flip(e).after(t).sample(),
            (host, t) ->
                host.turnRound().flip("RW").after(AMPLE).pulse(1000, e).after(t).turnRound());
    return IntStream.range(0, limits.length)
        .mapToObj(i -> new Rule(model, symbols.split(" ", -1)[i], limits[i], scripts.get(i)));
  }

  private static Stream<Rule> executionTimes(
      String model, String e, int instruction, int data, int clear) {
    return Stream.of(
        new Rule(model, "busy", instruction, (host, t) -> twice(host.data(0x06), e, t)),
        new Rule(model, "busy", data, (host, t) -> twice(host.flip("RS").data('A'), e, t)),
        new Rule(model, "busy", clear, (host, t) -> twice(host.data(0x01), e, t)),
        new Rule(model, "busy", clear, (host, t) -> twice(host.data(0x02), e, t)));
  }

  private static Stream<Rule> t6963c() {
    String model = "nhd-160128wg";
    return Stream.of(
        new Rule(model, "tWR", 80, (host, t) -> host.pulse(t, "WR")),
        new Rule(
            model, "tRD", 80, (host, t) -> host.turnRound().flip("CD").after(AMPLE).pulse(t, "RD")),
        new Rule(
            model,
            "tCDS",
            100,
            (host, t) -> host.data(0x90).flip("WR").after(1000).flip("CD").after(t).flip("WR")),
        new Rule(model, "tCDH", 10, (host, t) -> host.pulse(1000, "WR").after(t).flip("CD")),
        new Rule(
            model, "tDS", 80, (host, t) -> host.flip("WR").after(1000).data(1).after(t).flip("WR")),
        new Rule(model, "tDH", 40, (host, t) -> host.pulse(1000, "WR").after(t).data(1)),
        new Rule(
            model, "tACC", 150, (host, t) -> host.turnRound().flip("CD", "RD").after(t).sample()),
        new Rule(
            model,
            "tOH",
            50,
            (host, t) -> host.turnRound().flip("CD").pulse(1000, "RD").after(t).turnRound()),
        new Rule(model, "busy", 4071, (host, t) -> twice(host, "WR", t)),
        new Rule(model, "busy", 8142, (host, t) -> twice(host.flip("CD").data(0x90), "WR", t)),
        new Rule(model, "RESET", 1272, (host, t) -> host.pulse(t, "RST")));
  }

  private static void twice(Host host, String strobe, long apart) {
    host.after(AMPLE).pulse(1000, strobe).after(apart - 1000).pulse(1000, strobe);
  }
}
