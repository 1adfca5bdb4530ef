/** What the emulated glass shows, as text, dots and pictures. */
package io.lcdkit.mock.screen;
