/** Accidentals, beams, stems and octave signs. */
@NullMarked
package dev.amt.score.internal.signs;

import org.jspecify.annotations.NullMarked;
