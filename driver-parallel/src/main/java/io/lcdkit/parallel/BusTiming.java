package io.lcdkit.parallel;

/**
 * The least times around one strobe, in nanoseconds.
 *
 * @param setup address lines steady before the strobe starts
 * @param pulse the strobe's length, which also covers the data's set-up
 * @param hold all lines steady after the strobe, which also lets a chip release the bus
 * @param cycle from one start of a strobe to its next
 * @param access from the start of a read until the data is sampled
 */
public record BusTiming(long setup, long pulse, long hold, long cycle, long access) {}
