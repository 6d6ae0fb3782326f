/**
 * Klapuri's pitch salience: a continuous curve over pitch that peaks near 1 at the notes that
 * sound, for pictures and for features.
 *
 * <p>A. Klapuri, "A Method for Visualizing the Pitch Content of Polyphonic Music Signals".
 */
@NullMarked
package dev.amt.engine.salience;

import org.jspecify.annotations.NullMarked;
