package io.lcdkit.spi;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.util.List;

/** A port that leads nowhere, on which a driver shows what it would open. */
final class DryPort implements Port {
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
      public boolean canRead() {
        return true;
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
      public long byteNanos() {
        return 0;
      }

      @Override
      public void close() {}
    };
  }
}
