package io.lcdkit.parallel.gpio;

import io.lcdkit.keys.KeyDecoder;
import io.lcdkit.port.Detent;
import io.lcdkit.port.Key;
import io.lcdkit.port.Wiring;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Switches to ground. Edges are timed by the kernel's stamps, since they queue up while the
 * listener runs.
 */
final class GpioKeys extends GpioInput {
  private static final int DEBOUNCE_MICROS = 10_000;

  /** The most that the kernel queues, so that a fast turn survives a pause of the thread. */
  private static final int QUEUED_EVENTS = 1024;

  private final KeyDecoder decoder;

  GpioKeys(Kernel kernel, GpioChip chip, Wiring wiring, Detent detent, Consumer<Key> listener) {
    super(kernel, chip, wiring, request(wiring));
    Set<String> low = new HashSet<>(wiring.names());
    low.removeIf(name -> (firstLevels >> wiring.names().indexOf(name) & 1) != 0);
    this.decoder = new KeyDecoder(low, detent, listener);
  }

  @Override
  void step() {
    long wait =
        decoder.due() == KeyDecoder.NEVER
            ? -1
            : Math.max(0, (decoder.due() - kernel.nanos() + 999_999) / 1_000_000);
    int bytes = awaitEdges((int) wait);
    for (int at = 0; at < bytes; at += GpioAbi.EVENT_SIZE) {
      decoder.edge(
          name(events.getInt(at + GpioAbi.EVENT_OFFSET)),
          events.getInt(at + GpioAbi.EVENT_ID) == GpioAbi.EVENT_FALLING,
          events.getLong(at + GpioAbi.EVENT_TIMESTAMP));
    }
    // Only an empty queue shows that a switch is still held: its release may be waiting there.
    if (bytes == 0) {
      decoder.tick(kernel.nanos());
    }
  }

  /**
   * The kernel debounces the buttons. It would swallow a fast turn, so the decoder sees to the
   * encoder.
   */
  private static ByteBuffer request(Wiring wiring) {
    int buttons = 0;
    for (int i = 0; i < wiring.lines().size(); i++) {
      buttons |= wiring.names().get(i).matches("A|B") ? 0 : 1 << i;
    }
    ByteBuffer request =
        GpioAbi.request(wiring)
            .putLong(
                GpioAbi.REQUEST_CONFIG,
                GpioAbi.FLAG_INPUT | GpioAbi.FLAG_BOTH_EDGES | GpioAbi.FLAG_BIAS_PULL_UP)
            .putInt(GpioAbi.REQUEST_EVENT_BUFFER, QUEUED_EVENTS);
    GpioAbi.addAttribute(
        request, GpioAbi.REQUEST_CONFIG, GpioAbi.ATTR_ID_DEBOUNCE, DEBOUNCE_MICROS, buttons);
    return request;
  }

  private String name(int pin) {
    return wiring.lines().stream()
        .filter(line -> line.pin() == pin)
        .findFirst()
        .orElseThrow()
        .name();
  }
}
