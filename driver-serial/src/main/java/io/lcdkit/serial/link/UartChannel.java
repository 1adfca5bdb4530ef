package io.lcdkit.serial.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.DeviceFile;
import io.lcdkit.port.Endpoint;
import java.nio.file.Path;

/** An open serial port. */
final class UartChannel implements Channel {
  /** What jSerialComm reports for a port that this program already has open. */
  private static final int ALREADY_OPEN = 2;

  private static final int EBADF = 9;
  private static final int EAGAIN = 11;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;

  private final Endpoint.Uart uart;
  private final Clock clock;
  private final SerialPort port;

  UartChannel(Endpoint.Uart uart, Clock clock) {
    this.uart = uart;
    this.clock = clock;
    DeviceFile file =
        new DeviceFile(
            Path.of(uart.device()),
            "dialout",
            "plug the adapter in, or enable the Pi's own port with 'sudo raspi-config nonint do_serial_hw 0' and reboot");
    if (!System.getProperty("os.name", "").startsWith("Windows")) {
      file.requireUsable();
    }
    this.port = find(uart);
    port.setComPortParameters(uart.baud(), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    // A blocking write drains before it returns; closing would discard what is still queued.
    port.setComPortTimeouts(SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
    if (!port.openPort()) {
      int errno = port.getLastErrorCode();
      throw switch (errno) {
        case EACCES -> file.denied();
        case ALREADY_OPEN, EAGAIN, EBUSY ->
            new DeviceException(
                Reason.IN_USE,
                "%1$s is in use; 'fuser -v %1$s' shows by whom".formatted(uart.device()));
        default ->
            new DeviceException(
                Reason.IO,
                "cannot open %s (errno %d); is it a serial port?".formatted(uart, errno));
      };
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    long gone = clock.nanos() + length * byteNanos(uart);
    // After an unplug this returns 0, and the port still says that it is open.
    int written = length == 0 ? 0 : port.writeBytes(bytes, length, offset);
    // jSerialComm closes every port as the JVM exits, while a shutdown hook may still say goodbye.
    if (written <= 0
        && length > 0
        && port.getLastErrorCode() == EBADF
        && port.closePort()
        && port.openPort()) {
      written = port.writeBytes(bytes, length, offset);
    }
    if (written != length) {
      throw new DeviceException(
          Reason.IO,
          "wrote %d of %d bytes to %s (errno %d); has it been unplugged?"
              .formatted(Math.max(0, written), length, uart, port.getLastErrorCode()));
    }
    // A USB adapter reports its bytes drained while they are still in its own buffer.
    clock.sleepUntil(gone);
  }

  static long byteNanos(Endpoint.Uart uart) {
    return 10_000_000_000L / uart.baud();
  }

  @Override
  public void close() {
    if (!port.closePort()) {
      throw new DeviceException(
          Reason.IO, "cannot close %s (errno %d)".formatted(uart, port.getLastErrorCode()));
    }
  }

  private static SerialPort find(Endpoint.Uart uart) {
    try {
      return SerialPort.getCommPort(uart.device());
    } catch (SerialPortInvalidPortException e) {
      throw new DeviceException(Reason.NO_DEVICE, uart.device() + " is not a serial port", e);
    } catch (LinkageError e) {
      throw new DeviceException(
          Reason.UNAVAILABLE,
          "jSerialComm's native library did not load on " + System.getProperty("os.arch"),
          e);
    }
  }
}
