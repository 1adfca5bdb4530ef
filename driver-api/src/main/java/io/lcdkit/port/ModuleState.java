package io.lcdkit.port;

/** Whether a display's pictures are reaching its module. */
public enum ModuleState {
  /** The first attempt is under way. Only a display with {@code updates=background} starts so. */
  CONNECTING,
  /** The last update reached the module. */
  CONNECTED,
  /** The last update failed. The picture is kept, and shows when the module returns. */
  DISCONNECTED,
  /** The display has been closed. */
  CLOSED
}
