/** Lays notes out in staves, voices, bars and note values. No API. */
@NullMarked
package dev.amt.score.internal.notation;

import org.jspecify.annotations.NullMarked;
