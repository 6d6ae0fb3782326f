package dev.amt.engine;

/**
 * A point of a note's pitch contour. It holds until the next one.
 *
 * @param seconds when, from the first sample of the audio
 * @param cents how far the sound is above the note's key at A = 440 Hz; negative is below
 */
public record Bend(double seconds, double cents) {}
