/** Reduces arbitrary text to one character for each cell. Not exported. */
package io.lcdkit.unicode;
