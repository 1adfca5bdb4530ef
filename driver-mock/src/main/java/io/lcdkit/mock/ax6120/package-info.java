/** The emulated AX6120, a relative of the SED1520. */
package io.lcdkit.mock.ax6120;
