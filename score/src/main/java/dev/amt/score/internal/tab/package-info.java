/** Strings, frets and bends of tablature. */
@NullMarked
package dev.amt.score.internal.tab;

import org.jspecify.annotations.NullMarked;
