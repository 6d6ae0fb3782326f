package dev.amt.engine.midi;

import dev.amt.engine.Beat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The tempi and time signatures that put each beat of a recording on a quarter note of a MIDI file,
 * and each downbeat on a bar line, with tick 0 at the start of the recording.
 */
final class TempoTrack {
  private static final int QUARTER = Midi.TICKS_PER_QUARTER;
  private static final int SIXTEENTH = QUARTER / 4;
  private static final int USUAL_BAR = 4;
  private static final int LONGEST_BAR = 12;
  private static final int SLOWEST_MICROS = 0xFFFFFF;

  /** A first beat this close to the start is moved onto it. */
  private static final double NEGLIGIBLE_SECONDS = 0.03;

  /** How much quicker than the music its lead-in may be counted; DAWs refuse wild tempi. */
  private static final double MOST_HURRY = 2.5;

  /** A gap of more than so many usual beats is counted through. */
  private static final double LONGEST_BEAT = 2.5;

  /** A meta event whose data are one number of so many bytes. */
  record Meta(long tick, int type, int value, int bytes) {
    byte[] data() {
      byte[] data = new byte[bytes];
      for (int i = 0; i < bytes; i++) {
        data[i] = (byte) (value >> (8 * (bytes - 1 - i)));
      }
      return data;
    }
  }

  private record Tempo(long tick, int micros) {}

  private final NavigableMap<Double, Tempo> tempi = new TreeMap<>();
  // The length in ticks of the bars from each tick on.
  private final NavigableMap<Long, Long> bars = new TreeMap<>();
  private long tick;
  private double seconds;

  /** With fewer than two beats there is no pulse, and the tempo is 120. */
  TempoTrack(List<Beat> heard) {
    List<Beat> beats =
        heard.size() < 2 ? List.of(new Beat(0, true), new Beat(0.5, false)) : withoutGaps(heard);
    int[] downbeats =
        IntStream.range(0, beats.size()).filter(i -> beats.get(i).downbeat()).toArray();
    int first = downbeats.length == 0 ? 0 : downbeats[0];
    int firstBar =
        downbeats.length < 2 || downbeats[1] - first > LONGEST_BAR
            ? USUAL_BAR
            : downbeats[1] - first;
    double start = beats.get(0).seconds();
    long lead =
        start <= NEGLIGIBLE_SECONDS
            ? 0
            : leadIn(start / (beats.get(1).seconds() - start), first, firstBar);
    if (lead > 0) {
      advance(lead, start);
    }
    beats.stream().skip(1).forEach(beat -> advance(QUARTER, beat.seconds()));

    long firstLine = lead + (long) first * QUARTER;
    long bar = (long) firstBar * QUARTER;
    signBars(0, firstLine % bar);
    signBars(firstLine % bar, bar);
    for (int i = 1; i < downbeats.length; i++) {
      long from = lead + (long) downbeats[i - 1] * QUARTER;
      long length = (long) (downbeats[i] - downbeats[i - 1]) * QUARTER;
      if (length <= LONGEST_BAR * QUARTER) {
        bar = length;
      }
      // A long stretch with no downbeat keeps its bars, and ends in a short one.
      signBars(from, bar);
      signBars(from + length - length % bar, length % bar);
      signBars(from + length, bar);
    }
  }

  private static List<Beat> withoutGaps(List<Beat> heard) {
    double[] gaps =
        IntStream.range(1, heard.size())
            .mapToDouble(i -> heard.get(i).seconds() - heard.get(i - 1).seconds())
            .sorted()
            .toArray();
    double usual = Math.max(0.1, Math.min(2, gaps[(gaps.length - 1) / 2]));
    List<Beat> beats = new ArrayList<>(heard.subList(0, 1));
    for (int i = 1; i < heard.size(); i++) {
      double from = heard.get(i - 1).seconds();
      double gap = heard.get(i).seconds() - from;
      long steps = gap > LONGEST_BEAT * usual ? Math.round(gap / usual) : 1;
      for (long step = 1; step < steps; step++) {
        beats.add(new Beat(from + gap * step / steps, false));
      }
      beats.add(heard.get(i));
    }
    return beats;
  }

  /**
   * Returns the ticks before the first beat: so many that whole bars lead to the first downbeat, or
   * where the time is too short for that, the nearest number of sixteenths.
   *
   * @param beats the time before the first beat, in beats
   * @param upbeats the number of beats before the first downbeat
   */
  private static long leadIn(double beats, int upbeats, int bar) {
    long whole = Math.round((beats + upbeats) / bar) * bar - upbeats;
    while (whole < beats / 2) {
      whole += bar;
    }
    return whole <= MOST_HURRY * beats
        ? whole * QUARTER
        : Math.max(1, Math.round(4 * beats)) * SIXTEENTH;
  }

  private void signBars(long from, long length) {
    if (length > 0) {
      bars.remove(from);
      if (bars.isEmpty() || bars.lastEntry().getValue() != length) {
        bars.put(from, length);
      }
    }
  }

  /** Goes on by so many ticks, at the tempo that ends them at a given time. */
  private void advance(long ticks, double until) {
    double quarters = (double) ticks / QUARTER;
    int micros = tempi.isEmpty() ? 0 : tempi.lastEntry().getValue().micros();
    // A steady pulse keeps one tempo, as long as that misses no beat by a millisecond.
    if (micros == 0 || Math.abs(seconds + quarters * micros / 1e6 - until) > 0.001) {
      long wanted = Math.round((until - seconds) / quarters * 1e6);
      micros = (int) Math.max(1000, Math.min(SLOWEST_MICROS, wanted));
      tempi.put(seconds, new Tempo(tick, micros));
    }
    tick += ticks;
    seconds += quarters * micros / 1e6;
  }

  long tickAt(double time) {
    Map.Entry<Double, Tempo> entry = tempi.floorEntry(time);
    return entry == null
        ? 0
        : entry.getValue().tick()
            + Math.round((time - entry.getKey()) * 1e6 / entry.getValue().micros() * QUARTER);
  }

  /** Returns the tempi and the time signatures, in order. */
  List<Meta> events() {
    List<Meta> events = new ArrayList<>();
    bars.forEach(
        (from, length) -> {
          int power = length % QUARTER == 0 ? 2 : length % (QUARTER / 2) == 0 ? 3 : 4;
          int count = (int) (length / ((4 * QUARTER) >> power));
          // The metronome clicks each quarter, of 24 clocks and 8 thirty-seconds.
          events.add(new Meta(from, Midi.TIME_SIGNATURE, count << 24 | power << 16 | 0x1808, 4));
        });
    tempi.values().forEach(one -> events.add(new Meta(one.tick(), Midi.TEMPO, one.micros(), 3)));
    events.sort(Comparator.comparingLong(Meta::tick));
    return events;
  }
}
