/** Reads words, splits them into syllables, and finds their notes. */
@NullMarked
package dev.amt.score.internal.lyrics;

import org.jspecify.annotations.NullMarked;
