package io.lcdkit.server;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The server's menu, whose lines are the clients' menus. It tells each client when the user enters
 * or leaves an item, and follows the items' links.
 */
final class ServerMenu implements View {
  private final Menu top;

  /**
   * The views of the menus on the way to the present one, so that each still has its selection on
   * the way back.
   */
  private final Map<MenuNode, Menu> visited = new HashMap<>();

  private boolean open;

  /**
   * The menu that shows, or the item that is being edited in it; null for the server's own menu.
   */
  private @Nullable MenuNode at;

  /** The menu that a client wants in place of the server's. */
  private @Nullable MenuNode main;

  // What the key that is being handled has done.
  private @Nullable MenuNode selected;
  private boolean saved;

  ServerMenu(List<Client> clients) {
    top =
        Menu.of(
            "Menu",
            () ->
                lines(
                    clients.stream().map(client -> client.menu).filter(MenuNode::exists).toList()));
  }

  boolean isOpen() {
    // An item may have been deleted, or its client may have gone.
    while (at != null && !at.exists()) {
      move(at.parent);
    }
    return open;
  }

  void open() {
    top.enter(true);
    open = true;
    if (main != null && main.exists()) {
      goTo(main);
    }
  }

  void setMain(MenuNode menu) {
    main = menu;
  }

  void forgetMainOf(Client client) {
    main = main != null && main.client.equals(client) ? null : main;
  }

  /** Shows a menu, or the menu that holds an item. An item that has an editor starts its edit. */
  void goTo(MenuNode node) {
    open = true;
    MenuNode menu = menuOf(node);
    boolean edits = node.type.compareTo(MenuNode.Type.SLIDER) >= 0;
    enter(edits ? node : menu);
    visited.remove(menu);
    if (edits) {
      view().open(node);
    } else {
      view().setSelection(node);
    }
  }

  @Override
  public void draw(Area area) {
    area.show(view());
  }

  @Override
  public boolean isEditing() {
    return view().isEditing();
  }

  @Override
  public boolean press(Key key, int repeats) {
    MenuNode before = at;
    selected = null;
    saved = false;
    boolean used = view().press(key, repeats);
    MenuNode item = selected;
    if (before != null && before.type != MenuNode.Type.MENU) {
      if (!isEditing()) {
        follow(
            before, saved ? before.get("next") : before.get("prev"), requireNonNull(before.parent));
      }
    } else if (item != null && item.type == MenuNode.Type.MENU) {
      goTo(item);
    } else if (item != null && isEditing()) {
      move(item);
    } else if (item != null && !item.get("next").isEmpty()) {
      follow(item, item.get("next"), requireNonNull(item.parent).parent);
    } else if (!used && key != Key.UP && key != Key.DOWN) {
      if (before == null) {
        close();
      } else {
        follow(before, before.get("prev"), before.parent);
      }
    }
    return true;
  }

  /** Goes where an item's {@code next} or {@code prev} leads. */
  private void follow(MenuNode from, String target, @Nullable MenuNode onClose) {
    Optional<MenuNode> named = from.client.menu.find(target);
    if (named.isPresent()) {
      goTo(named.get());
    } else if (target.equals(MenuNode.STAY)) {
      move(menuOf(from));
    } else if (target.equals(MenuNode.QUIT)
        || (main != null && menuOf(from).equals(main) && !main.equals(onClose))) {
      close();
    } else {
      move(onClose);
    }
  }

  private void close() {
    move(null);
    open = false;
  }

  private void move(@Nullable MenuNode to) {
    if (!Objects.equals(at, to)) {
      enter(to);
    }
  }

  /** The client hears that the user has left and entered, even if the place is the same. */
  private void enter(@Nullable MenuNode to) {
    MenuNode from = at;
    if (from != null) {
      if (from.type != MenuNode.Type.MENU) {
        view().leave();
      }
      from.tell("leave");
    }
    at = to;
    visited.keySet().removeIf(menu -> to == null || menu.withDescendants().noneMatch(to::equals));
    if (to != null) {
      to.tell("enter");
    }
  }

  private Menu view() {
    return at == null
        ? top
        : visited.computeIfAbsent(
            menuOf(at),
            menu -> Menu.of(Text.ofCells(menu.get("text")), () -> lines(menu.children)));
  }

  /** A hidden item shows while it is edited, which is how clients make prompts. */
  private List<MenuItem> lines(List<MenuNode> nodes) {
    return nodes.stream()
        .filter(node -> node.equals(at) || !node.is("is_hidden"))
        .map(this::line)
        .toList();
  }

  private MenuItem line(MenuNode node) {
    return new MenuLine(node, chosen -> selected = chosen, () -> saved = true).id(node);
  }

  private static MenuNode menuOf(MenuNode node) {
    return node.type == MenuNode.Type.MENU ? node : requireNonNull(node.parent);
  }
}
