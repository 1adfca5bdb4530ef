/**
 * Labels, bars, big digits and other parts of a screen, the same on every module.
 *
 * <p>A widget fills its {@link io.lcdkit.widget.Region} in one update and leaves the cursor alone.
 * Widgets share the glyph slots: they come after the application's own glyphs and before letters,
 * in reading order, and a cell that gets no slot shows a similar ASCII character.
 */
package io.lcdkit.widget;
