package io.lcdkit.parallel.bus;

import io.lcdkit.port.Clock;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.util.List;

/** Pins whose backlight line lights when low, made to look like the usual ones. */
public final class BacklightPins implements PinGroup {
  private final PinGroup pins;
  private final int inverted;

  private BacklightPins(PinGroup pins) {
    this.pins = pins;
    this.inverted = 1 << pins.lines().indexOf(ParallelBus.BACKLIGHT);
  }

  /** Opens a wiring that has a backlight line, which starts low. */
  public static PinGroup activeLow(Port port, Wiring wiring) {
    Wiring claimed =
        Wiring.idlingHigh(
            wiring.lines().stream()
                .filter(line -> line.idleHigh() && !line.name().equals(ParallelBus.BACKLIGHT))
                .map(Wiring.Line::name)
                .toArray(String[]::new));
    for (Wiring.Line line : wiring.lines()) {
      claimed = claimed.with(line.name(), line.pin());
    }
    return new BacklightPins(port.openPins(claimed));
  }

  @Override
  public List<String> lines() {
    return pins.lines();
  }

  @Override
  public void write(int levels) {
    pins.write(levels ^ inverted);
  }

  @Override
  public long now() {
    return pins.now();
  }

  @Override
  public void await(long time) {
    pins.await(time);
  }

  @Override
  public void flush() {
    pins.flush();
  }

  @Override
  public void setInputs(int mask, int levels) {
    pins.setInputs(mask, levels ^ inverted);
  }

  @Override
  public int read() {
    return pins.read();
  }

  @Override
  public boolean canRead() {
    return pins.canRead();
  }

  @Override
  public long writeNanos() {
    return pins.writeNanos();
  }

  @Override
  public void recover() {
    pins.recover();
  }

  @Override
  public Clock clock() {
    return pins.clock();
  }

  @Override
  public void close() {
    pins.close();
  }
}
