/** Chord symbols from notes. */
@NullMarked
package dev.amt.score.internal.harmony;

import org.jspecify.annotations.NullMarked;
