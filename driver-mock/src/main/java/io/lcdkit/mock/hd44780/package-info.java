/** The emulated HD44780 and its relatives. */
package io.lcdkit.mock.hd44780;
