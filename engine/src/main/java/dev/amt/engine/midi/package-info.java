/** Notes to MIDI 1.0 messages and files, and messages back to notes, for any MIDI library. */
@NullMarked
package dev.amt.engine.midi;

import org.jspecify.annotations.NullMarked;
