/** A third party's controller, plugged in through the service interface. */
package io.lcdkit.examples.plugin;
