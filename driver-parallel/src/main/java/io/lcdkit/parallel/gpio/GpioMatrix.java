package io.lcdkit.parallel.gpio;

import io.lcdkit.keys.Legend;
import io.lcdkit.keys.MatrixDecoder;
import io.lcdkit.port.Key;
import io.lcdkit.port.Wiring;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * A key matrix. Its rows are inputs, and its columns can only pull low, so no two outputs can
 * fight. At rest all columns are low, and any key makes an edge. While a key is down it is scanned.
 */
final class GpioMatrix extends GpioInput {
  /**
   * Contacts bounce for up to 5 ms. The kernel must not debounce, or a scan would read old levels.
   */
  private static final int SCAN_MILLIS = 10;

  /** A row rises through the Pi's 50 kΩ pull-up in this time. */
  private static final long SETTLING_NANOS = 50_000;

  private final int rows;
  private final int columns;
  private final long rowLines;
  private final long columnLines;
  private final MatrixDecoder decoder;

  GpioMatrix(Kernel kernel, GpioChip chip, Wiring wiring, String legend, Consumer<Key> listener) {
    super(kernel, chip, wiring, request(wiring, legend));
    this.rows = rowsOf(wiring);
    this.columns = wiring.lines().size() - rows;
    this.rowLines = (1L << rows) - 1;
    this.columnLines = ((1L << columns) - 1) << rows;
    this.decoder = new MatrixDecoder(new Legend(legend), columns, scan(), listener);
  }

  @Override
  void step() {
    // Scans make edges too. Once those are out of the way, a high row shows that none was missed.
    while (awaitEdges(0) > 0) {}
    if (decoder.isIdle() && lowRows(0) == 0) {
      awaitEdges(-1);
    }
    long scan = scan();
    if (!isClosed()) {
      decoder.see(scan, kernel.nanos());
      sleep(SCAN_MILLIS);
    }
  }

  /** Returns a bit for each closed key, row by row. */
  private long scan() {
    long closed = 0;
    for (int column = 0; column < columns; column++) {
      long low = lowRows(columnLines & ~(1L << (rows + column)));
      for (int row = 0; row < rows; row++) {
        closed |= (low >>> row & 1) << (row * columns + column);
      }
    }
    return closed;
  }

  /** Lets some columns go, pulls the others low, and reads the rows. */
  private long lowRows(long released) {
    exchange(GpioAbi.SET_VALUES, released, columnLines);
    kernel.pause(SETTLING_NANOS);
    return ~exchange(GpioAbi.GET_VALUES, 0, rowLines) & rowLines;
  }

  private static int rowsOf(Wiring wiring) {
    return (int) wiring.names().stream().takeWhile(name -> name.startsWith("R")).count();
  }

  private static ByteBuffer request(Wiring wiring, String legend) {
    int rows = rowsOf(wiring);
    int columns = wiring.lines().size() - rows;
    if (legend.isEmpty() || legend.length() != rows * columns || legend.length() > Long.SIZE) {
      throw new IllegalArgumentException(
          "the legend '%s' does not suit %d rows and %d columns, of at most 64 keys"
              .formatted(legend, rows, columns));
    }
    ByteBuffer request =
        GpioAbi.request(wiring)
            .putLong(
                GpioAbi.REQUEST_CONFIG,
                GpioAbi.FLAG_INPUT | GpioAbi.FLAG_BOTH_EDGES | GpioAbi.FLAG_BIAS_PULL_UP);
    GpioAbi.addAttribute(
        request,
        GpioAbi.REQUEST_CONFIG,
        GpioAbi.ATTR_ID_FLAGS,
        GpioAbi.FLAG_OUTPUT | GpioAbi.FLAG_OPEN_DRAIN | GpioAbi.FLAG_BIAS_PULL_UP,
        ((1 << columns) - 1) << rows);
    return request;
  }
}
