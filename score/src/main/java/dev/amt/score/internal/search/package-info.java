/** The search that keys, chords and notation share. No API. */
@NullMarked
package dev.amt.score.internal.search;

import org.jspecify.annotations.NullMarked;
