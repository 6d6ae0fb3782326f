/** Samples in, notes out. Start at {@link dev.amt.engine.Transcriber}. */
@NullMarked
package dev.amt.engine;

import org.jspecify.annotations.NullMarked;
