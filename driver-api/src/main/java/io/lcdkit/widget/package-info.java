/**
 * Labels, bars, big digits and other parts of a screen, the same on every module.
 *
 * <p>A widget fills its {@link io.lcdkit.widget.Region} in one update and leaves the cursor alone.
 * Widgets share the glyph slots: they come after the application's own glyphs and the letters
 * already showing, and before other letters, and when slots run short a bar or graph takes the
 * nearest shape that has one, and big digits become text.
 *
 * <p>{@code show} draws the same cells on every module. {@code showFitted} makes the most of the
 * module and the region, and is what the views of {@code io.lcdkit.ui} use.
 */
package io.lcdkit.widget;
