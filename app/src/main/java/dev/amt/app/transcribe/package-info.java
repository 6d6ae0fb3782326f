/** {@code amt transcribe}: recordings to MIDI, CSV, JSON or text. */
@NullMarked
package dev.amt.app.transcribe;

import org.jspecify.annotations.NullMarked;
