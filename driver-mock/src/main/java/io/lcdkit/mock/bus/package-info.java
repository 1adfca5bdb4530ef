/** The timing checks and pin handling that the emulated modules share. Not exported. */
package io.lcdkit.mock.bus;
