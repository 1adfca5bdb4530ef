/**
 * What is behind a display, in three stages that each hand the next a value: {@code compose},
 * {@code plan} and {@code send}. Not exported.
 */
package io.lcdkit.engine;
