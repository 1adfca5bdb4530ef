package io.lcdkit.benchmark;

import com.sun.management.OperatingSystemMXBean;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.bench.Workload;
import io.lcdkit.port.Clock;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the figures that depend on the host: those on the real clock, then JMH's. */
public final class HostBenchmarks {
  private static final String SPEC = "hd44780-20x4@emulator,timing=datasheet";

  private HostBenchmarks() {}

  public static void main(String[] arguments) throws RunnerException, InterruptedException {
    try (Display lcd = Displays.open(SPEC, new IdlePort(Clock.system()))) {
      long idleFrom = processNanos();
      Thread.sleep(5000);
      System.out.printf(
          "Idle for 5 s: %d ms of processor time in the whole JVM%n",
          (processNanos() - idleFrom) / 1_000_000);

      long real = Workload.ALL_CELLS.medianNanos(lcd, 501);
      long virtual = Workload.ALL_CELLS.medianNanos(Displays.open(SPEC), 3);
      System.out.printf(
          "20x4 repaint on the real clock: %.3f ms, %.3f times its virtual time%n",
          (double) real / 1e6, (double) real / (double) virtual);
    }

    long from = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < 500; i++) {
      Clock.system().sleepUntil(Clock.system().nanos() + 1_640_000);
    }
    long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - from;
    System.out.printf("A 1.64 ms wait: %d us of processor time%n", used / 500_000);

    ControlLoop.measure();
    new Runner(
            new OptionsBuilder()
                .include(FrameBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .build())
        .run();
  }

  static long processNanos() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
  }
}
