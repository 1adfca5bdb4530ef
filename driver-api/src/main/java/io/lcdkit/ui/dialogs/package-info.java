/** Questions, alerts and the box of an overlay. */
package io.lcdkit.ui.dialogs;
