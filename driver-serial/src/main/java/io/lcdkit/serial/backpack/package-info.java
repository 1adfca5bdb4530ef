/** Newhaven's serial modules, such as the NHD-0420D3Z, whose commands start with 0xFE. */
package io.lcdkit.serial.backpack;
