/**
 * What a driver or a port implements to plug in. Applications do not need this package.
 *
 * <p>A {@link io.lcdkit.spi.Driver} names its models and opens a {@link io.lcdkit.spi.Controller},
 * which is handed each wanted {@link io.lcdkit.spi.Frame}. A {@link io.lcdkit.spi.PortProvider}
 * adds a port that specs can name. Both are found with {@link java.util.ServiceLoader}.
 */
package io.lcdkit.spi;
