/** The updates that the performance figures measure. */
package io.lcdkit.bench;
