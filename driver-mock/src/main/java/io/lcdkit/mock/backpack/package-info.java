/** The emulated firmware of the 0xFE serial backpack. */
package io.lcdkit.mock.backpack;
