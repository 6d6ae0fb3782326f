/** Finds the keys and the chords of a performance. */
@NullMarked
package dev.amt.engine.internal.harmony;

import org.jspecify.annotations.NullMarked;
