package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Editor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What has been added to an item by {@link MenuItem#unit} and its like. */
public record Traits(
    @Nullable Object id,
    BooleanSupplier shown,
    BooleanSupplier enabled,
    String unit,
    boolean live,
    boolean accelerated,
    @Nullable Supplier<?> label) {
  public static final Traits NONE =
      new Traits(null, () -> true, () -> true, "", false, false, null);

  public Traits withId(Object id) {
    return new Traits(requireNonNull(id, "id"), shown, enabled, unit, live, accelerated, label);
  }

  public Traits shownWhen(BooleanSupplier condition) {
    return new Traits(id, both(shown, condition), enabled, unit, live, accelerated, label);
  }

  public Traits enabledWhen(BooleanSupplier condition) {
    return new Traits(id, shown, both(enabled, condition), unit, live, accelerated, label);
  }

  public Traits withUnit(String more) {
    return new Traits(
        id, shown, enabled, unit + requireNonNull(more, "unit"), live, accelerated, label);
  }

  public Traits labelled(Supplier<?> changing, String first) {
    return new Traits(
        id == null ? first : id,
        shown,
        enabled,
        unit,
        live,
        accelerated,
        requireNonNull(changing, "label"));
  }

  public Traits asLive() {
    return new Traits(id, shown, enabled, unit, true, accelerated, label);
  }

  public Traits asAccelerated() {
    return new Traits(id, shown, enabled, unit, live, true, label);
  }

  /** Returns an editor that shows the unit, and that if live saves at every step. */
  public Editor appliedTo(Editor editor) {
    return new Editor() {
      @Override
      public String before() {
        return editor.before();
      }

      @Override
      public String current() {
        return editor.current() + (isWhole() ? unit : "");
      }

      @Override
      public String after() {
        return editor.after() + (isWhole() ? "" : unit);
      }

      @Override
      public void step(int by) {
        editor.step(by);
        if (live) {
          save();
        }
      }

      @Override
      public boolean type(int character) {
        boolean used = editor.type(character);
        if (live && used) {
          save();
        }
        return used;
      }

      @Override
      public int range() {
        return editor.range();
      }

      @Override
      public Outcome press(Key key) {
        Outcome outcome = editor.press(key);
        if (live && outcome == Outcome.CONTINUE) {
          save();
        }
        return outcome;
      }

      @Override
      public void save() {
        editor.save();
      }

      @Override
      public void cancel() {
        editor.cancel();
      }

      /** The unit of a value in one part stands inside the brackets with it. */
      private boolean isWhole() {
        return editor.before().isEmpty() && editor.after().isEmpty();
      }
    };
  }

  private static BooleanSupplier both(BooleanSupplier first, BooleanSupplier condition) {
    requireNonNull(condition, "condition");
    return () -> first.getAsBoolean() && condition.getAsBoolean();
  }
}
