package dev.amt.studio.internal.document;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.io.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The commands on beats, bars and chords. None of them moves a note. */
public final class BarEdits {
  /** No edit brings two beats closer: 600 BPM. */
  private static final double CLOSEST_SECONDS = 0.1;

  /** A chord this near to a beat is on it. */
  static final double ON_THE_BEAT_SECONDS = 0.03;

  private BarEdits() {}

  /** The index of the beat that is nearest to a time, of one beat or more. */
  public static int nearest(List<Beat> beats, double seconds) {
    int before = Math.max(0, TimeSearch.lastNotAfter(beats, Beat::seconds, seconds));
    int after = Math.min(beats.size() - 1, before + 1);
    return 2 * seconds < beats.get(before).seconds() + beats.get(after).seconds() ? before : after;
  }

  /** Moves a beat, and its chord, but not past its neighbours. */
  public static Timeline moveBeat(Timeline timeline, int index, double seconds) {
    List<Beat> beats = beats(timeline);
    Beat old = beats.get(index);
    double earliest = index == 0 ? 0 : beats.get(index - 1).seconds() + CLOSEST_SECONDS;
    double next =
        index + 1 == beats.size() ? Project.LATEST_SECONDS : beats.get(index + 1).seconds();
    if (earliest > next - CLOSEST_SECONDS) {
      return timeline;
    }
    double moved = Math.max(earliest, Math.min(next - CLOSEST_SECONDS, seconds));
    beats.set(index, new Beat(moved, old.downbeat()));
    List<ChordChange> chords = new ArrayList<>(timeline.chords());
    chordAt(timeline, old.seconds())
        .ifPresent(
            chord -> chords.set(chords.indexOf(chord), new ChordChange(moved, chord.chord())));
    return withBeats(timeline.withChords(chords), beats);
  }

  /** Adds a beat, which makes its bar longer, unless there is one there. */
  public static Timeline addBeat(Timeline timeline, double seconds) {
    List<Beat> beats = beats(timeline);
    if (beats.stream().anyMatch(beat -> Math.abs(beat.seconds() - seconds) < CLOSEST_SECONDS)) {
      return timeline;
    }
    beats.add(
        TimeSearch.lastNotAfter(beats, Beat::seconds, seconds) + 1,
        new Beat(seconds, beats.isEmpty()));
    return withBeats(timeline, beats);
  }

  /** Removes a beat, unless it is one of the last two. If it started a bar, the next one does. */
  public static Timeline removeBeat(Timeline timeline, int index) {
    List<Beat> beats = beats(timeline);
    if (beats.size() > 2 && beats.remove(index).downbeat() && index < beats.size()) {
      beats.set(index, new Beat(beats.get(index).seconds(), true));
    }
    return withBeats(timeline, beats);
  }

  /**
   * Starts a bar on a beat, and counts the bars from there on. In the first two bars it counts back
   * as well, so that what is left over is a pickup.
   */
  public static Timeline markDownbeat(Timeline timeline, int index) {
    List<Beat> beats = beats(timeline);
    int kept = index < 2 * usual(timeline).beatsPerBar() ? 0 : index;
    double from = kept == 0 ? -1 : beats.get(index).seconds() - CLOSEST_SECONDS / 2;
    List<Beat> counted = new ArrayList<>(beats.subList(0, kept));
    recount(timeline, 1, beats.get(index), usual(timeline)).stream()
        .filter(beat -> beat.seconds() > from)
        .forEach(counted::add);
    return withBeats(timeline, counted);
  }

  /**
   * Makes a beat of so many of today's, and counts the bars again from the first downbeat: 2 halves
   * the tempo, and 0.5 doubles it. Nothing changes if that is too fast to count, or leaves one
   * beat.
   */
  public static Timeline stretchBeats(Timeline timeline, double step) {
    List<Beat> beats = fromFirstDownbeat(timeline, step, usual(timeline));
    boolean countable =
        beats.size() > 1 && 60 * step / timeline.tempoMap().orElseThrow().bpm() >= CLOSEST_SECONDS;
    return countable ? withBeats(timeline, beats) : timeline;
  }

  /** Sets the time signature, and counts the bars again from the first downbeat. */
  public static Timeline setTimeSignature(Timeline timeline, TimeSignature time) {
    return withBeats(
        timeline.withoutTempoMap().withTimeSignature(time), fromFirstDownbeat(timeline, 1, time));
  }

  /**
   * Sets the chord that starts at a time. With no text, the chord before it goes on.
   *
   * @throws IllegalArgumentException if the text is no chord
   */
  public static Timeline setChord(Timeline timeline, double seconds, String text) {
    List<ChordChange> chords = new ArrayList<>(timeline.chords());
    Optional<ChordChange> old = chordAt(timeline, seconds);
    old.ifPresent(chords::remove);
    if (!text.isBlank()) {
      chords.add(
          new ChordChange(old.map(ChordChange::seconds).orElse(seconds), ChordSymbol.parse(text)));
    }
    return timeline.withChords(chords);
  }

  /** The chord that starts at a time, if one does. */
  public static Optional<ChordChange> chordAt(Timeline timeline, double seconds) {
    return TimeSearch.last(timeline.chords(), ChordChange::seconds, seconds + ON_THE_BEAT_SECONDS)
        .filter(chord -> chord.seconds() > seconds - ON_THE_BEAT_SECONDS);
  }

  private static List<Beat> fromFirstDownbeat(Timeline timeline, double step, TimeSignature time) {
    List<Beat> beats = beats(timeline);
    Optional<Beat> first = beats.stream().min(Comparator.comparing(beat -> !beat.downbeat()));
    return first.map(down -> recount(timeline, step, down, time)).orElse(beats);
  }

  private static List<Beat> recount(Timeline timeline, double step, Beat down, TimeSignature time) {
    TempoMap map = timeline.tempoMap().orElseThrow();
    return map.recount(step, (int) Math.round(map.beatAt(down.seconds())), time.beatsPerBar());
  }

  private static List<Beat> beats(Timeline timeline) {
    return new ArrayList<>(timeline.tempoMap().map(TempoMap::beats).orElse(List.of()));
  }

  private static Timeline withBeats(Timeline timeline, List<Beat> beats) {
    return beats.isEmpty() ? timeline : timeline.withTempoMap(TempoMap.of(beats, usual(timeline)));
  }

  private static TimeSignature usual(Timeline timeline) {
    return timeline.timeSignature().orElse(TimeSignature.COMMON);
  }
}
