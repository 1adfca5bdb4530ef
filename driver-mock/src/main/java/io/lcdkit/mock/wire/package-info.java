/** Everything between a host's port and an emulated module. Not exported. */
package io.lcdkit.mock.wire;
