package io.lcdkit.parallel.expander;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Clock;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import java.time.Duration;
import java.util.List;

/**
 * An I2C backpack as a group of pins. Writes are queued and sent as one transfer, in which the
 * bus's own byte time spaces them; a short wait that it does not cover is filled with repeats. The
 * caller closes the link.
 */
public final class ExpanderPins implements PinGroup {
  private static final int IODIR = 0x00;
  private static final int IOCON = 0x05;
  private static final int GPIO = 0x09;
  private static final int OLAT = 0x0A;

  /** Stops the MCP23008's register pointer advancing, so that one transfer carries many levels. */
  private static final int SEQOP = 0x20;

  /** A bus of unknown speed is taken to run at 400 kHz. */
  private static final long FAST_BYTE_NANOS = 22_500;

  /** A longer wait than this many bytes ends the transfer and frees the bus. */
  private static final int MOST_REPEATS = 8;

  /** Enough for all of a screen. */
  private static final int MOST_BYTES = 2048;

  /** A tenth of the time after which the kernel's adapter gives a transfer up. */
  private static final long LONGEST_TRANSFER_NANOS = 100_000_000;

  /** For that limit, a bus of unknown speed is taken to run at 10 kHz. */
  private static final long SLOW_BYTE_NANOS = 900_000;

  private final ByteLink link;
  private final Board board;
  private final List<String> lines;
  private final int[] portBits = new int[256];
  private final boolean hasRegisters;
  private final long byteNanos;

  /** The first byte is the MCP23008's register; a PCF8574 is sent the rest. */
  private final byte[] transfer = new byte[1 + MOST_BYTES];

  private final long longestTransfer;

  private int queued;

  /**
   * Whether the one byte queued is from {@link #recover}, and takes its backlight from the next
   * write.
   */
  private boolean awaitsBacklight;

  private int inputs;

  /** The timeline: when the last queued write takes effect. */
  private long time;

  private long earliest;
  private long idleSince;

  /** Creates the pins of a board, paced for the speed that the link reports. Nothing is sent. */
  public ExpanderPins(ByteLink link, Board board) {
    this(link, board, Duration.ofNanos(link.byteNanos() > 0 ? link.byteNanos() : FAST_BYTE_NANOS));
  }

  /** Creates the pins of a board, given the least time that a byte takes on its bus. */
  public ExpanderPins(ByteLink link, Board board, Duration byteTime) {
    Wiring wiring = board.wiring();
    this.link = link;
    this.board = board;
    this.lines = wiring.names();
    this.hasRegisters = board.expander() == Board.Expander.MCP23008;
    this.byteNanos = byteTime.toNanos();
    long slowest = Math.max(byteNanos, link.byteNanos() > 0 ? link.byteNanos() : SLOW_BYTE_NANOS);
    this.longestTransfer = Math.min(MOST_BYTES, LONGEST_TRANSFER_NANOS / slowest);
    for (int levels = 0; levels < portBits.length; levels++) {
      for (int line = 0; line < lines.size(); line++) {
        portBits[levels] |= (levels >> line & 1) << wiring.lines().get(line).pin();
      }
    }

    this.idleSince = link.clock().nanos();
    transfer[0] = GPIO;
  }

  @Override
  public List<String> lines() {
    return lines;
  }

  @Override
  public void write(int levels) {
    // A PCF8574 pin is an input while it is written high.
    int port = (portBits[levels & 0xFF] ^ board.inverted()) | inputs;
    if (awaitsBacklight) {
      transfer[1] = (byte) ((transfer[1] & ~board.backlightBit()) | (port & board.backlightBit()));
      awaitsBacklight = false;
    }
    long repeats = Math.floorDiv(earliest - time - 1, byteNanos);
    if (queued > 0
        && (repeats > MOST_REPEATS || queued + Math.max(0, repeats) >= longestTransfer)) {
      send();
    }
    if (queued == 0) {
      idleUntil(earliest - byteNanos);
    }
    while (queued > 0 && time + byteNanos < earliest) {
      queue(transfer[queued]);
    }
    queue(port);
  }

  @Override
  public void setInputs(int mask, int levels) {
    boolean releasing = mask != 0;
    inputs = portBits[mask & 0xFF];
    if (hasRegisters && releasing) {
      setRegister(IODIR, inputs);
    }
    write(levels);
    if (hasRegisters && !releasing) {
      setRegister(IODIR, 0);
    }
  }

  @Override
  public int read() {
    flush();
    int port = readPort(GPIO) ^ board.inverted();
    int levels = 0;
    for (int line = 0; line < lines.size(); line++) {
      levels |= (port & portBits[1 << line]) == 0 ? 0 : 1 << line;
    }
    return levels;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public long now() {
    return queued > 0 ? time : time + clock().nanos() - idleSince;
  }

  @Override
  public void await(long time) {
    earliest = time;
  }

  @Override
  public void flush() {
    send();
    idleUntil(earliest);
  }

  @Override
  public long writeNanos() {
    return byteNanos;
  }

  /**
   * A PCF8574 powers up with every output high, which is a read in progress, and a failed transfer
   * can stop anywhere. So the port is read back, and E falls by itself.
   */
  @Override
  public void recover() {
    send();
    inputs = 0;
    if (hasRegisters) {
      setRegister(IOCON, SEQOP);
      setRegister(GPIO, readPort(OLAT) & ~board.enableBit());
      setRegister(IODIR, 0);
      return;
    }
    int port = readPort(GPIO);
    int readBit = portBits[1 << lines.indexOf("RW")];
    boolean midWrite = (port & (board.enableBit() | readBit)) == board.enableBit();
    boolean midRead = !midWrite && (port & board.enableBit()) != 0;
    // In a read the data lines show the module's levels, not the high that was written to them.
    int kept = midWrite ? port : midRead ? port | dataBits() : 0xFF;
    idleUntil(0);
    // A read does not show the backlight's level, since its transistor clamps the pin.
    queue(
        (kept & ~(board.enableBit() | board.backlightBit()))
            | (~board.inverted() & board.backlightBit()));
    awaitsBacklight = true;
  }

  @Override
  public Clock clock() {
    return link.clock();
  }

  @Override
  public void close() {
    send();
  }

  private void queue(int port) {
    transfer[++queued] = (byte) port;
    time += byteNanos;
  }

  private void send() {
    int count = queued;
    awaitsBacklight = false;
    if (count > 0) {
      queued = 0;
      try {
        link.write(transfer, hasRegisters ? 0 : 1, hasRegisters ? count + 1 : count);

      } finally {
        idleSince = clock().nanos();
      }
    }
  }

  /** Reads a register of the MCP23008, or the PCF8574's pins. */
  private int readPort(int register) {
    if (hasRegisters) {
      link.write(new byte[] {(byte) register}, 0, 1);
    }
    return link.read();
  }

  private int dataBits() {
    return portBits[0x0F << lines.indexOf("D4")];
  }

  private void setRegister(int register, int value) {
    flush();
    link.write(new byte[] {(byte) register, (byte) value}, 0, 2);
  }

  /** With nothing queued, lets real time pass on the timeline until it reaches a point. */
  private void idleUntil(long point) {
    clock().sleepUntil(idleSince + point - time);
    long now = clock().nanos();
    time += now - idleSince;
    idleSince = now;
  }
}
