/** Reading and writing value change dumps (IEEE 1364). Not exported. */
package io.lcdkit.mock.vcd;
