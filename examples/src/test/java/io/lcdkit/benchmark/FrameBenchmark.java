package io.lcdkit.benchmark;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.bench.Workload;
import io.lcdkit.mock.Emulator;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The processor time and allocation of a frame in which everything changes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class FrameBenchmark {
  @Param({"hd44780-20x4", "nhd-0420d3z", "nhd-160128wg", "nhd-12232dz", "emulated nhd-160128wg"})
  public String module;

  private Display lcd;
  private List<Consumer<Canvas>> frames;
  private int phase;

  @Setup
  public void open() {
    lcd =
        module.startsWith("emulated")
            ? Emulator.of(module.replace("emulated", "")).open()
            : Displays.open(module + "@emulator", new IdlePort(new InstantClock()));
    Workload workload = lcd.isGraphic() ? Workload.ALL_DOTS : Workload.ALL_CELLS;
    frames = List.of(workload.frame(lcd.geometry(), 0), workload.frame(lcd.geometry(), 1));
  }

  @Benchmark
  public void frame() {
    phase ^= 1;
    lcd.frame(frames.get(phase));
  }

  /** A clock on which waiting is free. */
  private static final class InstantClock implements Clock {
    private long now;

    @Override
    public long nanos() {
      return now;
    }

    @Override
    public void sleepUntil(long deadline) {
      now = Math.max(now, deadline);
    }

    @Override
    public Ticker every(Duration period, Runnable task) {
      throw new UnsupportedOperationException();
    }
  }
}
