/** Shares the notes of a part among staves and voices. */
@NullMarked
package dev.amt.score.internal.voices;

import org.jspecify.annotations.NullMarked;
