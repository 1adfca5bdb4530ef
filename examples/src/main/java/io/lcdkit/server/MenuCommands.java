package io.lcdkit.server;

/** The commands about a client's menu. A client can name only its own items. */
final class MenuCommands {
  private static final int ANY = Integer.MAX_VALUE;

  private final ServerMenu serverMenu;

  MenuCommands(ServerMenu serverMenu) {
    this.serverMenu = serverMenu;
  }

  void addItem(Client client, Command command) {
    if (client.name == null) {
      throw new Refusal("Name the client first, with client_set -name");
    }
    command.require(3, ANY, "MENU ITEM TYPE [TEXT] [-OPTION VALUE ...]");
    MenuNode menu = command.get(1).isEmpty() ? client.menu : item(client, command.get(1));
    if (client.menu.find(command.get(2)).isPresent()) {
      throw new Refusal("There is an item " + command.get(2) + " already");
    }
    MenuNode item = new MenuNode(client, command.get(2), MenuNode.Type.of(command.get(3)), menu);
    Limits.requireRoom(menu.depth(), Limits.NESTING, "menus within one another");
    Limits.requireRoom(
        (int) client.menu.withDescendants().count() - 1, Limits.MENU_ITEMS, "menu items");
    menu.children.add(item);
    boolean hasText = command.size() > 4 && !command.get(4).startsWith("-");
    item.set("text", hasText ? command.get(4) : "");
    setOptions(item, command, hasText ? 5 : 4);
  }

  void deleteItem(Client client, Command command) {
    command.require(2, 2, "MENU ITEM");
    MenuNode item = itemIn(client, command);
    if (item.parent == null) {
      throw new Refusal("A client's own menu goes with its last item");
    }
    item.parent.children.remove(item);
    client.succeed();
  }

  void setItem(Client client, Command command) {
    command.require(3, ANY, "MENU ITEM -OPTION VALUE ...");
    setOptions(itemIn(client, command), command, 3);
  }

  void goTo(Client client, Command command) {
    command.require(1, 2, "ITEM [PREVIOUS]");
    MenuNode item = menuOrItem(client, command.get(1));
    if (command.size() > 2) {
      client.attempt(() -> item.set("prev", command.get(2)));
    }
    serverMenu.goTo(item);
    client.succeed();
  }

  void setMain(Client client, Command command) {
    command.require(1, 1, "MENU");
    if (command.get(1).equals("_main_") || (command.get(1).isEmpty() && !client.menu.exists())) {
      serverMenu.forgetMainOf(client);
    } else {
      serverMenu.setMain(menuOrItem(client, command.get(1)));
    }
    client.succeed();
  }

  /**
   * Refuses each word that it cannot use, and then answers with a success all the same, as LCDd
   * does.
   */
  private static void setOptions(MenuNode item, Command command, int first) {
    for (int at = first; at < command.size(); at++) {
      String option = command.option(at);
      if (!command.get(at).startsWith("-") || !item.has(option)) {
        item.client.refuse("This type of item has no option " + command.get(at));
      } else if (++at == command.size()) {
        item.client.refuse("The last option lacks its value");
      } else {
        String value = command.get(at);
        try {
          item.set(option, value);
        } catch (Refusal refusal) {
          item.client.refuse(String.valueOf(refusal.getMessage()));
          // LCDd takes a wrong result for the next option.
          at -= option.equals("menu_result") ? 1 : 0;
        }
      }
    }
    item.client.succeed();
  }

  /**
   * Returns the item that a command names after its menu. The menu must exist, but need not hold
   * it.
   */
  private static MenuNode itemIn(Client client, Command command) {
    MenuNode unused = menuOrItem(client, command.get(1));
    return item(client, command.get(2));
  }

  private static MenuNode menuOrItem(Client client, String id) {
    return id.isEmpty() && client.menu.exists() ? client.menu : item(client, id);
  }

  private static MenuNode item(Client client, String id) {
    return id.equals(client.menu.id) && client.menu.exists()
        ? client.menu
        : client.menu.find(id).orElseThrow(() -> unknown(id));
  }

  private static Refusal unknown(String id) {
    return new Refusal("There is no menu item \"" + id + "\"");
  }
}
