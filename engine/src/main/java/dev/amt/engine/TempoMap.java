package dev.amt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The map between seconds, beats and bars. Immutable.
 *
 * <p>A beat is that of the time signature: a dotted quarter in 6/8. Beat 0 is a bar line at or
 * before the music, and the tempo goes on beyond both ends. Bar 1 is the first whole bar of the
 * music, and a pickup is bar 0.
 *
 * <pre>{@code
 * TempoMap map = performance.timeline().tempoMap().orElseThrow();
 * int bar = map.barAt(map.beatAt(note.onsetSeconds())).number();
 * }</pre>
 */
public final class TempoMap {
  /** More than a day of the quickest music has. */
  public static final int MOST_BEATS = 1_000_000;

  /** A note that comes this share of a beat early is on that beat. */
  private static final double EARLY = 0.1;

  /** A beat this close to second 0 needs no time before it. */
  private static final double NEGLIGIBLE_SECONDS = 0.03;

  /** Some DAWs refuse more quarters a minute. */
  private static final double QUICKEST = 360;

  /** How far from the music's tempo a lead-in may be counted, so as to fill whole bars. */
  private static final double MOST_HURRY = 1.34;

  /** Files round the times of beats by less than this. */
  private static final double ROUNDING_SECONDS = 0.0012;

  /** A bar, which starts on the beat {@code firstBeat}. */
  public record Bar(int number, int firstBeat, TimeSignature timeSignature) {
    /** Returns the beat on which the next bar starts. */
    public int endBeat() {
      return firstBeat + timeSignature.beatsPerBar();
    }
  }

  /** Where the music starts and ends, in beats. */
  private record Span(double start, int lastBeat) {}

  // The map is straight between these points.
  private final double[] seconds;
  private final double[] quarters;
  private final BarLines bars;
  private final Span span;

  /** The beats that it was counted from, if any. */
  private final List<Beat> counted;

  private TempoMap(
      double[] seconds, double[] quarters, BarLines bars, List<Beat> counted, @Nullable Span span) {
    this.seconds = seconds;
    this.quarters = quarters;
    this.bars = bars;
    this.counted = counted;
    int inset = counted.isEmpty() ? 0 : 1;
    this.span =
        span != null
            ? span
            : new Span(
                Math.max(0, bars.beatOf(quarters[inset])),
                (int) (bars.beatOf(quarters[quarters.length - 1 - inset]) + EARLY));
  }

  /**
   * Counts beats as quarter notes, with a bar line at each downbeat. Beats that are missing in a
   * gap are counted through, and so are missing downbeats.
   *
   * @throws IllegalArgumentException if there are none, or they are not in time order
   */
  public static TempoMap of(List<Beat> beats) {
    return count(beats, null);
  }

  /**
   * Like {@link #of(List)}, in a time signature. If most bars have another number of beats, only
   * the first downbeat is kept.
   */
  public static TempoMap of(List<Beat> beats, TimeSignature usual) {
    return count(beats, Objects.requireNonNull(usual));
  }

  private static TempoMap count(List<Beat> beats, @Nullable TimeSignature usual) {
    if (beats.isEmpty()) {
      throw new IllegalArgumentException("a tempo map needs a beat");
    }
    BeatCounter counter = new BeatCounter(beats, usual);
    double[] quarters = Arrays.stream(counter.counts).map(counter.bars::quartersOf).toArray();
    return new TempoMap(counter.seconds, quarters, counter.bars, List.copyOf(beats), null);
  }

  /** Returns a metronome whose beat 0 falls at a time. */
  public static TempoMap steady(double bpm, TimeSignature time, double startSeconds) {
    return through(new double[] {startSeconds, startSeconds + 60 / bpm}, new double[] {0, 1}, time);
  }

  /**
   * Returns the map through two points or more, each a time and its place in beats.
   *
   * @throws IllegalArgumentException if there are fewer. Both must rise
   */
  public static TempoMap through(double[] seconds, double[] beats, TimeSignature time) {
    if (seconds.length < 2 || beats.length != seconds.length) {
      throw new IllegalArgumentException("a tempo map needs two times or more, each with a place");
    }
    double[] quarters = Arrays.stream(beats).map(beat -> beat * time.beatQuarters()).toArray();
    return new TempoMap(seconds.clone(), quarters, new BarLines(time), List.of(), null);
  }

  /**
   * Takes what a sequencer states, each by the quarter note at which it starts. Until then the
   * tempo is 120 and the time signature 4/4. A short first bar is a pickup.
   *
   * @param tempi in quarter notes a minute
   * @param endQuarters the length of the piece
   * @throws IllegalArgumentException if a place is negative or a tempo is not above 0
   */
  public static TempoMap stated(
      Map<Double, Double> tempi, Map<Double, TimeSignature> timeSignatures, double endQuarters) {
    NavigableMap<Double, Double> rates = new TreeMap<>(tempi);
    NavigableMap<Double, TimeSignature> times = new TreeMap<>(timeSignatures);
    rates.putIfAbsent(0.0, 120.0);
    times.putIfAbsent(0.0, TimeSignature.COMMON);
    if (Math.min(rates.firstKey(), times.firstKey()) < 0
        || !rates.values().stream().allMatch(tempo -> tempo > 0 && Double.isFinite(tempo))) {
      throw new IllegalArgumentException("places must be from 0 on, and tempi above 0");
    }
    rates.put(Math.max(endQuarters, rates.lastKey() + 1), 0.0);
    TimeSignature opening = times.firstEntry().getValue();
    Map.Entry<Double, TimeSignature> next = times.higherEntry(0.0);
    double lead =
        next != null && next.getKey() <= opening.barQuarters()
            ? Math.max(0, next.getValue().barQuarters() - next.getKey())
            : 0;
    NavigableMap<Double, TimeSignature> shifted = new TreeMap<>();
    times.tailMap(0.0, false).forEach((at, time) -> shifted.put(at + lead, time));
    shifted.put(0.0, lead > 0 ? shifted.firstEntry().getValue() : opening);
    double[] quarters = rates.keySet().stream().mapToDouble(at -> at + lead).toArray();
    double[] seconds = new double[quarters.length];
    List<Double> values = List.copyOf(rates.values());
    for (int i = 1; i < seconds.length; i++) {
      seconds[i] = seconds[i - 1] + (quarters[i] - quarters[i - 1]) * 60 / values.get(i - 1);
    }
    return new TempoMap(seconds, quarters, BarLines.of(shifted), List.of(), null);
  }

  /** Returns the same map with its bars numbered from the first of some notes. */
  public TempoMap spanning(List<Note> notes) {
    DoubleSummaryStatistics onsets =
        notes.stream().mapToDouble(Note::onsetSeconds).summaryStatistics();
    double end = notes.stream().mapToDouble(Note::offsetSeconds).max().orElse(0);
    Span music =
        notes.isEmpty()
            ? null
            : new Span(
                Math.max(0, beatAt(onsets.getMin())),
                (int) Math.floor(Math.max(beatAt(onsets.getMax()) + EARLY, beatAt(end) - 0.5)));
    return new TempoMap(seconds, quarters, bars, counted, music);
  }

  /** Returns the same with this much time before it. */
  public TempoMap delayedBy(double delay) {
    double[] later = Arrays.stream(seconds).map(at -> at + delay).toArray();
    return counted.isEmpty()
        ? new TempoMap(later, quarters, bars, counted, span)
        : of(
            counted.stream()
                .map(beat -> new Beat(beat.seconds() + delay, beat.downbeat()))
                .toList(),
            bars.usual);
  }

  /** Returns the time of a place in beats, which is negative before the recording. */
  public double secondsAt(double beat) {
    return interpolate(quarters, seconds, bars.quartersOf(beat));
  }

  /** Returns the place of a time, in beats. */
  public double beatAt(double time) {
    return bars.beatOf(interpolate(seconds, quarters, time));
  }

  /** Converts a place in beats to quarter notes. */
  public double quartersOf(double beat) {
    return bars.quartersOf(beat);
  }

  /** Converts a place in quarter notes to beats. */
  public double beatOf(double quarterNotes) {
    return bars.beatOf(quarterNotes);
  }

  /** Returns the bar that holds a place in beats. Bars before the music have lower numbers. */
  public Bar barAt(double place) {
    int opening = (int) (span.start() + EARLY);
    double late = span.start() + EARLY - opening + bars.placeInBar(opening);
    boolean pickup = late >= Math.min(1, bars.at(opening).time().beatsPerBar() / 2.0);
    int beat = (int) Math.floor(place + 1e-9);
    return new Bar(
        bars.barOf(beat) - bars.barOf(opening) + (pickup ? 0 : 1),
        beat - bars.placeInBar(beat),
        bars.at(beat).time());
  }

  /** Returns whether a beat starts a bar. */
  public boolean isDownbeat(int beat) {
    return bars.placeInBar(beat) == 0;
  }

  /** Returns where the music starts, in beats. */
  public double start() {
    return span.start();
  }

  /** Returns the first beat that is not before the music. */
  public int firstBeat() {
    return (int) Math.ceil(span.start() - EARLY);
  }

  /** Returns the last beat on which a note starts or still sounds. */
  public int lastBeat() {
    return span.lastBeat();
  }

  /** Returns the beats that it was made of, or else all those of the music. */
  public List<Beat> beats() {
    return counted.isEmpty() ? beats(firstBeat(), lastBeat()) : counted;
  }

  /** Returns the beats from one to another, both included, that lie in the recording. */
  public List<Beat> beats(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(beat -> secondsAt(beat + EARLY) > 0)
        .mapToObj(beat -> new Beat(Math.max(0, secondsAt(beat)), isDownbeat(beat)))
        .toList();
  }

  /**
   * Counts the {@link #beats()} again: to halve or double the tempo, or to move the bar lines.
   *
   * @param step how many of today's beats make a new one, such as 0.5 or 2
   * @param downbeat today's beat on which a bar starts
   */
  public List<Beat> recount(double step, int downbeat, int beatsPerBar) {
    List<Beat> old = beats();
    double from = old.isEmpty() ? 0 : beatAt(old.get(0).seconds()) - EARLY - downbeat;
    double to = old.isEmpty() ? 0 : beatAt(old.get(old.size() - 1).seconds()) + EARLY - downbeat;
    return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
        .mapToObj(i -> new Beat(Math.max(0, secondsAt(downbeat + i * step)), i % beatsPerBar == 0))
        .toList();
  }

  /** Returns whether it was given in tempi and time signatures, and not counted from beats. */
  public boolean isStated() {
    return counted.isEmpty();
  }

  /** Returns false if it was counted from beats of which none is a downbeat. */
  public boolean hasBars() {
    return isStated() || counted.stream().anyMatch(Beat::downbeat);
  }

  /** Returns the usual time signature; of a stated map, that of its first whole bar. */
  public TimeSignature timeSignature() {
    return bars.usual;
  }

  /** Returns the time signatures by the quarter note at which each starts. */
  public NavigableMap<Double, TimeSignature> timeSignatures() {
    NavigableMap<Double, TimeSignature> all = new TreeMap<>();
    bars.runs.forEach(run -> all.put(run.quarters(), run.time()));
    return all;
  }

  /** Returns the usual BPM: the median over stretches of eight beats, which passes over pauses. */
  public double bpm() {
    int beats = Math.max(1, Math.min(MOST_BEATS, lastBeat() - firstBeat()));
    int reach = Math.min(8, beats);
    double[] lengths =
        IntStream.iterate(0, at -> at <= beats - reach, at -> at + 1 + beats / 2000)
            .mapToDouble(at -> secondsAt(firstBeat() + at + reach) - secondsAt(firstBeat() + at))
            .sorted()
            .toArray();
    return 60 * reach / lengths[lengths.length / 2];
  }

  /** Returns the tempi in quarter notes a minute, by the quarter note at which each starts. */
  public NavigableMap<Double, Double> tempi() {
    NavigableMap<Double, Double> all = new TreeMap<>();
    int[] corners = corners(0);
    for (int i = 1; i < corners.length; i++) {
      int from = corners[i - 1];
      int to = corners[i];
      all.put(quarters[from], 60 * (quarters[to] - quarters[from]) / (seconds[to] - seconds[from]));
    }
    return all;
  }

  /** Returns the points, from one on, at which the tempo changes by more than rounding explains. */
  private int[] corners(int first) {
    double slack = isStated() ? 1e-9 : ROUNDING_SECONDS;
    List<Integer> corners = new ArrayList<>(List.of(first));
    // The slopes from the last corner that pass near all points since.
    double least = 0;
    double most = Double.MAX_VALUE;
    for (int i = first + 1; i < seconds.length; i++) {
      int from = corners.get(corners.size() - 1);
      double run = quarters[i] - quarters[from];
      double slope = (seconds[i] - seconds[from]) / run;
      if (i > from + 1 && (slope < least || slope > most)) {
        corners.add(--i);
        least = 0;
        most = Double.MAX_VALUE;
      } else {
        least = Math.max(least, slope - slack / run);
        most = Math.min(most, slope + slack / run);
      }
    }
    // The point that a count adds after its last beat is no change of tempo.
    int last = seconds.length - 1;
    if (isStated() || corners.size() == 1 || corners.get(corners.size() - 1) != last - 1) {
      corners.add(last);
    }
    return corners.stream().mapToInt(i -> i).toArray();
  }

  /**
   * Returns the map as a MIDI file or a DAW has it, with beat 0 at second 0. The time before the
   * first of the {@link #beats()} becomes whole bars, after a short one where those do not fit.
   */
  public TempoMap fromZero() {
    if (isStated() && secondsAt(0) == 0) {
      return this;
    }
    int given = isStated() ? 0 : (int) Math.round(bars.beatOf(quarters[1]));
    int first = Math.max(given, (int) Math.ceil(beatAt(-NEGLIGIBLE_SECONDS)));
    Bar bar = barAt(first);
    TimeSignature time = bar.timeSignature();
    double start = secondsAt(first) > NEGLIGIBLE_SECONDS ? secondsAt(first) : 0;
    double lead = start / (secondsAt(first + 1) - secondsAt(first)) * time.beatQuarters();
    double whole = time.barQuarters();
    double intoBar = (first - bar.firstBeat()) * time.beatQuarters();
    double before = intoBar + Math.max(0, Math.rint((lead - intoBar) / whole)) * whole;
    before += MOST_HURRY * before < lead ? whole : 0;
    NavigableMap<Double, TimeSignature> times = new TreeMap<>(Map.of(0.0, time));
    if (before > MOST_HURRY * lead) {
      // Whole beats if it can be done, since Ardour moves a change of tempo to a quarter note.
      before = Math.max(1, Math.rint(lead / time.beatQuarters())) * time.beatQuarters();
      if (60 * before > QUICKEST * start) {
        double unit = 60 * 0.25 > QUICKEST * start ? 0.125 : 0.25;
        before = start > 0 ? Math.max(1, Math.rint(lead / unit)) * unit : 0;
      }
      double line = before + (whole - intoBar) % whole;
      line = line > whole ? (line % whole == 0 ? whole : line % whole) : line;
      int unit = time.denominator();
      while (line * unit % 4 != 0) {
        unit *= 2;
      }
      // A bar of more than 32 units is split.
      int units = (int) (line * unit / 4);
      times.put(0.0, new TimeSignature((units - 1) % 32 + 1, unit));
      times.put(4.0 * ((units - 1) % 32 + 1) / unit, new TimeSignature(32, unit));
      times.put(line, time);
    }
    double shift = before - quartersOf(first);
    timeSignatures().tailMap(quartersOf(first), false).forEach((at, t) -> times.put(at + shift, t));
    NavigableMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0));
    points.put(before, start);
    if (Math.abs(secondsAt(first) - start) > ROUNDING_SECONDS) {
      points.put(quartersOf(first + 1) + shift, secondsAt(first + 1));
    }
    double last = points.lastKey();
    for (int corner : corners(isStated() ? 0 : 1)) {
      if (quarters[corner] + shift > last) {
        points.put(quarters[corner] + shift, seconds[corner]);
      }
    }
    if (points.lastKey() == last) {
      points.put(quartersOf(first + 2) + shift, secondsAt(first + 2));
    }
    return new TempoMap(
        points.values().stream().mapToDouble(at -> at).toArray(),
        points.keySet().stream().mapToDouble(at -> at).toArray(),
        BarLines.of(times),
        List.of(),
        null);
  }

  private static double interpolate(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int right = Math.max(1, Math.min(xs.length - 1, -found - 1));
    return ys[right - 1]
        + (x - xs[right - 1]) * (ys[right] - ys[right - 1]) / (xs[right] - xs[right - 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TempoMap that
        && Arrays.equals(seconds, that.seconds)
        && Arrays.equals(quarters, that.quarters)
        && bars.runs.equals(that.bars.runs)
        && counted.equals(that.counted)
        && span.equals(that.span);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(seconds), bars.runs, span);
  }

  @Override
  public String toString() {
    return "TempoMap[" + bpm() + " BPM, " + timeSignatures().values() + "]";
  }
}
