/**
 * Shows an emulated module as it changes, in a terminal or a window. Exported only to the command.
 */
package io.lcdkit.mock.live;
