/**
 * Goodman's geometric model of pitch: tones on a grid of fifths by octaves, where a note and its
 * first three overtones always draw one of two shapes.
 *
 * <pre>{@code
 * Grid played = Grid.ofPitches(62, 81, 86);             // D4, A5, D6
 * Grid heard = played.withOvertones();
 * heard.naiveFundamentals();                            // also D5, which nobody played
 * EdgeCase.allIn(played).get(0).reductionGraph().terminalTypes();  // [IRREDUCIBLE]
 * }</pre>
 *
 * <p>T. A. Goodman, <i>Geometric Approaches to the Pitch Estimation of Acoustic Musical
 * Signals</i>, PhD thesis, University of Birmingham, 2021, chapters 4 and 5.
 */
@NullMarked
package dev.amt.engine.geometry;

import org.jspecify.annotations.NullMarked;
