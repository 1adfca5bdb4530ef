/** How text looks and flows, and which characters a chip has built in. */
package io.lcdkit.text;
