/** Chips put together with their bus interface and glass, as modules are sold. Not exported. */
package io.lcdkit.mock.module;
