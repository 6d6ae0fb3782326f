/** Pairs many inputs with their outputs, and works through them on several threads. */
@NullMarked
package dev.amt.app.batch;

import org.jspecify.annotations.NullMarked;
