/** Plugs the emulator into specs. Not exported. */
package io.lcdkit.mock.spec;
