/** The picture that a module was left with, saved for the next program. */
package io.lcdkit.engine.keep;
