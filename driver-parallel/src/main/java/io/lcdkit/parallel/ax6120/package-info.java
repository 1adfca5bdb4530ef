/** The AX6120, a relative of the SED1520, as in the NHD-12232DZ. */
package io.lcdkit.parallel.ax6120;
