package dev.amt.synth.internal;

import javax.sound.midi.ShortMessage;

/** A message and the time at which it is due. */
public record Cue(double seconds, ShortMessage message) {}
