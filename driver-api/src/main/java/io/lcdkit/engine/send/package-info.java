/** The third stage: shows the latest plan, and restarts and repairs the chip. It knows no text. */
package io.lcdkit.engine.send;
