package io.lcdkit.benchmark;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.util.List;

/** A port that does nothing, which leaves only the library's own work. */
public record IdlePort(Clock time) implements Port {
  @Override
  public Clock clock() {
    return time;
  }

  @Override
  public PinGroup openPins(Wiring wiring) {
    return new PinGroup() {
      @Override
      public List<String> lines() {
        return wiring.names();
      }

      @Override
      public void write(int levels) {}

      @Override
      public Clock clock() {
        return time;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public ByteLink openLink(Endpoint endpoint) {
    return new ByteLink() {
      @Override
      public Endpoint endpoint() {
        return endpoint;
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {}

      @Override
      public int read() {
        return 0;
      }

      @Override
      public long byteNanos() {
        return 90_000;
      }

      @Override
      public Clock clock() {
        return time;
      }

      @Override
      public void close() {}
    };
  }
}
