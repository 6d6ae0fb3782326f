/**
 * Notes back to sound, to check a transcription by ear. {@link dev.amt.synth.Synth} plays notes,
 * and {@link dev.amt.synth.Resynthesis} sets them beside their recording.
 */
@NullMarked
package dev.amt.synth;

import org.jspecify.annotations.NullMarked;
