package dev.amt.engine.internal.methods;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.internal.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decaying tones with given partials, at the engine's rate. */
public enum Instrument {
  STRING(
      new double[] {1, 2, 3, 4, 5, 6, 7, 8}, new double[] {1, 0.6, 0.4, 0.3, 0.2, 0.15, 0.1, 0.08}),
  /** A church bell: hum, prime, minor third, fifth, nominal and above. */
  BELL(
      new double[] {0.5, 1, 1.19, 1.5, 2, 2.51, 2.66, 3.01, 4.17},
      new double[] {0.6, 0.7, 0.9, 0.3, 1, 0.3, 0.3, 0.5, 0.25});

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final double[] ratios;

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final double[] amplitudes;

  Instrument(double[] ratios, double[] amplitudes) {
    this.ratios = ratios;
    this.amplitudes = amplitudes;
  }

  /** One note every 0.4 s from 0.2 s on, each 0.35 s long. */
  public static List<Note> melody(int... pitches) {
    return IntStream.range(0, pitches.length)
        .mapToObj(i -> new Note(0.2 + 0.4 * i, 0.55 + 0.4 * i, pitches[i], 100))
        .toList();
  }

  /** Notes from 0.2 s to 0.8 s. */
  public static List<Note> chord(int... pitches) {
    return Arrays.stream(pitches).mapToObj(pitch -> new Note(0.2, 0.8, pitch, 100)).toList();
  }

  public static List<Note> transcribe(Settings settings, float[] samples) {
    return Transcriber.transcribe(settings, Clock.RATE, 1, samples).notes();
  }

  public static List<Integer> pitches(List<Note> notes) {
    return notes.stream().map(Note::pitch).toList();
  }

  public float[] play(List<Note> notes) {
    return play(notes, Pitches.STANDARD_TUNING_HZ);
  }

  public float[] play(List<Note> notes, double tuningHz) {
    double seconds = notes.stream().mapToDouble(Note::offsetSeconds).max().orElse(0) + 0.3;
    float[] samples = new float[(int) (seconds * Clock.RATE)];
    for (Note note : notes) {
      double hertz = Pitches.hertz(note.pitch()) * tuningHz / Pitches.STANDARD_TUNING_HZ;
      int start = (int) (note.onsetSeconds() * Clock.RATE);
      for (int k = 0; k < ratios.length && ratios[k] * hertz < 7500; k++) {
        for (int i = 0; i < note.durationSeconds() * Clock.RATE; i++) {
          double t = (double) i / Clock.RATE;
          double fade = Math.min(1, Math.min(t / 0.003, (note.durationSeconds() - t) / 0.015));
          double envelope =
              0.001
                  * note.velocity()
                  * fade
                  * amplitudes[k]
                  * Math.exp(-t * (1.5 + 0.4 * ratios[k]));
          samples[start + i] += (float) (envelope * Math.sin(2 * Math.PI * ratios[k] * hertz * t));
        }
      }
    }
    return samples;
  }
}
