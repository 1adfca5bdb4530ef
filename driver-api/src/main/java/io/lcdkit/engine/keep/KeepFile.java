package io.lcdkit.engine.keep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lcdkit.engine.plan.Planner;
import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A keep file, held from the opening of a display to its close. */
public final class KeepFile implements AutoCloseable {
  private static final int LONGEST = 4 << 20;

  private final Path file;
  private final KeepFormat format;
  private final KeepLock lock;

  private KeepFile(Path file, KeepFormat format, KeepLock lock) {
    this.file = file;
    this.format = format;
    this.lock = lock;
  }

  /** Returns the file that {@code keep=on} means for a module. */
  public static Path usual(String name) {
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home", ""));
    return (state.startsWith("/") ? Path.of(state) : Path.of(home, ".local", "state"))
        .resolve("lcdkit")
        .resolve(name + ".keep");
  }

  /**
   * Takes a file, waiting for another display that has it.
   *
   * @param module what tells this module's pictures from another's
   * @throws IllegalArgumentException if the path holds something else
   * @throws DeviceException if it stays in use, or cannot be written
   */
  public static KeepFile take(Path path, String module, Clock clock) {
    try {
      contents(path);
      Path whole = path.toAbsolutePath();
      Path folder = requireNonNull(whole.getParent());
      Path file =
          Files.exists(whole)
              ? whole.toRealPath()
              : (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                  .toRealPath()
                  .resolve(whole.getFileName());
      KeepLock lock =
          KeepLock.take(beside(file, ".lock"), clock)
              .orElseThrow(
                  () ->
                      new DeviceException(
                          Reason.IN_USE,
                          "%s is in use by another display, which did not close within %d s"
                              .formatted(path, KeepLock.PATIENCE.toSeconds())));
      return new KeepFile(file, new KeepFormat(module), lock);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Returns whether the host has restarted since the file was last held. */
  public boolean hasRebooted() {
    return lock.hasRebooted();
  }

  /** Returns what was saved; or nothing, with a warning unless the file is simply missing. */
  public Optional<Kept> load(Planner module) {
    try {
      String contents = contents(file);
      return contents.isEmpty() ? Optional.empty() : parse(contents, module);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Replaces the file in one step, unless it already says the same. */
  public void save(Kept kept) {
    Path next = beside(file, ".new");
    try {
      String text = format.write(kept);
      if (!text.equals(contents(file))) {
        contents(next);
        try (FileOutputStream out = new FileOutputStream(next.toFile())) {
          out.write(text.getBytes(UTF_8));
          out.getFD().sync();
        }
        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private Optional<Kept> parse(String contents, Planner module) {
    try {
      Kept kept = format.read(contents, module.blankPicture());
      module.plan(kept.picture(), module.blankPlan(kept.slots()), false);
      return Optional.of(kept);
    } catch (IllegalArgumentException e) {
      System.getLogger("io.lcdkit")
          .log(
              Level.WARNING,
              "starting blank in place of %s: %s"
                  .formatted(file, e.getMessage())
                  .replaceAll("\\p{Cc}", "?"));
      return Optional.empty();
    }
  }

  /** Returns a file's text, or none if it is missing. Throws unless it is ours to replace. */
  private static String contents(Path file) throws IOException {
    if (!Files.exists(file)) {
      return "";
    }
    String text = "?";
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        text = new String(in.readNBytes(LONGEST), UTF_8);
      }
    }
    if (!text.startsWith(KeepFormat.SIGNATURE) && !KeepFormat.SIGNATURE.startsWith(text)) {
      throw new IllegalArgumentException(
          "keep=%s: that is %snot a keep file, and is left alone"
              .formatted(file, Files.isDirectory(file) ? "a folder, " : ""));
    }
    Matcher version = Pattern.compile(KeepFormat.SIGNATURE + "(\\d{1,9})\n").matcher(text);
    if (version.lookingAt() && Integer.parseInt(version.group(1)) > KeepFormat.VERSION) {
      throw new IllegalArgumentException(
          "keep=%s: a later lcdkit wrote that file, and it is left alone".formatted(file));
    }
    return text;
  }

  private static Path beside(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  private static DeviceException failure(Path file, IOException cause) {
    return new DeviceException(
        Reason.IO,
        "cannot keep the picture in %s (%s); name a file that can be written with keep=PATH"
            .formatted(file, cause),
        cause);
  }
}
