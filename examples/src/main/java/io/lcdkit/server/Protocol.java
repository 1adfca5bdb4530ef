package io.lcdkit.server;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the clients' commands. Whoever calls it, or draws what it holds, has its lock. */
final class Protocol {
  private static final int ANY = Integer.MAX_VALUE;

  /** The commands that can make a client store more text. */
  private static final Pattern STORING = Pattern.compile(".*_(add|set).*");

  final List<Client> clients = new ArrayList<>();
  final Rotation rotation = new Rotation();
  final ServerMenu menu = new ServerMenu(clients);

  private final Geometry glass;
  private final Map<String, BiConsumer<Client, Command>> commands = new HashMap<>();
  private final Set<String> storing;

  /**
   * Creates the protocol for a module.
   *
   * @param description the answer to {@code info}
   */
  Protocol(Geometry glass, String description) {
    this.glass = glass;
    ScreenCommands screens = new ScreenCommands(rotation, glass);
    MenuCommands menus = new MenuCommands(menu);
    commands.put("hello", this::hello);
    commands.put("bye", (client, command) -> client.leaving = true);
    commands.put("noop", (client, command) -> client.send("noop complete"));
    commands.put("info", (client, command) -> info(client, command, description));
    commands.put("sleep", Protocol::sleep);
    commands.put("test_func", Protocol::echo);
    commands.put("output", Protocol::output);
    commands.put("backlight", Protocol::backlight);
    commands.put("client_set", Protocol::setClient);
    commands.put("client_add_key", this::addKeys);
    commands.put("client_del_key", Protocol::deleteKeys);
    commands.put("screen_add", screens::addScreen);
    commands.put("screen_del", screens::deleteScreen);
    commands.put("screen_set", screens::setScreen);
    commands.put("key_add", screens::addKeys);
    commands.put("key_del", screens::deleteKeys);
    commands.put("widget_add", screens::addWidget);
    commands.put("widget_del", screens::deleteWidget);
    commands.put("widget_set", screens::setWidget);
    commands.put("menu_add_item", menus::addItem);
    commands.put("menu_del_item", menus::deleteItem);
    commands.put("menu_set_item", menus::setItem);
    commands.put("menu_goto", menus::goTo);
    commands.put("menu_set_main", menus::setMain);
    storing =
        commands.keySet().stream().filter(STORING.asMatchPredicate()).collect(Collectors.toSet());
  }

  /** Admits a client, and returns what takes its bytes. */
  LineReader connect(Client client) {
    clients.add(client);
    return new LineReader(
        new LineReader.Listener() {
          @Override
          public void line(String text, @Nullable Charset charset) {
            client.charset = charset == null ? client.charset : charset;
            if (!client.leaving) {
              client.attempt(() -> carryOut(client, Command.parse(text)));
            }
          }

          @Override
          public void tooLong() {
            client.refuse("A line may have at most " + Limits.LINE_BYTES + " bytes");
          }
        });
  }

  /** Forgets a client, with its screens, keys and menu. */
  void disconnect(Client client) {
    clients.remove(client);
    List.copyOf(client.screens).forEach(rotation::remove);
    client.menu.children.clear();
    menu.forgetMainOf(client);
  }

  /** Sends a key to the client that has asked for it, and returns false if none has. */
  boolean offer(String key) {
    Optional<Screen> screen = rotation.showing();
    Optional<Client> owner =
        clients.stream().filter(client -> client.keys.getOrDefault(key, false)).findFirst();
    if (owner.isEmpty() && screen.isPresent() && screen.get().keys.contains(key)) {
      screen.get().client.send("key " + key + " " + screen.get().id);
      return true;
    }
    Optional<Client> taker =
        owner.or(
            () -> screen.map(shown -> shown.client).filter(client -> client.keys.containsKey(key)));
    taker.ifPresent(client -> client.send("key " + key));
    return taker.isPresent();
  }

  private void carryOut(Client client, Command command) {
    String name = command.get(0);
    BiConsumer<Client, Command> action = commands.get(name);
    if (action == null) {
      throw new Refusal("There is no command \"" + name + "\"");
    }
    if (!client.greeted && !name.matches("hello|bye|test_func")) {
      throw new Refusal("Say hello first");
    }
    if (storing.contains(name)) {
      client.requireRoomFor(command);
    }
    action.accept(client, command);
  }

  /** Clients match this line closely, and some take only the versions that they know. */
  private void hello(Client client, Command command) {
    client.attempt(() -> command.require(0, 0, ""));
    client.greeted = true;
    client.send(
        String.format(
            Locale.ROOT,
            "connect LCDproc 0.5.9 protocol 0.3 lcd wid %d hgt %d cellwid %d cellhgt %d",
            glass.columns(),
            glass.rows(),
            glass.cellWidth(),
            Glyph.HEIGHT));
  }

  private void addKeys(Client client, Command command) {
    command.require(1, ANY, "[-exclusively|-shared] KEY ...");
    boolean hasMode = command.get(1).startsWith("-");
    boolean exclusive = command.get(1).equals("-exclusively");
    if (hasMode && !exclusive && !command.get(1).equals("-shared")) {
      client.refuse("Keys are taken -exclusively or -shared");
    }
    for (String key : command.words().subList(hasMode ? 2 : 1, command.size())) {
      client.attempt(
          () -> {
            if (clients.stream()
                .anyMatch(
                    other ->
                        other.keys.containsKey(key)
                            && (exclusive || other.keys.getOrDefault(key, false)))) {
              throw new Refusal("The key " + key + " is taken");
            }
            Limits.requireRoom(client.keys.size(), Limits.KEYS, "keys");
            client.keys.put(key, exclusive);
          });
    }
    client.succeed();
  }

  private static void deleteKeys(Client client, Command command) {
    command.require(1, ANY, "KEY ...");
    command.words().subList(1, command.size()).forEach(client.keys::remove);
    client.succeed();
  }

  private static void setClient(Client client, Command command) {
    command.require(2, 2, "-name NAME");
    if (command.option(1).equals("name")) {
      client.name = command.get(2);
      client.menu.set("text", command.get(2));
      client.succeed();
    } else {
      // LCDd takes the value for a second option.
      Stream.of(1, 2).forEach(at -> client.refuse("A client has no option " + command.get(at)));
    }
  }

  private static void backlight(Client client, Command command) {
    command.require(1, 1, "on|off|toggle|blink|flash");
    client.light = client.light.after(command.get(1)).orElse(client.light);
    client.succeed();
  }

  /** No module of lcdkit's has outputs of its own, so a valid one changes nothing. */
  private static void output(Client client, Command command) {
    command.require(1, 1, "on|off|NUMBER");
    if (!command.get(1).matches("on|off") && !Command.isNumber(command.get(1))) {
      throw new Refusal("The output is on, off or a number");
    }
    client.succeed();
  }

  private static void info(Client client, Command command, String description) {
    client.attempt(() -> command.require(0, 0, ""));
    client.send(description);
  }

  /** LCDd does not sleep either, and says both of these. */
  private static void sleep(Client client, Command command) {
    command.require(1, 1, "SECONDS");
    if (!Command.isNumber(command.get(1))) {
      throw new Refusal("The time is a number of seconds");
    }
    client.send("sleeping " + Math.max(1, Math.min(60, command.number(1))) + " seconds");
    client.refuse("The server does not sleep");
  }

  /** Shows how a line was split into words. */
  private static void echo(Client client, Command command) {
    IntStream.range(0, command.size())
        .forEach(at -> client.send("test_func_func:  " + at + " -> " + command.get(at)));
  }
}
