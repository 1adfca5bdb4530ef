/** The host's own pins: through the kernel's GPIO character device, or through Pi4J. */
package io.lcdkit.parallel.gpio;
