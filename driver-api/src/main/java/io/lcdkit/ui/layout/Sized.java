package io.lcdkit.ui.layout;

import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** A view with another size in its layout. */
public final class Sized extends Wrapper {
  /** The most lines, letters or shares that can be asked for. */
  public static final int MOST = 1024;

  private final UnaryOperator<Measure> question;
  private final BiFunction<Extent, Measure, Extent> change;

  public Sized(View view, BiFunction<Extent, Measure, Extent> change) {
    this(view, UnaryOperator.identity(), change);
  }

  private Sized(
      View view, UnaryOperator<Measure> question, BiFunction<Extent, Measure, Extent> change) {
    super(view);
    this.question = question;
    this.change = change;
  }

  /** Returns a view with just the room for its content. */
  public static View fitting(View view) {
    return new Sized(
        view, Measure::aboutContent, (own, asked) -> own.resized(own.least(), own.least()));
  }

  @Override
  public Extent extent(Measure asked) {
    return asked.alongLayout()
        ? change.apply(Layout.extentOf(inner, question.apply(asked)), asked)
        : Layout.extentOf(inner, asked);
  }
}
