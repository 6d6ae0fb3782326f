package dev.amt.studio.internal.document;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.TimeSignature;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The commands on beats, bars and chords. None of them moves a note. */
public final class BarEdits {
  /** No edit brings two beats closer: 600 a minute. */
  private static final double CLOSEST_SECONDS = 0.1;

  /** A chord this near to a beat is on it. */
  private static final double ON_THE_BEAT_SECONDS = 0.03;

  private static final int USUAL_BEATS_PER_BAR = 4;

  private BarEdits() {}

  /** Moves a beat, and its chord, but not past its neighbours. */
  public static Project moveBeat(Project project, int index, double seconds) {
    List<Beat> beats = new ArrayList<>(project.beats());
    Beat old = beats.get(index);
    double earliest = index == 0 ? 0 : beats.get(index - 1).seconds() + CLOSEST_SECONDS;
    double latest =
        index + 1 == beats.size()
            ? ProjectNote.LATEST_SECONDS
            : beats.get(index + 1).seconds() - CLOSEST_SECONDS;
    if (earliest > latest) {
      return project;
    }
    double moved = Math.max(earliest, Math.min(latest, seconds));
    beats.set(index, new Beat(moved, old.downbeat()));
    Project shifted = project.withBeats(beats);
    return chordAt(project, old.seconds())
        .map(
            chord -> {
              List<ChordChange> chords = new ArrayList<>(project.chords());
              chords.set(
                  TimeSearch.lastNotAfter(chords, ChordChange::seconds, chord.seconds()),
                  new ChordChange(moved, chord.chord()));
              return shifted.withChords(chords);
            })
        .orElse(shifted);
  }

  /** Adds a beat, which makes its bar longer, unless there is one there. */
  public static Project addBeat(Project project, double seconds) {
    List<Beat> beats = new ArrayList<>(project.beats());
    if (beats.stream().noneMatch(beat -> Math.abs(beat.seconds() - seconds) < CLOSEST_SECONDS)) {
      beats.add(new Beat(seconds, beats.isEmpty()));
    }
    return project.withBeats(beats);
  }

  /** Removes a beat, unless it is one of the last two. If it started a bar, the next one does. */
  public static Project removeBeat(Project project, int index) {
    List<Beat> beats = new ArrayList<>(project.beats());
    if (beats.size() > 2 && beats.remove(index).downbeat() && index < beats.size()) {
      beats.set(index, new Beat(beats.get(index).seconds(), true));
    }
    return project.withBeats(beats);
  }

  /**
   * Starts a bar on a beat, and counts the bars from there on. In the first two bars it counts back
   * as well, so that what is left over is a pickup.
   */
  public static Project markDownbeat(Project project, int index) {
    int first = index < 2 * beatsPerBar(project) ? 0 : index;
    return barred(project, project.beats(), index, first);
  }

  /** Keeps every other beat, the first downbeat among them, and counts the bars again. */
  public static Project halveTempo(Project project) {
    List<Beat> beats = project.beats();
    int anchor = firstDownbeat(beats);
    List<Beat> kept =
        IntStream.range(0, beats.size())
            .filter(at -> (at - anchor) % 2 == 0)
            .mapToObj(beats::get)
            .toList();
    return kept.size() < 2 ? project : barred(project, kept, anchor / 2, 0);
  }

  /** Puts a beat between every two, unless that is too fast to count, and counts the bars again. */
  public static Project doubleTempo(Project project) {
    List<Beat> beats = project.beats();
    if (beats.size() < 2 || 60 / tempo(beats) < 2 * CLOSEST_SECONDS) {
      return project;
    }
    List<Beat> more = new ArrayList<>(List.of(beats.get(0)));
    for (int at = 1; at < beats.size(); at++) {
      more.add(new Beat((beats.get(at - 1).seconds() + beats.get(at).seconds()) / 2, false));
      more.add(beats.get(at));
    }
    return barred(project, more, 2 * firstDownbeat(beats), 0);
  }

  /** Sets the time signature, and counts the bars again from the first downbeat. */
  public static Project setMetre(Project project, TimeSignature signature) {
    List<Beat> beats = project.beats();
    return barred(project.withTimeSignature(signature), beats, firstDownbeat(beats), 0);
  }

  /**
   * Sets the chord that starts at a time. With no text, the chord before it goes on.
   *
   * @throws IllegalArgumentException if the text is no chord
   */
  public static Project setChord(Project project, double seconds, String text) {
    List<ChordChange> chords = new ArrayList<>(project.chords());
    Optional<ChordChange> old = chordAt(project, seconds);
    old.ifPresent(chords::remove);
    if (!text.isBlank()) {
      chords.add(
          new ChordChange(old.map(ChordChange::seconds).orElse(seconds), ChordSymbol.parse(text)));
    }
    return project.withChords(chords);
  }

  /** The chord that starts at a time, if one does. */
  public static Optional<ChordChange> chordAt(Project project, double seconds) {
    int at =
        TimeSearch.lastNotAfter(
            project.chords(), ChordChange::seconds, seconds + ON_THE_BEAT_SECONDS);
    return at < 0
        ? Optional.empty()
        : Optional.of(project.chords().get(at)).filter(chord -> isAt(chord, seconds));
  }

  /**
   * The usual beats a minute, of at least two beats: by the middle half of their gaps, which leaves
   * out a pause or a slow ending. Of a long piece some hundreds stand for all.
   */
  public static double tempo(List<Beat> beats) {
    double[] gaps =
        IntStream.iterate(1, at -> at < beats.size(), at -> at + 1 + beats.size() / 500)
            .mapToDouble(at -> beats.get(at).seconds() - beats.get(at - 1).seconds())
            .sorted()
            .toArray();
    return 60
        / Arrays.stream(gaps, gaps.length / 4, gaps.length - gaps.length / 4)
            .average()
            .orElseThrow();
  }

  private static boolean isAt(ChordChange chord, double seconds) {
    return Math.abs(chord.seconds() - seconds) < ON_THE_BEAT_SECONDS;
  }

  /** From the index {@code first} on, a bar starts at whole bars from the anchor. */
  private static Project barred(Project project, List<Beat> beats, int anchor, int first) {
    int perBar = beatsPerBar(project);
    List<Beat> counted = new ArrayList<>(beats);
    for (int at = first; at < beats.size(); at++) {
      counted.set(at, new Beat(beats.get(at).seconds(), (at - anchor) % perBar == 0));
    }
    return project.withBeats(counted);
  }

  private static int beatsPerBar(Project project) {
    return project.timeSignature().map(TimeSignature::beatsPerBar).orElse(USUAL_BEATS_PER_BAR);
  }

  private static int firstDownbeat(List<Beat> beats) {
    return IntStream.range(0, beats.size())
        .filter(at -> beats.get(at).downbeat())
        .findFirst()
        .orElse(0);
  }
}
