/**
 * Short applications, each of which takes a spec: {@code java -cp lcd.jar io.lcdkit.examples.Hello
 * SPEC}.
 */
package io.lcdkit.examples;
