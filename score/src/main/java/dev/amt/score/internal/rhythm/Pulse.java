package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.score.TimeSignature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The beats of a performance. Beat 0 starts the bar that holds the first note. */
public final class Pulse {
  /** How much the reading's place for an attack counts against an even division of its beat. */
  private static final double TRUST = 0.7;

  private final TimeSignature signature;
  private final TimeMap heard;
  private final TimeMap even;
  private final int firstBeat;
  private final int lastBeat;
  private final double beatsPerMinute;

  Pulse(TimeSignature signature, TimeMap heard, List<Attack> attacks, OptionalDouble tempo) {
    this.signature = signature;
    this.heard = heard;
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
    firstBeat = (int) Math.ceil(start - 0.01);
    lastBeat = (int) Math.floor(Math.max(lastOnset + 0.01, end - 0.5));
    double[] beats = IntStream.rangeClosed(0, Math.max(0, lastBeat) + 2).asDoubleStream().toArray();
    even = new TimeMap(Arrays.stream(beats).map(heard::secondsAt).toArray(), beats);
    beatsPerMinute =
        tempo.orElse(60 / usualBeatSeconds(attacks, start, Math.max(lastOnset, start + 1)));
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

  public TimeSignature signature() {
    return signature;
  }

  public double beatsPerMinute() {
    return beatsPerMinute;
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
  public double secondsAt(int beat) {
    return even.secondsAt(beat);
  }

  /** Returns the place of a moment, in beats. */
  public double beatAt(double seconds) {
    return TRUST * heard.beatAt(seconds) + (1 - TRUST) * even.beatAt(seconds);
  }

  /** Returns the times of every {@code step}th beat while the music sounds. */
  public List<Double> sounding(int step) {
    List<Double> times = new ArrayList<>();
    for (int beat = firstBeat; beat <= lastBeat; beat++) {
      if (beat % step == 0) {
        times.add(Math.max(0, secondsAt(beat)));
      }
    }
    return List.copyOf(times);
  }
}
