/** Runs JUnit Jupiter tests on mock displays. Only this package needs JUnit. */
package io.lcdkit.mock.junit;
