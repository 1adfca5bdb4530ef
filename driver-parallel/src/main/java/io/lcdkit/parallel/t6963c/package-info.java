/** The T6963C, as in the NHD-160128WG. The RA6963 takes the same commands. */
package io.lcdkit.parallel.t6963c;
