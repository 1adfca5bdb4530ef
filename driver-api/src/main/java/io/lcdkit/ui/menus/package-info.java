/** The model of a menu, its painter, and the editors of its items. */
package io.lcdkit.ui.menus;
