package io.lcdkit.ui.loop;

import io.lcdkit.Display;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reports each failure of the application's code once, however often it comes again. */
public final class FailureLog {
  private static final int MOST_KINDS = 1000;
  private static final int TELLING_FRAMES = 6;

  private final Set<List<Object>> logged = ConcurrentHashMap.newKeySet();
  private final Display lcd;

  public FailureLog(Display lcd) {
    this.lcd = lcd;
  }

  public void report(String what, Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    List<Object> kind =
        List.of(
            failure.getClass(),
            // The first frames of a failed assertion are its library's, and the same for all.
            Arrays.asList(
                failure instanceof AssertionError
                    ? stack
                    : Arrays.copyOf(stack, Math.min(stack.length, TELLING_FRAMES))));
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
}
