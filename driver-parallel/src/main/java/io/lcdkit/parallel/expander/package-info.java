/** I2C backpacks: a PCF8574 or an MCP23008 as the pins of an HD44780. */
package io.lcdkit.parallel.expander;
