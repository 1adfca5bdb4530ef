package io.lcdkit.engine;

import java.util.function.Supplier;

/** An application's code that fails, outside the packages of the Ui. */
public final class Faults {
  /** Two faults whose stacks begin alike, deep in the JDK. */
  public static final Supplier<String> FIRST = () -> format("%d", 1.5);

  public static final Supplier<String> SECOND = () -> format("%d", 2.5);

  private Faults() {}

  /** Throws anything, as code in another language can. */
  @SuppressWarnings({"unchecked", "DoNotCallSuggester"})
  public static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String form, Object number) {
    return form.formatted(number);
  }
}
