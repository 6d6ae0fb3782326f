/** Note events as MIDI 1.0 channel messages, for any MIDI library. */
@NullMarked
package dev.amt.engine.midi;

import org.jspecify.annotations.NullMarked;
