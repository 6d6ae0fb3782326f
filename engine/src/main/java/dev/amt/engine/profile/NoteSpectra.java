package dev.amt.engine.profile;

import static dev.amt.engine.internal.methods.common.Windows.BINS;
import static dev.amt.engine.internal.methods.common.Windows.BIN_HZ;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.SpectralPeaks;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds each key's spectrum: what is new at its onsets, shared out among the notes of a chord by a
 * non-negative factorisation that knows which notes there are.
 */
final class NoteSpectra {
  private static final int WINDOW_HOPS = 8;
  private static final int MOST_WINDOWS = 4;
  private static final double CHORD_SECONDS = 0.06;
  private static final int ROUNDS = 12;
  private static final int PARTIALS = 24;
  // Just above the side lobes of a Hann window.
  private static final double FAINTEST = 0.03;
  private static final float TINY = 1e-12f;

  /** Notes that start together, what they add to the spectrum, and how loud each is. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Chord(int[] pitches, float[] spectrum, double[] gains) {}

  private final Map<Integer, double[]> spectra = new TreeMap<>();

  private NoteSpectra() {}

  /** Returns the partials, at A = 440 Hz, of the keys that are heard. The notes are in order. */
  static Map<Integer, List<Partial>> partials(LessonAudio take, List<Note> notes) {
    List<Chord> chords = chords(take, notes);
    NoteSpectra model = new NoteSpectra();
    for (Chord chord : chords) {
      for (int pitch : chord.pitches) {
        model.spectra.computeIfAbsent(pitch, NoteSpectra::firstGuess);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      model.improve(chords);
    }
    Map<Integer, List<Partial>> result = new TreeMap<>();
    model.spectra.forEach((pitch, spectrum) -> result.put(pitch, peaks(pitch, spectrum)));
    result.values().removeIf(List::isEmpty);
    return result;
  }

  private static List<Chord> chords(LessonAudio take, List<Note> notes) {
    Spectrum spectrum = Windows.hannSpectrum(WINDOW_HOPS * Clock.HOP);
    List<Chord> chords = new ArrayList<>();
    int next = 0;
    while (next < notes.size()) {
      int first = next;
      double onset = notes.get(first).onsetSeconds();
      while (next < notes.size() && notes.get(next).onsetSeconds() < onset + CHORD_SECONDS) {
        next++;
      }
      double end = next < notes.size() ? notes.get(next).onsetSeconds() : take.seconds();
      float[] added =
          added(
              take,
              spectrum,
              (int) Math.round(onset / Clock.HOP_SECONDS),
              (int) (end / Clock.HOP_SECONDS));
      if (CurvePeaks.largest(added, 0, BINS) > 1e-5) {
        int[] pitches =
            notes.subList(first, next).stream().mapToInt(Note::pitch).distinct().toArray();
        chords.add(
            new Chord(pitches, added, IntStream.of(pitches).mapToDouble(pitch -> 1).toArray()));
      }
    }
    return chords;
  }

  /** Returns the first few spectra from an onset on, less what was still ringing before it. */
  private static float[] added(LessonAudio take, Spectrum spectrum, int onset, int end) {
    float[] before = take.magnitudes(spectrum, onset);
    float[] added = new float[BINS];
    for (int i = 0; i < MOST_WINDOWS; i++) {
      int windowEnd = onset + WINDOW_HOPS + i * WINDOW_HOPS / 2;
      if (i == 0 || windowEnd <= end) {
        float[] after = take.magnitudes(spectrum, windowEnd);
        for (int bin = 0; bin < BINS; bin++) {
          added[bin] += Math.max(0, after[bin] - before[bin]);
        }
      }
    }
    return added;
  }

  /** Leans toward harmonics, which matters only for notes that never sound apart. */
  private static double[] firstGuess(int pitch) {
    double[] guess = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      double ratio = bin * BIN_HZ / Pitches.hertz(pitch);
      double offHz = Math.abs(ratio - Math.max(1, Math.round(ratio))) * Pitches.hertz(pitch);
      guess[bin] =
          ratio < 0.4 ? 0 : (offHz < 16 + 0.01 * bin * BIN_HZ ? 1 : 0.02) / Math.max(1, ratio);
    }
    return guess;
  }

  /** One multiplicative update for the Kullback-Leibler divergence. Each spectrum sums to 1. */
  private void improve(List<Chord> chords) {
    double[][] shares = new double[128][BINS];
    double[] ratio = new double[BINS];
    for (Chord chord : chords) {
      Arrays.fill(ratio, TINY * TINY);
      for (int i = 0; i < chord.pitches.length; i++) {
        double[] own = Objects.requireNonNull(spectra.get(chord.pitches[i]));
        for (int bin = 0; bin < BINS; bin++) {
          ratio[bin] += chord.gains[i] * own[bin];
        }
      }
      Arrays.setAll(ratio, bin -> chord.spectrum[bin] / ratio[bin]);
      for (int i = 0; i < chord.pitches.length; i++) {
        double[] own = Objects.requireNonNull(spectra.get(chord.pitches[i]));
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
          double share = chord.gains[i] * own[bin] * ratio[bin];
          shares[chord.pitches[i]][bin] += share;
          sum += share;
        }
        chord.gains[i] = sum;
      }
    }
    spectra.forEach(
        (pitch, spectrum) -> {
          double sum = Arrays.stream(shares[pitch]).sum() + TINY;
          Arrays.setAll(spectrum, bin -> shares[pitch][bin] / sum);
        });
  }

  private static List<Partial> peaks(int pitch, double[] spectrum) {
    float[] magnitudes = new float[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      magnitudes[bin] = (float) spectrum[bin];
    }
    SpectralPeaks peaks = new SpectralPeaks();
    peaks.find(magnitudes, BIN_HZ, FAINTEST);
    List<Integer> strongest =
        IntStream.range(0, peaks.count())
            .boxed()
            .sorted(Comparator.comparingDouble(peak -> -peaks.amplitude(peak)))
            .limit(PARTIALS)
            .toList();
    return strongest.stream()
        .map(
            peak ->
                new Partial(
                    peaks.hertz(peak) / Pitches.hertz(pitch),
                    peaks.amplitude(peak) / peaks.amplitude(strongest.get(0))))
        .toList();
  }
}
