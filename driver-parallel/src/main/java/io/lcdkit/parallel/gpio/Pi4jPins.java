package io.lcdkit.parallel.gpio;

import static java.util.Objects.requireNonNull;

import com.pi4j.context.Context;
import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** A Pi4J output for each line. */
final class Pi4jPins implements PinGroup {
  private final Wiring wiring;
  private final List<String> lines;
  private final Clock clock;
  private final Map<Integer, DigitalOutput> outputs = new HashMap<>();
  private final Deque<Closeable> closers = new ArrayDeque<>();
  private int levels;

  Pi4jPins(Wiring wiring, Clock clock) {
    this.wiring = wiring;
    this.lines = wiring.names();
    this.clock = clock;
    this.levels = wiring.idleLevels();
  }

  /** Returns an error that gives the root cause, which Pi4J wraps several times. */
  static DeviceException failure(String verb, Wiring wiring, Throwable e) {
    Throwable root = e;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = "Pi4J cannot %s the GPIO lines %s: %s".formatted(verb, wiring, root);
    return e instanceof LinkageError
        ? new DeviceException(
            Reason.UNAVAILABLE,
            message
                + "; its linuxfs plugin is absent or of another version, and the gpio port needs none",
            e)
        : new DeviceException(Reason.IO, message, e);
  }

  /** Adds a step to closing. The steps run in reverse order. */
  void onClose(Closeable step) {
    closers.push(step);
  }

  /**
   * Claims the lines through a provider that drives each low at first. An AX6120 takes a low E for
   * a read while RST is low, so its E1 and E2 stay high until then. As they fall, it sets column 0.
   */
  void claimStartingLow(Context context, IntUnaryOperator numbering) {
    if (lines.containsAll(List.of("A0", "RST", "E1", "E2"))) {
      levels |= 1 << lines.indexOf("E1") | 1 << lines.indexOf("E2");
    }
    claim(context, numbering);
    write(wiring.idleLevels());
  }

  void claim(Context context, IntUnaryOperator numbering) {
    for (Wiring.Line line :
        wiring.lines().stream()
            .sorted(Comparator.comparing(each -> each.name().equals("RST")))
            .toList()) {
      int index = lines.indexOf(line.name());
      String id = "lcdkit-gpio-" + line.pin();
      try {
        outputs.put(
            index,
            context.create(
                DigitalOutput.newConfigBuilder(context)
                    .id(id)
                    .address(numbering.applyAsInt(line.pin()))
                    .initial(DigitalState.getState((levels >> index & 1) != 0))
                    .build()));
      } catch (IOAlreadyExistsException e) {
        throw Chips.inUse(line, "another part of this Pi4J context");
      }
      onClose(
          () -> {
            if (!context.isShutdown()) {
              context.shutdown(id);
            }
          });
    }
  }

  @Override
  public List<String> lines() {
    return lines;
  }

  @Override
  public void write(int next) {
    if (closers.isEmpty()) {
      throw new IllegalStateException("the pins are closed");
    }
    try {
      for (int i = 0; i < outputs.size(); i++) {
        if (((levels ^ next) >> i & 1) != 0) {
          requireNonNull(outputs.get(i)).state(DigitalState.getState((next >> i & 1) != 0));
          levels ^= 1 << i;
        }
      }
    } catch (RuntimeException | LinkageError e) {
      throw failure("set", wiring, e);
    }
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void close() {
    if (!closers.isEmpty()) {
      try {
        closers.pop().close();
      } catch (IOException | RuntimeException | LinkageError e) {
        throw failure("free", wiring, e);
      } finally {
        close();
      }
    }
  }
}
