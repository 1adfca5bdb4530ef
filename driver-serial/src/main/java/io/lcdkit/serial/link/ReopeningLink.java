package io.lcdkit.serial.link;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Endpoint;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A link that opens its channel afresh after a failure, or to follow a module that has moved. */
abstract class ReopeningLink implements ByteLink {
  private final Clock clock;
  private Endpoint endpoint;
  private @Nullable Channel channel;
  private long byteNanos;
  private boolean failed;
  private boolean closed;

  ReopeningLink(Endpoint endpoint, Clock clock) {
    this.endpoint = endpoint;
    this.clock = clock;
  }

  abstract Channel open(Endpoint endpoint);

  /** Returns what {@link #byteNanos} is to say of an endpoint that has just been opened. */
  abstract long byteNanosOf(Endpoint endpoint);

  /** Opens the first channel, so that a missing device is reported at once. */
  ByteLink opened() {
    channel();
    return this;
  }

  @Override
  public Endpoint endpoint() {
    return endpoint;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    Channel open = channel();
    failed = true;
    open.write(bytes, offset, length);
    failed = false;
  }

  @Override
  public int read() {
    Channel open = channel();
    failed = true;
    int value = open.read();
    failed = false;
    return value;
  }

  @Override
  public long byteNanos() {
    return byteNanos;
  }

  @Override
  public void retarget(Endpoint destination) {
    endpoint = destination;
    release();
    channel();
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void close() {
    closed = true;
    release();
  }

  private Channel channel() {
    if (closed) {
      throw new IllegalStateException("the link is closed");
    }
    if (failed) {
      release();
    }
    if (channel == null) {
      channel = open(endpoint);
      byteNanos = byteNanosOf(endpoint);
    }
    return channel;
  }

  private void release() {
    Channel open = channel;
    channel = null;
    failed = false;
    if (open != null) {
      open.close();
    }
  }
}
