/** Turns specs into the parallel controllers and their ports. Not exported. */
package io.lcdkit.parallel.spec;
