/** Finds beats, bars and the metre in performed notes. No API. */
@NullMarked
package dev.amt.score.internal.rhythm;

import org.jspecify.annotations.NullMarked;
