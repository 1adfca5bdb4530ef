package io.lcdkit.mock.port;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.FrameWatcher;
import io.lcdkit.spi.Panel;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes every call to a real port, and repeats it on an emulated one at the real time. */
public final class RecordingPort implements Port, FrameWatcher {
  /** The real module was powered long before the tap saw it. */
  private static final long HEAD_START_NANOS = 1_000_000_000;

  private final Port real;
  private final EmulatorPort copy;
  private @Nullable Follower follower;

  /** Creates a tap. */
  public RecordingPort(Port real, EmulatorPort copy) {
    this.real = real;
    this.copy = copy;
  }

  @Override
  public PinGroup openPins(Wiring wiring) {
    PinGroup emulated = copy.openPins(wiring);
    return new Pins(real.openPins(wiring), emulated);
  }

  @Override
  public ByteLink openLink(Endpoint endpoint) {
    ByteLink emulated = copy.openLink(endpoint);
    return new Link(real.openLink(endpoint), emulated);
  }

  @Override
  public Clock clock() {
    return real.clock();
  }

  @Override
  public void shown(Panel panel, Frame frame) {
    copy.shown(panel, frame);
    if (real instanceof FrameWatcher watcher) {
      watcher.shown(panel, frame);
    }
  }

  @Override
  public boolean isEmulated() {
    return real.isEmulated();
  }

  @Override
  public void updated() {
    real.updated();
  }

  @Override
  public Keypad openKeys(Wiring wiring, Consumer<Key> listener) {
    return real.openKeys(wiring, listener);
  }

  @Override
  public Keypad openKeypad(Wiring wiring, String legend, Consumer<Key> listener) {
    return real.openKeypad(wiring, legend, listener);
  }

  /** A link and the pins beside it share one, or the time between their calls would pass twice. */
  private synchronized Follower follower(Clock clock) {
    if (follower == null || !follower.clock.equals(clock)) {
      follower = new Follower(clock);
    }
    return follower;
  }

  /** Keeps the virtual clock's intervals at least as long as the real clock's. */
  private final class Follower {
    private final Clock clock;
    private long last;

    Follower(Clock clock) {
      this.clock = clock;
      this.last = clock.nanos() - HEAD_START_NANOS;
    }

    /** Lets the real time since the last call pass, less what the emulated call will charge. */
    void follow(long charged) {
      long now = clock.nanos();
      copy.clock().sleepUntil(copy.clock().nanos() + now - last - charged);
      last = now;
    }
  }

  private final class Pins implements PinGroup {
    private final PinGroup pins;
    private final PinGroup emulated;
    private final Follower time;

    Pins(PinGroup pins, PinGroup emulated) {
      this.pins = pins;
      this.emulated = emulated;
      this.time = follower(pins.clock());
    }

    @Override
    public List<String> lines() {
      return pins.lines();
    }

    @Override
    public void write(int levels) {
      pins.write(levels);
      time.follow(0);
      emulated.write(levels);
    }

    @Override
    public void setInputs(int mask, int levels) {
      pins.setInputs(mask, levels);
      time.follow(0);
      emulated.setInputs(mask, levels);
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
    public void flush() {
      pins.flush();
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

  private final class Link implements ByteLink {
    private final ByteLink link;
    private final ByteLink emulated;
    private final Follower time;

    Link(ByteLink link, ByteLink emulated) {
      this.link = link;
      this.emulated = emulated;
      this.time = follower(link.clock());
    }

    @Override
    public Endpoint endpoint() {
      return link.endpoint();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      link.write(bytes, offset, length);
      time.follow(length * emulated.byteNanos());
      emulated.write(bytes, offset, length);
    }

    @Override
    public int read() {
      return link.read();
    }

    @Override
    public long byteNanos() {
      return link.byteNanos();
    }

    @Override
    public void retarget(Endpoint endpoint) {
      link.retarget(endpoint);
      emulated.retarget(endpoint);
    }

    @Override
    public Clock clock() {
      return link.clock();
    }

    @Override
    public void close() {
      link.close();
    }
  }
}
