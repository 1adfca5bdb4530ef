package io.lcdkit.mock.bus;

/** Something at the far end of an I2C, SPI or UART link. The time of a call is the monitor's. */
public interface ByteDevice {
  /** Returns the 7-bit I2C address that it answers to. */
  int address();

  /** Notes the start of an I2C write. */
  default void beginTransfer() {}

  /** Takes a byte. */
  void receive(int value);

  /** Answers an I2C read. */
  int transmit();
}
