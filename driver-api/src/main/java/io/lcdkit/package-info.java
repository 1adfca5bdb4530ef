/** The display-agnostic API. Open a {@link io.lcdkit.Display} with {@link io.lcdkit.Displays}. */
package io.lcdkit;
