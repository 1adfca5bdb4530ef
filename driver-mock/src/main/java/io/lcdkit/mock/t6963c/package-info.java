/** The emulated T6963C. */
package io.lcdkit.mock.t6963c;
