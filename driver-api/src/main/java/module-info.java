import org.jspecify.annotations.NullMarked;

/** One API for character and graphic LCD modules. Start at {@link io.lcdkit.Displays}. */
@NullMarked
@SuppressWarnings("module") // The drivers' modules are built later.
module io.lcdkit {
  requires static java.desktop;
  requires static org.jspecify;

  exports io.lcdkit.family;
  exports io.lcdkit;
  exports io.lcdkit.graphics;
  exports io.lcdkit.keys to
      io.lcdkit.mock,
      io.lcdkit.parallel;
  exports io.lcdkit.pen to
      io.lcdkit.mock;
  exports io.lcdkit.picture;
  exports io.lcdkit.port;
  exports io.lcdkit.spi;
  exports io.lcdkit.text;
  exports io.lcdkit.ui;
  exports io.lcdkit.widget;

  uses io.lcdkit.spi.Driver;
  uses io.lcdkit.spi.PortProvider;
}
