/** Dots: bitmaps, glyphs and fonts. Nothing here needs {@code java.desktop}. */
package io.lcdkit.graphics;
