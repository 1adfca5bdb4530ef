package io.lcdkit.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Measures {@link PlayerScreen} beside the same screen in Debian's luma.oled. The arguments are the
 * path of lcd.jar and, to leave out the long runs, the word {@code start}.
 */
public final class LumaBenchmark {
  private static final String STILL = "Blue in Green";
  private static final String SCROLLING = "Concerto for Two Violins in D minor, second movement";
  private static final int STARTS = 11;
  private static final int SETTLING_SECONDS = 10;
  private static final int STEADY_SECONDS = 20;

  private LumaBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory("luma");
    Path program = folder.resolve("player.jar");
    Path list = folder.resolve("player.list");
    Path archive = folder.resolve("player.jsa");
    Path classes =
        Path.of(PlayerScreen.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    // An archive takes classes only from jars.
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            program.toString(),
            "-C",
            classes.toString(),
            "io/lcdkit/benchmark");
    String java = System.getProperty("java.home") + "/bin/java";
    String classPath = arguments[0] + ":" + program;
    String main = "-cp " + classPath + " " + PlayerScreen.class.getName();
    String tuned = java + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx32m -XX:-UsePerfData ";
    Process rehearsal = start(tuned + "-XX:DumpLoadedClassList=" + list + " " + main, SCROLLING);
    open(rehearsal, 'm');
    open(rehearsal, 'q');
    rehearsal.getOutputStream().close();
    rehearsal.waitFor();
    new ProcessBuilder(
            java,
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + list,
            "-XX:SharedArchiveFile=" + archive,
            "-cp",
            classPath)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();

    Map<String, String> commands = new LinkedHashMap<>();
    commands.put("luma", "/usr/bin/python3 " + classes.resolve("benchmark/player.py"));
    commands.put("plain", java + " " + main);
    commands.put("tuned", tuned + "-XX:SharedArchiveFile=" + archive + " " + main);
    compareStarts(commands);
    if (arguments.length == 1) {
      compareSteady(commands, "Still", STILL);
      compareSteady(commands, "The name scrolls", SCROLLING);
    }
    for (Path file : List.of(program, list, archive, folder)) {
      Files.delete(file);
    }
  }

  private static void compareStarts(Map<String, String> commands) throws Exception {
    Map<String, List<Double>> first = new LinkedHashMap<>();
    Map<String, List<Double>> opening = new TreeMap<>();
    for (int run = 0; run < STARTS; run++) {
      for (String name : commands.keySet()) {
        for (char letter : name.equals("luma") ? new char[1] : new char[] {'m', 'q'}) {
          Process process = start(commands.get(name), STILL);
          first.computeIfAbsent(name, key -> new ArrayList<>()).add(millis(process));
          if (letter != 0) {
            opening
                .computeIfAbsent(
                    name + (letter == 'm' ? ", menu" : ", question"), key -> new ArrayList<>())
                .add(open(process, letter));
          }
          process.destroyForcibly().waitFor();
        }
      }
    }
    first.forEach(
        (name, all) ->
            print("Up to the first screen", name, median(all), median(first.get("luma")), ""));
    opening.forEach(
        (name, all) -> System.out.printf("The first opening, %s: %.0f ms%n", name, median(all)));
  }

  /** The programs hardly load the machine, so they run side by side. */
  private static void compareSteady(Map<String, String> commands, String what, String song)
      throws Exception {
    Map<String, Process> running = new LinkedHashMap<>();
    for (String name : commands.keySet()) {
      running.put(name, start(commands.get(name), song));
    }
    Map<String, Double> used = new HashMap<>();
    Thread.sleep(SETTLING_SECONDS * 1000);
    running.forEach((name, process) -> used.put(name, millis(process)));
    Thread.sleep(STEADY_SECONDS * 1000);
    used.replaceAll((name, before) -> millis(running.get(name)) - before);
    for (String name : running.keySet()) {
      print(
          what,
          name,
          used.get(name),
          used.get("luma"),
          ", " + ServerSoak.resident(running.get(name).toHandle()) + " resident");
      running.get(name).destroyForcibly();
    }
  }

  /** Returns a process once it has shown its first screen. */
  private static Process start(String command, String song) throws IOException {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.add(song);
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requireNonNull(process.inputReader().readLine(), command);
    return process;
  }

  private static double open(Process process, char letter) throws IOException {
    process.getOutputStream().write(letter);
    process.getOutputStream().flush();
    return Double.parseDouble(process.inputReader().readLine()) / 1000;
  }

  /**
   * Returns the processor time of a process. The scheduler's count lacks the threads that have
   * ended, and the process's own is rounded down to 10 ms, so the greater is the better.
   */
  static double millis(Process process) {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
      double nanos = 0;
      for (Path thread : threads.toList()) {
        nanos += Double.parseDouble(Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]);
      }
      return Math.max(
          nanos / 1e6, (double) process.info().totalCpuDuration().orElseThrow().toMillis());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double median(List<Double> all) {
    return all.stream().sorted().toList().get(all.size() / 2);
  }

  private static void print(String what, String name, double millis, double lumas, String more) {
    System.out.printf(
        "%s, %s: %.0f ms, %.2f times luma's%s%n", what, name, millis, millis / lumas, more);
  }
}
