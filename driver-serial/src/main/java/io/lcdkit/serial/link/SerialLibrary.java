package io.lcdkit.serial.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * Starts jSerialComm safely, and keeps writes clear of its end.
 *
 * <p>Left to itself, it loads whatever it finds in a folder that every account can write to. And
 * its shutdown hook, which runs beside the application's, closes each port and discards what is
 * queued, while a write under way still reports success.
 */
final class SerialLibrary {
  /** A write holds the shared side, and the shutdown hook takes the other. */
  private static final ReadWriteLock GATE = new ReentrantReadWriteLock(true);

  private static final Set<UartChannel> CHANNELS = ConcurrentHashMap.newKeySet();

  /** Bounds a wait that would never end, if the writer is itself one of jSerialComm's hooks. */
  private static final long HOOK_MILLIS = 500;

  private static final String TEMPORARY_FOLDER = "java.io.tmpdir";
  private static final String APPLICATION = "fazecast.jSerialComm.appid";
  private static final int STICKY = 01000;
  private static final int WRITABLE_BY_OTHERS = 022;

  private static boolean loaded;

  /**
   * jSerialComm's shutdown hook, from when it has had the ports closed until a write has awaited
   * it.
   */
  private static volatile @Nullable Thread ending;

  private SerialLibrary() {}

  /** Loads the native library, from a folder that only this account can reach. */
  static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    if (FileSystems.getDefault().supportedFileAttributeViews().contains("unix")) {
      // With a library of the user's own, nothing need be unpacked, and nothing can be.
      loadFrom(
          System.getProperty("jSerialComm.library.path", "").isEmpty()
              ? privateFolder()
              : Path.of("/dev/null/lcdkit"));
    }
    SerialPort.addShutdownHook(new BeforeTheEnd());
    loaded = true;
  }

  static void opened(UartChannel channel) {
    CHANNELS.add(channel);
  }

  static void closed(UartChannel channel) {
    CHANNELS.remove(channel);
  }

  /**
   * Begins a use of a port, which then lies wholly before jSerialComm's shutdown hook, or wholly
   * after it.
   */
  static void beginUse() {
    GATE.readLock().lock();
    Thread hook = ending;
    if (hook != null) {
      await(hook);
      ending = null;
    }
  }

  static void endUse() {
    GATE.readLock().unlock();
  }

  private static void await(Thread hook) {
    boolean interrupted = Thread.interrupted();
    try {
      hook.join(HOOK_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * jSerialComm reads these properties once, as its class starts. Its own option for a folder needs
   * the library unpacked there already, which the module path does not let others do. The new name
   * keeps it from an old copy under the home folder.
   */
  private static void loadFrom(Path folder) throws IOException {
    String temporary = System.setProperty(TEMPORARY_FOLDER, folder.toString());
    String application = System.setProperty(APPLICATION, String.valueOf(folder.getFileName()));
    try {
      SerialPort.getVersion();
    } finally {
      restore(TEMPORARY_FOLDER, temporary);
      restore(APPLICATION, application);
      delete(folder.resolve("jSerialComm").toFile());
      // This fails, rightly, if another thread has made a temporary file there meanwhile.
      folder.toFile().delete();
    }
  }

  private static void restore(String key, @Nullable String value) {
    if (value == null) {
      System.clearProperty(key);
    } else {
      System.setProperty(key, value);
    }
  }

  /** Makes a folder in which code may run, and which no other account can enter or rename. */
  private static Path privateFolder() throws IOException {
    for (String property : List.of(TEMPORARY_FOLDER, "user.home")) {
      Path parent = Path.of(System.getProperty(property, ""));
      if (Files.isWritable(parent)
          && keepsOthersOut((Integer) Files.getAttribute(parent, "unix:mode"))) {
        Path folder = newFolderIn(parent);
        File trial = folder.resolve("trial").toFile();
        boolean runsCode = trial.createNewFile() && trial.setExecutable(true) && trial.canExecute();
        delete(trial);
        if (runsCode) {
          return folder;
        }
        Files.delete(folder);
      }
    }
    throw new IOException(
        "neither the temporary folder nor the home folder can hold a private library; name one with -Djava.io.tmpdir");
  }

  /**
   * Its name need not be secret, since making it fails if it exists. A secure one would cost 20 ms.
   */
  private static Path newFolderIn(Path parent) throws IOException {
    while (true) {
      try {
        return Files.createDirectory(
            parent.resolve(".lcdkit-" + System.nanoTime()),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } catch (FileAlreadyExistsException taken) {
        // The next name is another.
      }
    }
  }

  private static boolean keepsOthersOut(int mode) {
    return (mode & STICKY) != 0 || (mode & WRITABLE_BY_OTHERS) == 0;
  }

  private static void delete(File file) throws IOException {
    File[] entries = file.listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      delete(entry);
    }
    if (file.exists()) {
      Files.delete(file.toPath());
    }
  }

  /** Lets writes under way finish, and closes the ports in good order. The next write reopens. */
  private static final class BeforeTheEnd extends Thread {
    private @Nullable Thread caller;

    @Override
    public synchronized void start() {
      caller = currentThread();
      super.start();
    }

    @Override
    public void run() {
      GATE.writeLock().lock();
      try {
        ending = caller;
        for (UartChannel channel : CHANNELS) {
          channel.release();
        }
      } finally {
        GATE.writeLock().unlock();
      }
    }
  }
}
