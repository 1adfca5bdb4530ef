package io.lcdkit.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The drivers and ports that are installed. */
public final class Providers {
  /** The options that every model takes. */
  public static final List<Option> COMMON_OPTIONS = Setting.options(CommonOptions.ALL);

  /**
   * Searching the class path is slow. Only lcdkit's own loader is remembered, so none is leaked.
   */
  private static final Map<Class<?>, List<? extends ServiceLoader.Provider<?>>> FOUND =
      new ConcurrentHashMap<>();

  private Providers() {}

  /** Returns every installed model. */
  public static List<Model> models() {
    return drivers().stream().flatMap(driver -> driver.models().stream()).toList();
  }

  /** Returns every installed module that can answer on an I2C bus. */
  public static List<Candidate> candidates() {
    return drivers().stream().flatMap(driver -> driver.candidates().stream()).toList();
  }

  /** Returns every installed port. */
  public static List<PortProvider> ports() {
    return installed(PortProvider.class);
  }

  /**
   * Returns the installed providers of a service, in the order of their class names. It looks
   * beside the service's own class as well as in the thread's context class loader, since a pool's
   * thread may have one that sees nothing of the application.
   *
   * @since 0.3.0
   */
  public static <T> List<T> installed(Class<T> service) {
    Providers.class.getModule().addUses(service);
    Map<String, T> byName = new TreeMap<>();
    for (ClassLoader loader : loaders(service)) {
      for (ServiceLoader.Provider<?> found : find(service, loader)) {
        T provider = service.cast(found.get());
        byName.putIfAbsent(provider.getClass().getName(), provider);
      }
    }
    return List.copyOf(byName.values());
  }

  private static List<? extends ServiceLoader.Provider<?>> find(
      Class<?> service, ClassLoader loader) {
    List<? extends ServiceLoader.Provider<?>> found = FOUND.get(service);
    boolean own =
        loader.equals(Providers.class.getClassLoader()) && loader.equals(service.getClassLoader());
    if (found == null || !own) {
      // Every program starts here, and a stream's own toList would have the JVM spin a class.
      List<ServiceLoader.Provider<?>> all = new ArrayList<>();
      ServiceLoader.load(service, loader).stream().forEachOrdered(all::add);
      found = all;
      if (own) {
        FOUND.put(service, found);
      }
    }
    return found;
  }

  static List<Driver> drivers() {
    return installed(Driver.class);
  }

  static Optional<PortProvider> port(String name) {
    for (PortProvider port : ports()) {
      if (port.name().equals(name)) {
        return Optional.of(port);
      }
    }
    return Optional.empty();
  }

  /** Returns the loaders in which to look for a service's providers. */
  static List<ClassLoader> loaders(Class<?> service) {
    ClassLoader own =
        Objects.requireNonNullElse(service.getClassLoader(), ClassLoader.getSystemClassLoader());
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      // The providers of another copy of lcdkit are of no use to this one.
      return context != null && context != own && context.loadClass(service.getName()) == service
          ? List.of(context, own)
          : List.of(own);
    } catch (ClassNotFoundException unseen) {
      return List.of(own);
    }
  }
}
