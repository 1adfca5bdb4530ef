/** What all emulated chips have in common: the bus traffic they decode and the rules they check. */
package io.lcdkit.mock.chip;
