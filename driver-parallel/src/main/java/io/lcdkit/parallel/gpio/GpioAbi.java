package io.lcdkit.parallel.gpio;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.port.Wiring;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Version 2 of the requests and structures in linux/gpio.h, which are the same on 32 and 64 bits.
 */
final class GpioAbi {
  static final int GET_CHIPINFO = 0x8044B401;
  static final int GET_LINEINFO = 0xC100B405;
  static final int GET_LINE = 0xC250B407;
  static final int SET_CONFIG = 0xC110B40D;
  static final int GET_VALUES = 0xC010B40E;
  static final int SET_VALUES = 0xC010B40F;

  static final int CHIPINFO_LABEL = 32;
  static final int CHIPINFO_LINES = 64;
  static final int LINEINFO_CONSUMER = 32;
  static final int LINEINFO_OFFSET = 64;
  static final int LINEINFO_FLAGS = 72;
  static final int REQUEST_CONSUMER = 256;
  static final int REQUEST_CONFIG = 288;
  static final int REQUEST_NUM_LINES = 560;
  static final int REQUEST_EVENT_BUFFER = 564;
  static final int REQUEST_FD = 588;
  static final int EVENT_SIZE = 48;
  static final int EVENT_TIMESTAMP = 0;
  static final int EVENT_ID = 8;
  static final int EVENT_OFFSET = 12;
  static final int EVENT_FALLING = 2;
  static final int VALUES_MASK = 8;

  static final long FLAG_USED = 1;
  static final long FLAG_INPUT = 1 << 2;
  static final long FLAG_OUTPUT = 1 << 3;
  static final long FLAG_BOTH_EDGES = 1 << 4 | 1 << 5;
  static final long FLAG_OPEN_DRAIN = 1 << 6;
  static final long FLAG_BIAS_PULL_UP = 1 << 8;
  static final long FLAG_BIAS_PULL_DOWN = 1 << 9;

  static final int ATTR_ID_FLAGS = 1;
  static final int ATTR_ID_OUTPUT_VALUES = 2;
  static final int ATTR_ID_DEBOUNCE = 3;

  private static final int CONFIG_NUM_ATTRS = 8;
  private static final int CONFIG_ATTRS = 32;
  private static final int ATTR_SIZE = 24;
  private static final int NAME_SIZE = 32;

  private GpioAbi() {}

  /** Returns a zeroed argument of the size that a request code states. */
  static ByteBuffer argument(int request) {
    return ByteBuffer.allocateDirect(request >> 16 & 0x3FFF).order(ByteOrder.nativeOrder());
  }

  /** Returns a request for a wiring's lines, not yet configured. */
  static ByteBuffer request(Wiring wiring) {
    ByteBuffer request = argument(GET_LINE);
    for (int i = 0; i < wiring.lines().size(); i++) {
      request.putInt(i * Integer.BYTES, wiring.lines().get(i).pin());
    }
    request.put(REQUEST_CONSUMER, ("lcdkit, pid " + ProcessHandle.current().pid()).getBytes(UTF_8));
    return request.putInt(REQUEST_NUM_LINES, wiring.lines().size());
  }

  /**
   * Starts a line configuration, in which a line is an output unless an attribute says otherwise.
   */
  static void beginConfig(ByteBuffer buffer, int config) {
    buffer.putLong(config, FLAG_OUTPUT).putInt(config + CONFIG_NUM_ATTRS, 0);
  }

  /** Adds an attribute for some lines. Of two with the same id, a line takes the first. */
  static void addAttribute(ByteBuffer buffer, int config, int id, long value, int lines) {
    int count = buffer.getInt(config + CONFIG_NUM_ATTRS);
    int at = config + CONFIG_ATTRS + count * ATTR_SIZE;
    buffer.putInt(at, id).putLong(at + 8, value).putLong(at + 16, Integer.toUnsignedLong(lines));
    buffer.putInt(config + CONFIG_NUM_ATTRS, count + 1);
  }

  /** Returns a name, without any control characters that another program put in it. */
  static String name(ByteBuffer buffer, int at) {
    byte[] bytes = new byte[NAME_SIZE];
    buffer.get(at, bytes);
    return new String(bytes, UTF_8).replaceAll("(?s)\0.*|\\p{Cc}", "");
  }
}
