package dev.amt.engine.midi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The tempi and time signatures that put a MIDI file's beats and bars on those of a recording, with
 * tick 0 at its start. The time before the first beat becomes whole bars, or one short bar where it
 * is too brief for that. Not thread-safe.
 */
public final class TempoMap {
  private static final int QUARTER = Midi.TICKS_PER_QUARTER;
  private static final int SIXTEENTH = QUARTER / 4;
  private static final int SLOWEST_MICROS = 0xFFFFFF;
  private static final int CLOCKS_PER_QUARTER = 24;
  private static final int THIRTY_SECONDS_PER_QUARTER = 8;

  /** A first beat this close to the start is moved onto it. */
  private static final double NEGLIGIBLE_SECONDS = 0.03;

  /** How much quicker than the music its lead-in may be counted; DAWs refuse wild tempi. */
  private static final double MOST_HURRY = 2.5;

  /** The tempo changes only when a beat would otherwise stray by this much. */
  private static final double TOLERANCE_SECONDS = 0.001;

  /**
   * A beat, and the bar that it is in.
   *
   * @param place 0 for a downbeat
   * @param beats in the bar, such as 2 in 6/8
   */
  public record CountedBeat(double seconds, int place, int beats, int numerator, int denominator) {
    private int barTicks() {
      return 4 * QUARTER * numerator / denominator;
    }

    private int ticks() {
      return barTicks() / beats;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Meta(long tick, int type, byte[] data) {}

  private record Tempo(long tick, int micros) {}

  private final NavigableMap<Double, Tempo> tempi = new TreeMap<>();
  private final List<Meta> events = new ArrayList<>();
  private long tick;
  private double seconds;

  /**
   * Takes every beat, in time order.
   *
   * @throws IllegalArgumentException if there are fewer than two
   */
  public TempoMap(List<CountedBeat> beats) {
    if (beats.size() < 2) {
      throw new IllegalArgumentException("a tempo needs two beats or more");
    }
    long firstLine = leadIn(beats.get(0), beats.get(1).seconds());
    NavigableMap<Long, CountedBeat> bars = new TreeMap<>(Map.of(firstLine, beats.get(0)));
    for (int i = 1; i < beats.size(); i++) {
      CountedBeat before = beats.get(i - 1);
      CountedBeat beat = beats.get(i);
      advance(before.ticks(), beat.seconds());
      if (beat.numerator() != before.numerator() || beat.denominator() != before.denominator()) {
        bars.put(tick, beat);
      }
    }
    bars.forEach((at, bar) -> sign(at, bar.numerator(), bar.denominator(), bar.ticks()));
  }

  /** Adds a meta event, such as a key or a marker, at a time of the recording. */
  public void meta(double atSeconds, int type, byte[] data) {
    events.add(new Meta(tickAt(atSeconds), type, data.clone()));
  }

  /** Returns the events of a file's first track, in order. */
  List<Meta> events() {
    return events.stream()
        .sorted(Comparator.comparingLong(Meta::tick).thenComparing(e -> e.type() == Midi.TEMPO))
        .toList();
  }

  /** Goes on to the first beat, and returns the tick of the first whole bar. */
  private long leadIn(CountedBeat first, double nextSeconds) {
    double start = first.seconds() > NEGLIGIBLE_SECONDS ? first.seconds() : 0;
    double lead = start / (nextSeconds - first.seconds()) * first.ticks();
    int bar = first.barTicks();
    int intoBar = first.place() * first.ticks();
    long ticks = intoBar + Math.max(0, Math.round((lead - intoBar) / bar)) * bar;
    ticks += ticks < lead / 2 ? bar : 0;
    long line = 0;
    if (ticks > MOST_HURRY * lead) {
      ticks = start > 0 ? Math.max(1, Math.round(lead / SIXTEENTH)) * SIXTEENTH : 0;
      line = ticks + (bar - intoBar) % bar;
      int unit = 4 * QUARTER / first.denominator();
      while (line % unit != 0) {
        unit /= 2;
      }
      sign(0, (int) (line / unit), 4 * QUARTER / unit, first.ticks());
    }
    if (ticks > 0) {
      advance(ticks, start);
    }
    return line;
  }

  private void sign(long at, int numerator, int denominator, int beatTicks) {
    add(
        at,
        Midi.TIME_SIGNATURE,
        numerator,
        Integer.numberOfTrailingZeros(denominator),
        CLOCKS_PER_QUARTER * beatTicks / QUARTER,
        THIRTY_SECONDS_PER_QUARTER);
  }

  /** Goes on by so many ticks, at the tempo that ends them at a given time. */
  private void advance(long ticks, double until) {
    double quarters = (double) ticks / QUARTER;
    int micros = tempi.isEmpty() ? 0 : tempi.lastEntry().getValue().micros();
    if (micros == 0 || Math.abs(seconds + quarters * micros / 1e6 - until) > TOLERANCE_SECONDS) {
      long wanted = Math.round((until - seconds) / quarters * 1e6);
      micros = (int) Math.max(1000, Math.min(SLOWEST_MICROS, wanted));
      tempi.put(seconds, new Tempo(tick, micros));
      add(tick, Midi.TEMPO, micros >> 16, micros >> 8, micros);
    }
    tick += ticks;
    seconds += quarters * micros / 1e6;
  }

  private void add(long at, int type, int... values) {
    byte[] data = new byte[values.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) values[i];
    }
    events.add(new Meta(at, type, data));
  }

  long tickAt(double time) {
    Map.Entry<Double, Tempo> entry = tempi.floorEntry(time);
    return entry == null
        ? 0
        : entry.getValue().tick()
            + Math.round((time - entry.getKey()) * 1e6 / entry.getValue().micros() * QUARTER);
  }
}
