/** Picture files and Java2D images as bitmaps. Only this package needs {@code java.desktop}. */
package io.lcdkit.picture;
