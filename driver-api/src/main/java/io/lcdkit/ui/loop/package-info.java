/** The thread of a {@code Ui}: its queue, its stack of screens, and where each key goes. */
package io.lcdkit.ui.loop;
