/** Finds the key and spells pitches. No API. */
@NullMarked
package dev.amt.score.internal.pitch;

import org.jspecify.annotations.NullMarked;
