/** The first stage: calls change a picture, in transactions. It knows no ROM, port or thread. */
package io.lcdkit.engine.compose;
