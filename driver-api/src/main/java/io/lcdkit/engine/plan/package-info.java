/** The second stage: a picture and the previous plan give the next. It knows no port or time. */
package io.lcdkit.engine.plan;
