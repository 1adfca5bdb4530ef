/** How a driver reaches a module: groups of pins, byte links, and the clock that paces them. */
package io.lcdkit.port;
