/** What is printed: parts, staves, bars, chords and note heads. */
@NullMarked
package dev.amt.score.internal.sheet;

import org.jspecify.annotations.NullMarked;
