/** Writes MusicXML, MIDI, JSON and PDF. No API. */
@NullMarked
package dev.amt.score.internal.io;

import org.jspecify.annotations.NullMarked;
