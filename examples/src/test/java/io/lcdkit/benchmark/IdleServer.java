package io.lcdkit.benchmark;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.port.Clock;
import io.lcdkit.server.LcdprocServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;

/** The server on a port that does nothing, which leaves out the cost of the emulator. */
public final class IdleServer {
  private IdleServer() {}

  public static void main(String[] arguments) throws IOException {
    ServerSocketChannel socket =
        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    try (Display lcd =
            Displays.open("hd44780-20x4@pcf8574,bus=1,address=0x27", new IdlePort(Clock.system()));
        LcdprocServer server = LcdprocServer.start(lcd, "hd44780-20x4", socket)) {
      System.err.println(socket.socket().getLocalPort());
      server.await();
    }
  }
}
