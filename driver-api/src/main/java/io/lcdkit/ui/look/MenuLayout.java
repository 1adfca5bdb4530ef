package io.lcdkit.ui.look;

/**
 * Where the parts of a menu go in an area. All figures are in dots.
 *
 * @param titleHeight 0 if there is no room for a title
 * @param top where the first line starts
 * @param pitch from one line to the next
 * @param lines how many lines there is room for
 * @param barAbove how far the selected line's bar reaches above the line
 * @param barHeight 0 where rows touch, so that a bar would run into its neighbours; then a pointer
 *     marks the line
 * @param trackWidth what the scroll bar takes
 */
public record MenuLayout(
    int titleHeight, int top, int pitch, int lines, int barAbove, int barHeight, int trackWidth) {}
