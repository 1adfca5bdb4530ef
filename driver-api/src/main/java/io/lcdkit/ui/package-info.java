/**
 * Whole applications: a {@link io.lcdkit.ui.Ui} draws a tree of {@link io.lcdkit.ui.View}s from the
 * application's state. {@link io.lcdkit.ui.Views} and {@link io.lcdkit.ui.Menu} make them.
 */
package io.lcdkit.ui;
