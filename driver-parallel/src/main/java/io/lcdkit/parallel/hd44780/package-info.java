/** The HD44780 and its relatives, as in the NHD-0440WH and the NHD-C0220AA. */
package io.lcdkit.parallel.hd44780;
