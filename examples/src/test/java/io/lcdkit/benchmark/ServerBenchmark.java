package io.lcdkit.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lcdkit.server.Lcdproc;
import io.lcdkit.server.SocketClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Measures {@code lcd serve} beside LCDd. Each is a process that prints its 20x4 screens to a pipe.
 * The arguments are the path of lcd.jar and, for the ten-minute run, the word {@code soak}.
 */
public final class ServerBenchmark {
  private static final int UPDATES = 101;
  private static final int FLOOD = 5000;
  private static final int BATCH = 100;
  private static final int IDLE_SECONDS = 20;

  private ServerBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    String options = "-Xmx64m -XX:+UseSerialGC -XX:-UsePerfData -XX:TieredStopAtLevel=1";
    command.addAll(List.of(options.split(" ", -1)));
    List<String> bare = new ArrayList<>(command);
    bare.addAll(
        List.of(
            "-cp",
            arguments[0] + ":" + System.getProperty("java.class.path"),
            IdleServer.class.getName()));
    command.addAll(List.of("-jar", arguments[0], "serve", "-d", "hd44780-20x4@terminal"));
    command.addAll(List.of("--listen", "127.0.0.1:0"));
    Process ours = new ProcessBuilder(command).start();
    try {
      int port = Integer.parseInt(ours.errorReader().readLine().replaceFirst(".*:", ""));
      if (arguments.length > 1) {
        new Thread(() -> ours.inputReader().lines().forEach(unused -> {})).start();
        ServerSoak.measure(ours.toHandle(), port);
        return;
      }
      measure("lcd serve", ours, port);
    } finally {
      ours.toHandle().destroy();
    }
    Process idle = new ProcessBuilder(bare).start();
    try (SocketClient client = new SocketClient(Integer.parseInt(idle.errorReader().readLine()))) {
      client.ask("hello\nscreen_add s");
      measureScrolling("The server on a port that does nothing", idle, client);
    } finally {
      idle.destroy();
    }
    Path folder = Files.createTempDirectory("lcdd");
    try (Lcdproc lcdd = Lcdproc.start(folder, 125_000)) {
      measure("LCDd", lcdd.process(), lcdd.port());
    }
    Files.delete(folder.resolve("LCDd.conf"));
    Files.delete(folder);
  }

  private static void measure(String name, Process server, int port) throws Exception {
    BlockingQueue<String> rows = new LinkedBlockingQueue<>();
    Thread reader =
        new Thread(
            () ->
                server
                    .inputReader(ISO_8859_1)
                    .lines()
                    .filter(row -> row.contains("="))
                    .forEach(rows::add));
    reader.setDaemon(true);
    reader.start();
    try (SocketClient client = new SocketClient(port)) {
      client.ask("hello\nscreen_add s\nwidget_add s w string");
      Random pauses = new Random(1);
      long[] nanos = new long[UPDATES];
      for (int i = 0; i < UPDATES; i++) {
        Thread.sleep(pauses.nextInt(125));
        long sent = System.nanoTime();
        client.write(update(i));
        await(rows, i);
        nanos[i] = System.nanoTime() - sent;
      }
      Arrays.sort(nanos);
      System.out.printf("%s: an update takes %.1f ms%n", name, (double) nanos[UPDATES / 2] / 1e6);

      long sent = System.nanoTime();
      for (int first = UPDATES + 1; first <= UPDATES + FLOOD; first += BATCH) {
        client.ask(
            IntStream.range(first, first + BATCH)
                .mapToObj(ServerBenchmark::update)
                .collect(Collectors.joining()));
      }
      int screens = await(rows, UPDATES + FLOOD);
      System.out.printf(
          "%s: %d updates take %d ms and %d screens%n",
          name, FLOOD, (System.nanoTime() - sent) / 1_000_000, screens);
      System.out.printf("%s: %.2f%% of a core with a still screen%n", name, idlePercent(server));
      client.ask("widget_del s w");
      measureScrolling(name, server, client);
    }
    System.out.printf("%s: %.2f%% of a core with no client%n", name, idlePercent(server));
    System.out.printf("%s: %s resident%n", name, ServerSoak.resident(server.toHandle()));
  }

  private static void measureScrolling(String name, Process server, SocketClient client)
      throws Exception {
    client.ask("widget_add s t title\nwidget_set s t {A title that is too long for the row}");
    Thread.sleep(8000);
    System.out.printf("%s: %.2f%% of a core with a scrolling title%n", name, idlePercent(server));
  }

  private static String update(int number) {
    return "widget_set s w 1 1 =" + number + "=\n";
  }

  /** Waits for a number to show, and returns how many screens that took. */
  private static int await(BlockingQueue<String> rows, int number) throws InterruptedException {
    int screens = 1;
    while (!rows.take().contains("=" + number + "=")) {
      screens++;
    }
    return screens;
  }

  private static double idlePercent(Process server) throws InterruptedException {
    Thread.sleep(2000);
    double before = LumaBenchmark.millis(server);
    Thread.sleep(IDLE_SECONDS * 1000);
    return (LumaBenchmark.millis(server) - before) / (IDLE_SECONDS * 10);
  }
}
