/** Tracks any number of notes at once, and the pedal. Not API. */
@NullMarked
package dev.amt.engine.internal.polyphonic;

import org.jspecify.annotations.NullMarked;
