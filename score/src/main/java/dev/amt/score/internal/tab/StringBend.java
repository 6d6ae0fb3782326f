package dev.amt.score.internal.tab;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A note that is pushed up from its fret.
 *
 * @param released whether it comes down again
 */
public record StringBend(int semitones, boolean released) {
  /** Less is vibrato, or a string out of tune. */
  private static final double LEAST_CENTS = 70;

  /** The last moments of a note are not its pitch. */
  private static final double TAIL_SECONDS = 0.03;

  /**
   * A bend is held so long. Anything briefer is a neighbour's sound, or the way to the next note.
   */
  private static final double HELD_SECONDS = 0.07;

  /** A string cannot be pushed below its fret, so a pitch that sinks so far was not well heard. */
  private static final double LOWEST_CENTS = -60;

  public static Optional<StringBend> of(Note note) {
    double end = note.offsetSeconds() - TAIL_SECONDS;
    List<Bend> bends = note.bends().stream().filter(bend -> bend.seconds() < end).toList();
    double peak = bends.stream().mapToDouble(Bend::cents).max().orElse(0);
    if (peak < LEAST_CENTS || bends.stream().anyMatch(bend -> bend.cents() < LOWEST_CENTS)) {
      return Optional.empty();
    }
    List<Double> rises = secondsAbove(peak / 2.5, bends, end);
    boolean held =
        secondsAbove(0.75 * peak, bends, end).stream().anyMatch(seconds -> seconds >= HELD_SECONDS);
    return held && rises.stream().allMatch(seconds -> seconds >= HELD_SECONDS)
        ? Optional.of(
            new StringBend(
                (int) Math.round(peak / 100), bends.get(bends.size() - 1).cents() < peak / 3))
        : Optional.empty();
  }

  /** Returns plain notes, with each that is bent among the followed ones in place of its pieces. */
  public static Stream<Note> graft(List<Note> followed, List<Note> plain) {
    List<Note> bent = followed.stream().filter(note -> of(note).isPresent()).toList();
    Map<Integer, NavigableMap<Double, Note>> passing = new HashMap<>();
    for (Note note : bent) {
      for (int up = of(note).orElseThrow().semitones(); up >= 0; up--) {
        passing
            .computeIfAbsent(note.pitch() + up, key -> new TreeMap<>())
            .put(note.onsetSeconds(), note);
      }
    }
    return Stream.concat(
        bent.stream(),
        plain.stream()
            .filter(
                note -> {
                  Map.Entry<Double, Note> over =
                      passing
                          .getOrDefault(note.pitch(), Collections.emptyNavigableMap())
                          .floorEntry(note.onsetSeconds() + TAIL_SECONDS);
                  return over == null
                      || note.onsetSeconds() > over.getValue().offsetSeconds() - HELD_SECONDS
                      // Another string that is struck with it, as in a unison bend, is no piece of
                      // it.
                      || (note.pitch() != over.getValue().pitch()
                          && note.onsetSeconds() < over.getKey() + TAIL_SECONDS);
                }));
  }

  /** Returns how long each excursion above a pitch lasts. */
  private static List<Double> secondsAbove(double cents, List<Bend> bends, double end) {
    List<Double> lengths = new ArrayList<>();
    double since = 0;
    boolean above = false;
    for (Bend bend : bends) {
      if (above != bend.cents() > cents) {
        if (above) {
          lengths.add(bend.seconds() - since);
        }
        above = !above;
        since = bend.seconds();
      }
    }
    if (above) {
      lengths.add(end - since);
    }
    return lengths;
  }
}
