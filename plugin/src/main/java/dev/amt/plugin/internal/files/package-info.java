/** Files that the host opens: tapped as audio, or transcribed as MIDI. No API. */
@NullMarked
package dev.amt.plugin.internal.files;

import org.jspecify.annotations.NullMarked;
