/**
 * Notes back to sound, to check a transcription by ear. {@link dev.amt.synth.Synth} is the way in.
 */
@NullMarked
package dev.amt.synth;

import org.jspecify.annotations.NullMarked;
