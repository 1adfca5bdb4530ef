package io.lcdkit.ui.loop;

import io.lcdkit.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reports each failure of the application's code once, however often it comes again. */
public final class FailureLog {
  private static final int MOST_KINDS = 1000;

  private final Set<List<Object>> logged = ConcurrentHashMap.newKeySet();
  private final Display lcd;

  public FailureLog(Display lcd) {
    this.lcd = lcd;
  }

  public void report(String what, Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    List<Object> kind = List.of(failure.getClass(), tellingFrames(stack));
    // After many throws the JVM leaves the stack out, and the failure is then no new one.
    boolean known =
        stack.length == 0 && logged.stream().anyMatch(other -> other.get(0) == failure.getClass());
    if (!known && logged.size() < MOST_KINDS && logged.add(kind)) {
      lcd.report(what, failure);
    }
  }

  /** Runs the application's code, and reports what it throws. */
  public void guard(String what, Runnable code) {
    try {
      code.run();
    } catch (Throwable e) {
      report(what, e);
    }
  }

  /**
   * Returns the frames down to where the Ui called the application. Those below differ between
   * measuring, drawing and a key, though the fault is the same.
   */
  private static List<StackTraceElement> tellingFrames(StackTraceElement[] stack) {
    List<StackTraceElement> frames = new ArrayList<>();
    boolean inApplication = false;
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      boolean ours = type.startsWith("io.lcdkit.ui.");
      if ((ours && inApplication) || type.equals(DrawingLoop.class.getName())) {
        break;
      }
      inApplication |= !ours && !type.startsWith("java.") && !type.startsWith("jdk.");
      frames.add(frame);
    }
    return frames;
  }
}
