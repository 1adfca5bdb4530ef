/** Turns specs into the serial controller and its links. Not exported. */
package io.lcdkit.serial.spec;
