package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The beats and bars of a performance. Beat 0 is a downbeat, at or before the first note. */
public final class Pulse {
  /** More than a day of the quickest music has. */
  static final int MOST_BEATS = 1_000_000;

  /** How much the reading's place for an attack counts against an even division of its beat. */
  private static final double TRUST = 0.7;

  private final BarMap bars;
  private final TimeMap heard;
  private final NavigableMap<Double, Double> tempoMarks;
  private final Optional<Swing> swing;
  private final int firstBeat;
  private final int lastBeat;
  private final double beatsPerMinute;
  private final TimeSignature signature;

  Pulse(
      TimeSignature signature,
      TimeMap heard,
      List<Attack> attacks,
      OptionalDouble tempo,
      boolean maySwing) {
    this(new BarMap(signature), heard, attacks, tempo, new TreeMap<>(), maySwing);
  }

  Pulse(
      BarMap bars,
      TimeMap heard,
      List<Attack> attacks,
      OptionalDouble tempo,
      NavigableMap<Double, Double> tempoMarks,
      boolean maySwing) {
    this.bars = bars;
    this.heard = heard;
    this.tempoMarks = tempoMarks;
    double start = attacks.isEmpty() ? 0 : Math.max(0, heard.beatAt(attacks.get(0).seconds()));
    double lastOnset =
        attacks.isEmpty() ? -1 : heard.beatAt(attacks.get(attacks.size() - 1).seconds());
    double end =
        attacks.stream()
            .flatMap(a -> a.notes().stream())
            .mapToDouble(Note::offsetSeconds)
            .map(heard::beatAt)
            .max()
            .orElse(-1);
    if (end > MOST_BEATS) {
      throw new IllegalArgumentException("a score may have up to " + MOST_BEATS + " beats");
    }
    firstBeat = (int) Math.ceil(start - 0.1);
    lastBeat = (int) Math.floor(Math.max(lastOnset + 0.1, end - 0.5));
    signature = bars.at(firstBeat).time();
    beatsPerMinute =
        tempo.orElse(60 / usualBeatSeconds(attacks, start, Math.max(lastOnset, start + 1)));
    swing =
        maySwing && bars.sections().stream().allMatch(section -> Swing.suits(section.time()))
            ? Swing.of(attacks.stream().mapToDouble(attack -> evenly(attack.seconds())).toArray())
            : Optional.empty();
  }

  /** The median over stretches of eight beats, which evens out jitter and passes over pauses. */
  private double usualBeatSeconds(List<Attack> attacks, double from, double to) {
    double span = Math.min(8, to - from);
    double[] lengths =
        DoubleStream.concat(
                DoubleStream.of(from),
                attacks.stream().mapToDouble(a -> Math.rint(heard.beatAt(a.seconds()))))
            .distinct()
            .map(beat -> Math.max(from, Math.min(beat, to - span)))
            .map(beat -> (heard.secondsAt(beat + span) - heard.secondsAt(beat)) / span)
            .sorted()
            .toArray();
    return lengths[lengths.length / 2];
  }

  public BarMap bars() {
    return bars;
  }

  /** The time signature at the first note. */
  public TimeSignature signature() {
    return signature;
  }

  public double beatsPerMinute() {
    return beatsPerMinute;
  }

  /**
   * The tempi that a file states and holds for a while: quarters a minute, by their place in
   * quarters.
   */
  public NavigableMap<Double, Double> tempoMarks() {
    return tempoMarks;
  }

  public boolean swings() {
    return swing.isPresent();
  }

  /** The first beat that is not before the first note. */
  public int firstBeat() {
    return firstBeat;
  }

  /** The last beat on which a note starts or still sounds; -1 without notes. */
  public int lastBeat() {
    return lastBeat;
  }

  /** Returns the time of a beat, which is negative for one that precedes the recording. */
  public double secondsAt(double beat) {
    return heard.secondsAt(beat);
  }

  /** Returns the written place of a moment. */
  public double quartersAt(double seconds) {
    double even = evenly(seconds);
    double beat = TRUST * heard.beatAt(seconds) + (1 - TRUST) * even;
    return bars.quartersAt(swing.isPresent() ? swing.get().even(even) : beat);
  }

  /** The place of a moment if each beat is divided evenly. */
  private double evenly(double seconds) {
    double beat = Math.floor(heard.beatAt(seconds));
    return beat + (seconds - secondsAt(beat)) / (secondsAt(beat + 1) - secondsAt(beat));
  }

  /** Returns the times of the beats while the music sounds. */
  public List<Double> beats() {
    return times(beat -> true);
  }

  public List<Double> downbeats() {
    return times(beat -> bars.placeInBar(beat) == 0);
  }

  private List<Double> times(IntPredicate chosen) {
    return IntStream.rangeClosed(firstBeat, lastBeat)
        .filter(chosen)
        .mapToObj(beat -> Math.max(0, secondsAt(beat)))
        .toList();
  }
}
