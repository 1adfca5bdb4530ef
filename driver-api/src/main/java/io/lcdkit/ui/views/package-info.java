/** Views that show a value. They use only what the views of a user can. */
package io.lcdkit.ui.views;
