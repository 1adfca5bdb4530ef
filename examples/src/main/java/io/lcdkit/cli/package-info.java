/** The {@code lcd} command. */
package io.lcdkit.cli;
