/** Settings that all the parallel chips share. */
package io.lcdkit.parallel;
