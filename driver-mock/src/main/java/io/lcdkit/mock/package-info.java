/**
 * Test screens without hardware. {@link io.lcdkit.mock.MockDisplay} runs a real driver against
 * emulated chips; {@link io.lcdkit.mock.Emulator} offers those chips to any driver; {@link
 * io.lcdkit.mock.Replay} plays a capture into them.
 */
package io.lcdkit.mock;
