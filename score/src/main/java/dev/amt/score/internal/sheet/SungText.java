package dev.amt.score.internal.sheet;

import dev.amt.engine.Syllable;

/**
 * A syllable under a note.
 *
 * @param line from 0; each playing of a repeat has its own
 * @param midWord whether its word began on an earlier note
 * @param extended whether it is held over the notes that follow
 */
public record SungText(int line, Syllable syllable, boolean midWord, boolean extended) {}
