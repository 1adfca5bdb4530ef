/** The host's serial buses: I2C and SPI through Pi4J, and UARTs through jSerialComm. */
package io.lcdkit.serial.link;
