/** Views that hold other views, and give them their room. */
package io.lcdkit.ui.layout;
