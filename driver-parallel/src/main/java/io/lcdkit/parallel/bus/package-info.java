/** Pins and strobes, shared by the parallel chips. Not exported. */
package io.lcdkit.parallel.bus;
