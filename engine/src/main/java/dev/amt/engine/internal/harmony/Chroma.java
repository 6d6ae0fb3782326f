package dev.amt.engine.internal.harmony;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How much of each pitch class sounds in a span of time, in each layer of the music. */
final class Chroma {
  /** Players push a new chord ahead of its beat, so each beat is heard from this share earlier. */
  private static final double EARLY = 0.3;

  /** A note that rings on counts for this share, once others of its layer have been struck. */
  private static final double RINGING = 0.5;

  /** A beat with less than this, which is half of one note throughout, has no accompaniment. */
  private static final double BARE = 0.5;

  final double[] harmony = new double[12];
  final double[] bass = new double[12];
  final double[] melody = new double[12];

  /** The harmony and the bass, without what ends as the beat begins. */
  final double[] held = new double[12];

  /**
   * A bit for each pitch class that is struck in the span: in the accompaniment, and in the bass.
   */
  int struck;

  int struckInBass;

  private double @Nullable [][] weights;

  /** Returns one for each beat of the music. */
  static List<Chroma> ofBeats(Performance music, TempoMap map) {
    List<Note> melody = music.notes(Part.MELODY);
    List<Note> bassPart = music.notes(Part.BASS);
    List<Note> accompaniment = music.only(Set.of(Part.ACCOMPANIMENT)).notes();
    double[] edges =
        IntStream.rangeClosed(map.firstBeat(), map.lastBeat() + 1)
            .mapToDouble(beat -> map.secondsAt(beat - EARLY))
            .toArray();
    List<Chroma> beats =
        new ArrayList<>(Stream.generate(Chroma::new).limit(edges.length - 1L).toList());
    spread(accompaniment, edges, 0, beat -> beats.get(beat).harmony);
    spread(melody, edges, 0, beat -> beats.get(beat).melody);
    List<Note> bass = bassPart.isEmpty() ? lowest(accompaniment) : bassPart;
    spread(bass, edges, 0, beat -> beats.get(beat).bass);
    spread(accompaniment, edges, EARLY + 0.1, beat -> beats.get(beat).held);
    spread(bass, edges, EARLY + 0.1, beat -> beats.get(beat).held);
    for (Note note : accompaniment) {
      beats.get(Math.min(beats.size() - 1, beatOf(note, edges))).struck |= 1 << (note.pitch() % 12);
    }
    for (Note note : bass) {
      beats.get(Math.min(beats.size() - 1, beatOf(note, edges))).struckInBass |=
          1 << (note.pitch() % 12);
    }

    return beats;
  }

  /**
   * A note counts by the share of a beat that it fills and by its confidence, and fades. A short
   * one lingers in the ear.
   */
  private static void spread(
      List<Note> notes, double[] edges, double shortestTail, IntFunction<double[]> layer) {
    BitSet struck = new BitSet();
    notes.forEach(note -> struck.set(beatOf(note, edges)));
    for (Note note : notes) {
      double end = Math.max(note.offsetSeconds(), note.onsetSeconds() + 0.15);
      for (int beat = beatOf(note, edges); beat + 1 < edges.length && edges[beat] < end; beat++) {
        double from = Math.max(edges[beat], note.onsetSeconds());
        double share =
            Math.max(0, Math.min(end, edges[beat + 1]) - from) / (edges[beat + 1] - edges[beat]);
        boolean rings = from > note.onsetSeconds();
        layer.apply(beat)[note.pitch() % 12] +=
            rings && share < shortestTail
                ? 0
                : share
                    * (rings && struck.get(beat) ? RINGING : 1)
                    * note.confidence()
                    * Math.sqrt(note.velocity() / 80.0)
                    / (1 + 0.3 * (from - note.onsetSeconds()));
      }
    }
  }

  private static int beatOf(Note note, double[] edges) {
    int found = Arrays.binarySearch(edges, note.onsetSeconds());
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  /** The notes that nothing sounds below, and that no much lower note has just preceded. */
  private static List<Note> lowest(List<Note> notes) {
    return IntStream.range(0, notes.size())
        .filter(
            i ->
                notes.subList(Math.max(0, i - 16), Math.min(notes.size(), i + 8)).stream()
                    .noneMatch(
                        other ->
                            other.pitch() < notes.get(i).pitch()
                                && other.onsetSeconds() < notes.get(i).onsetSeconds() + 0.1
                                && other.offsetSeconds()
                                        + (other.pitch() < notes.get(i).pitch() - 7 ? 0.6 : -0.1)
                                    > notes.get(i).onsetSeconds()))
        .mapToObj(notes::get)
        .toList();
  }

  /**
   * A doubled note counts once. The first beat's bass counts double: what follows may be walking.
   */
  static Chroma sum(List<Chroma> beats) {
    Chroma sum = new Chroma();
    for (int i = 0; i < beats.size(); i++) {
      for (int pitch = 0; pitch < 12; pitch++) {
        sum.harmony[pitch] += Math.min(1, beats.get(i).harmony[pitch]);
        sum.bass[pitch] += (i == 0 ? 2 : 1) * beats.get(i).bass[pitch];
        sum.melody[pitch] += beats.get(i).melody[pitch];
      }
    }
    return sum;
  }

  /** Returns what several playings of one beat have in common. */
  static Chroma mean(List<Chroma> playings) {
    Chroma mean = new Chroma();
    for (Chroma one : playings) {
      for (int pitch = 0; pitch < 12; pitch++) {
        mean.harmony[pitch] += one.harmony[pitch] / playings.size();
        mean.bass[pitch] += one.bass[pitch] / playings.size();
        mean.held[pitch] += one.held[pitch] / playings.size();
        mean.melody[pitch] += one.melody[pitch] / playings.size();
      }
      mean.struck |= one.struck;
      mean.struckInBass |= one.struckInBass;
    }
    return mean;
  }

  /** Returns 1 for the same notes in the accompaniment and the bass, and 0 for none in common. */
  double likeness(Chroma other) {
    double shared = 0;
    double all = 0.3;
    for (int pitch = 0; pitch < 12; pitch++) {
      shared +=
          Math.sqrt(harmony[pitch] * other.harmony[pitch])
              + Math.sqrt(bass[pitch] * other.bass[pitch]);
      all += harmony[pitch] + other.harmony[pitch] + bass[pitch] + other.bass[pitch];
    }
    return 2 * shared / all;
  }

  /**
   * Returns the harmony, the bass and the melody, where a doubled note says less than a new one.
   */
  double[][] weights() {
    if (weights == null) {
      weights =
          Stream.of(harmony, bass, melody)
              .map(layer -> Arrays.stream(layer).map(value -> Math.pow(value, 0.6)).toArray())
              .toArray(double[][]::new);
    }
    return weights;
  }

  boolean isUnaccompanied() {
    return total(harmony) + total(bass) < BARE;
  }

  static double total(double[] layer) {
    return Arrays.stream(layer).sum();
  }
}
