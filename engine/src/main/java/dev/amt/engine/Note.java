package dev.amt.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * One finished note, or one hit on a drum.
 *
 * @param onsetSeconds when it starts, from the first sample of the audio
 * @param offsetSeconds when it stops sounding; not before the onset
 * @param pitch its MIDI note, 0 to 127
 * @param velocity how hard it was played, 1 to 127
 * @param bends its pitch contour in time order; empty unless the settings ask for bends
 * @param confidence the probability, 0 to 1, that it was played with this pitch and onset. It is 1
 *     for a note that a file or a person states
 * @param lyric what is sung on it, or {@link Syllable#NONE}
 */
public record Note(
    double onsetSeconds,
    double offsetSeconds,
    int pitch,
    int velocity,
    List<Bend> bends,
    double confidence,
    Syllable lyric) {
  /** Orders notes by onset, then from low to high. */
  public static final Comparator<Note> BY_ONSET =
      Comparator.comparingDouble(Note::onsetSeconds).thenComparingInt(Note::pitch);

  /** How long a drum's note lasts. Some synthesizers swallow a note of no length. */
  public static final double HIT_SECONDS = 0.05;

  /** Checks the ranges above. */
  public Note {
    if (!(onsetSeconds >= 0 && offsetSeconds >= onsetSeconds && Double.isFinite(offsetSeconds))) {
      throw new IllegalArgumentException(
          "a note cannot last from " + onsetSeconds + " s to " + offsetSeconds + " s");
    }
    if (pitch < 0 || pitch > 127) {
      throw new IllegalArgumentException("pitch must be from 0 to 127, not " + pitch);
    }
    if (velocity < 1 || velocity > 127) {
      throw new IllegalArgumentException("velocity must be from 1 to 127, not " + velocity);
    }
    if (!(confidence >= 0 && confidence <= 1)) {
      throw new IllegalArgumentException("confidence must be from 0 to 1, not " + confidence);
    }
    bends = List.copyOf(bends);
    Objects.requireNonNull(lyric);
  }

  /** A note without a syllable. */
  public Note(
      double onsetSeconds,
      double offsetSeconds,
      int pitch,
      int velocity,
      List<Bend> bends,
      double confidence) {
    this(onsetSeconds, offsetSeconds, pitch, velocity, bends, confidence, Syllable.NONE);
  }

  /** A note that is certain. */
  public Note(
      double onsetSeconds, double offsetSeconds, int pitch, int velocity, List<Bend> bends) {
    this(onsetSeconds, offsetSeconds, pitch, velocity, bends, 1);
  }

  /** A note that is certain, without bends. */
  public Note(double onsetSeconds, double offsetSeconds, int pitch, int velocity) {
    this(onsetSeconds, offsetSeconds, pitch, velocity, List.of());
  }

  /** Returns a hit on the drum with this General MIDI note. */
  public static Note hit(double onsetSeconds, int pitch, int velocity) {
    return new Note(onsetSeconds, onsetSeconds + HIT_SECONDS, pitch, velocity);
  }

  /** Returns how long the note sounds. */
  public double durationSeconds() {
    return offsetSeconds - onsetSeconds;
  }

  /** Returns the same with other bends. */
  public Note withBends(List<Bend> others) {
    return new Note(onsetSeconds, offsetSeconds, pitch, velocity, others, confidence, lyric);
  }

  /** Returns the same with another confidence. */
  public Note withConfidence(double probability) {
    return new Note(onsetSeconds, offsetSeconds, pitch, velocity, bends, probability, lyric);
  }

  /** Returns the same with another syllable. */
  public Note withLyric(Syllable sung) {
    return new Note(onsetSeconds, offsetSeconds, pitch, velocity, bends, confidence, sung);
  }

  /** Returns the same on another MIDI note. */
  public Note withPitch(int other) {
    return new Note(onsetSeconds, offsetSeconds, other, velocity, bends, confidence, lyric);
  }

  /** Returns the same with another velocity. */
  public Note withVelocity(int other) {
    return new Note(onsetSeconds, offsetSeconds, pitch, other, bends, confidence, lyric);
  }

  /** Returns the same from one time to another, with those of its bends that are left. */
  public Note lasting(double from, double to) {
    return new Note(
        from,
        to,
        pitch,
        velocity,
        bends.stream().filter(bend -> bend.seconds() >= from && bend.seconds() <= to).toList(),
        confidence,
        lyric);
  }

  /** Returns the same with each of its times mapped to another, in the same order. */
  public Note retimed(DoubleUnaryOperator time) {
    return new Note(
        time.applyAsDouble(onsetSeconds),
        time.applyAsDouble(offsetSeconds),
        pitch,
        velocity,
        bends.stream()
            .map(bend -> new Bend(time.applyAsDouble(bend.seconds()), bend.cents()))
            .toList(),
        confidence,
        lyric);
  }
}
