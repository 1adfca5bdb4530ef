package io.lcdkit.parallel.gpio;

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
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A Pi4J output for each line. */
final class Pi4jPins implements PinGroup {
  private final Wiring wiring;
  private final List<String> lines;
  private final Clock clock;
  private final List<DigitalOutput> outputs = new ArrayList<>();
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

  void claim(Context context, IntUnaryOperator numbering) {
    for (Wiring.Line line : wiring.lines()) {
      String id = "lcdkit-gpio-" + line.pin();
      try {
        outputs.add(
            context.create(
                DigitalOutput.newConfigBuilder(context)
                    .id(id)
                    .address(numbering.applyAsInt(line.pin()))
                    .initial(DigitalState.getState(line.idleHigh()))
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
          outputs.get(i).state(DigitalState.getState((next >> i & 1) != 0));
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
