/** What the two themes draw differently. */
package io.lcdkit.ui.look;
