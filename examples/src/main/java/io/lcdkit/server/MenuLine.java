package io.lcdkit.server;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.TextItem;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A client's item as a line of one of lcdkit's menus. */
final class MenuLine extends MenuItem {
  private static final List<String> CHECKS = List.of("off", "on", "gray");
  private static final int LONGEST_IPV6 = 39;

  private final MenuNode node;
  private final Consumer<MenuNode> onSelect;
  private final Runnable onSave;

  MenuLine(MenuNode node, Consumer<MenuNode> onSelect, Runnable onSave) {
    super("");
    this.node = node;
    this.onSelect = onSelect;
    this.onSave = onSave;
  }

  @Override
  public String label() {
    return Text.ofCells(node.get("text"));
  }

  @Override
  public String value() {
    return Text.ofCells(
        switch (node.type) {
          case MENU -> "→";
          case ACTION -> "";
          case RING -> choices().get(Math.floorMod(node.number("value"), choices().size()));
          case ALPHA -> typed().value();
          case CHECKBOX, SLIDER, NUMERIC, IP -> node.get("value");
        });
  }

  @Override
  public boolean isAccelerated() {
    return true;
  }

  @Override
  public Optional<Editor> select() {
    onSelect.accept(node);
    switch (node.type) {
      case MENU -> {}
      case ACTION -> node.tell("select");
      case CHECKBOX ->
          update(
              CHECKS.get(
                  (CHECKS.indexOf(node.get("value")) + 1)
                      % (node.is("allow_gray") || node.get("value").equals("gray") ? 3 : 2)));
      case RING -> update("" + Math.floorMod(node.number("value") + 1L, choices().size()));
      case SLIDER -> {
        return Optional.of(new Slider());
      }
      case NUMERIC -> {
        int least = node.number("minvalue");
        return Menu.number(
                "",
                least,
                Math.max(least, node.number("maxvalue")),
                1,
                () -> node.number("value"),
                value -> update("" + value))
            .select();
      }
      case ALPHA -> {
        return typed().select();
      }
      case IP -> {
        return node.is("v6")
            ? Menu.text("", () -> node.get("value"), this::update)
                .characters("0123456789abcdef:")
                .length(2, LONGEST_IPV6)
                .select()
            : Menu.address("", () -> node.get("value"), this::update).select();
      }
    }
    return Optional.empty();
  }

  private void update(String value) {
    node.set("value", value);
    node.tell("update");
    onSave.run();
  }

  private List<String> choices() {
    return List.of(node.get("strings").split("\t", -1));
  }

  private MenuItem typed() {
    String characters =
        (node.is("allow_caps") ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "")
            + (node.is("allow_noncaps") ? "abcdefghijklmnopqrstuvwxyz" : "")
            + (node.is("allow_numbers") ? "0123456789" : "")
            + Text.printable(node.get("allowed_extra"));
    int most = Math.max(1, node.number("maxlength"));
    TextItem item =
        Menu.text("", () -> node.get("value"), this::update)
            .characters(characters.isEmpty() ? " " : characters)
            .length(Math.min(most, node.number("minlength")), most);
    return node.get("password_char").isEmpty() ? item : item.masked();
  }

  /** The client hears of each step at once, and may itself set the value. */
  private final class Slider implements Editor {
    @Override
    public String current() {
      return node.get("value");
    }

    @Override
    public void step(int by) {
      long value = node.number("value") + (long) by * node.number("stepsize");
      node.set("value", "" + Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value)));
      node.tell(by > 0 ? "plus" : "minus");
    }

    @Override
    public int range() {
      int step = node.number("stepsize");
      return step == 0
          ? 0
          : (int) (((double) node.number("maxvalue") - node.number("minvalue")) / step);
    }

    @Override
    public void save() {
      onSave.run();
    }
  }
}
