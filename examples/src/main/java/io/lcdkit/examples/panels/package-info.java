/** Example panels in another language and with a keypad. They are programs, and not API. */
package io.lcdkit.examples.panels;
