package dev.amt.score.internal.voices;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.harmony.ChordTones;
import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.Interval;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.values.TickGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Makes a piano piece of a song's tune and chords. The right hand has the tune, with notes of the
 * chord under its long notes, and the chord alone where the tune rests. The left hand has the bass
 * on the strong beat and the chord after it. Neither spans more than an octave.
 */
final class PianoArranger {
  static final int LOWEST_TUNE = 55;
  static final int HIGHEST_TUNE = 88;

  private static final int LOWEST_BASS = 38;

  /** Closer chords are muddy further down. */
  private static final int LOWEST_CHORD = 48;

  private static final int MIDDLE_C = 60;

  private final TickGrid grid;
  private final TempoMap map;
  private final Interval transposition;
  private final NavigableMap<Integer, ChordSymbol> chords = new TreeMap<>();

  PianoArranger(TickGrid grid, TempoMap map, KeysAndChords harmony, Interval transposition) {
    this.grid = grid;
    this.map = map;
    this.transposition = transposition;
    harmony.chords.forEach(
        (seconds, chord) -> chords.put(grid.nearestBeat(seconds), transposition.move(chord)));
  }

  /**
   * Returns how a tune around a pitch is moved: a low voice goes up, to leave room for the chords.
   */
  Interval lift(int middle) {
    return new Interval(
        transposition.semitones() + 12 * Math.max(0, Math.floorDiv(MIDDLE_C + 13 - middle, 12)),
        transposition.fifths());
  }

  /** Returns the two staves, each with its upper and its empty lower voice. */
  List<List<List<Chord>>> around(List<Chord> tune) {
    NavigableMap<Integer, Chord> right = new TreeMap<>();
    tune.forEach(note -> right.put(note.start(), note));
    List<Chord> left = new ArrayList<>();
    int end = (int) Math.round(map.quartersOf(map.lastBeat() + 1) * NoteValue.QUARTER);
    for (int start = chords.isEmpty() ? end : chords.firstKey(), stop; start < end; start = stop) {
      Bars bars = grid.at(start);
      stop =
          Math.min(
              start - bars.inBar(start) + bars.barTicks(),
              Objects.requireNonNullElse(chords.higherKey(start), Integer.MAX_VALUE));
      ChordSymbol chord = Objects.requireNonNull(chords.floorEntry(start)).getValue();
      if (!chord.equals(ChordSymbol.NONE)) {
        fillRight(right, chord, start, stop);
        int ceiling =
            right
                .subMap(Objects.requireNonNullElse(right.floorKey(start), start), stop)
                .values()
                .stream()
                .mapToInt(Chord::lowest)
                .min()
                .orElse(127);
        left.addAll(leftHand(chord, start, stop, stop >= end, ceiling));
      }
    }
    return List.of(List.of(List.copyOf(right.values()), List.of()), List.of(left, List.of()));
  }

  private void fillRight(
      NavigableMap<Integer, Chord> right, ChordSymbol chord, int start, int stop) {
    Map.Entry<Integer, Chord> before = right.lowerEntry(stop);
    int beat = grid.at(start).beatTicks();
    Chord note = right.get(start);
    if (before == null || before.getValue().end() <= start) {
      right.put(
          start,
          new Chord(
              start, stop, heads(chord, start, MIDDLE_C, MIDDLE_C + 11, 3), List.of(), false));
    } else if (note != null
        && note.end() - start >= beat
        && note.end() <= stop + beat / 2
        && note.heads().size() == 1) {
      List<Head> heads =
          new ArrayList<>(
              heads(
                  chord,
                  start,
                  Math.max(LOWEST_TUNE + 2, note.highest() - 9),
                  note.highest() - 3,
                  2));
      heads.addAll(note.heads());
      right.put(start, new Chord(start, note.end(), heads, note.graces(), false));
    }
  }

  /** A chord of a beat or two, and the last, are one grip on the bass. */
  private List<Chord> leftHand(ChordSymbol chord, int start, int stop, boolean last, int ceiling) {
    int beat = grid.at(start).beatTicks();
    int beats = (stop - start) / beat;
    int bass = LOWEST_BASS + Math.floorMod(7 * chord.bass() - LOWEST_BASS, 12);
    List<Head> low = new ArrayList<>(List.of(head(start, bass, chord.bass())));
    List<Head> grip =
        heads(
            chord,
            start,
            LOWEST_CHORD + (bass < LOWEST_CHORD ? 0 : 2),
            Math.min(MIDDLE_C + (bass < LOWEST_CHORD ? -1 : 1), ceiling - 1),
            3);
    if (last || grip.size() < 2 || beats < (grid.at(start).compound ? 2 : 3)) {
      low.addAll(heads(chord, start, bass + 7, Math.min(bass + 12, ceiling - 1), 1));
      return List.of(new Chord(start, stop, low, List.of(), false));
    }
    int second = start + (beats == 3 ? 1 : (beats + 1) / 2) * beat;
    return List.of(
        new Chord(start, second, low, List.of(), false),
        new Chord(second, stop, grip, List.of(), false));
  }

  /** Returns some notes of a chord in a range. Its third and its seventh say most. */
  private List<Head> heads(ChordSymbol chord, int tick, int lowest, int highest, int most) {
    List<Integer> needed = List.of(4, 3, 10, 11, 5, 6, 8, 2, 9, 1, 7, 0);
    return IntStream.rangeClosed(lowest, highest)
        .boxed()
        .filter(pitch -> ChordTones.spelling(chord, pitch).isPresent())
        .sorted(
            Comparator.comparingInt(
                pitch ->
                    most == 1
                        ? pitch
                        : needed.indexOf(Math.floorMod(pitch - 7 * chord.root(), 12))))
        .limit(most)
        .sorted()
        .map(pitch -> head(tick, pitch, ChordTones.spelling(chord, pitch).orElseThrow()))
        .toList();
  }

  private Head head(int tick, int pitch, int fifths) {
    double seconds = Math.max(0, map.secondsAt(map.beatOf((double) tick / NoteValue.QUARTER)));
    Note note =
        new Note(
            seconds, seconds + 60 / map.bpm(), Math.max(0, pitch - transposition.semitones()), 64);
    return new Head(
        note,
        new Pitch(pitch, fifths > 12 ? fifths - 12 : fifths < -8 ? fifths + 12 : fifths),
        false,
        false,
        OptionalInt.empty());
  }
}
