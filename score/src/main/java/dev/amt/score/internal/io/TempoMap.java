package dev.amt.score.internal.io;

import dev.amt.score.TimeSignature;
import dev.amt.score.internal.rhythm.BarMap;
import dev.amt.score.internal.rhythm.Pulse;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The tempi and time signatures that put a MIDI file's beats on the player's, with tick 0 at the
 * start of the recording. The time before the music becomes whole bars. Where it is too short for
 * that, the file opens with one short bar.
 */
final class TempoMap {
  static final int TICKS_PER_QUARTER = 960;

  private static final int SIXTEENTH = TICKS_PER_QUARTER / 4;
  private static final int SLOWEST_MICROS = 0xFFFFFF;

  /** A first beat this close to the start is moved onto it. */
  private static final double NEGLIGIBLE_SECONDS = 0.03;

  /** Silent opening beats may be this much quicker than the music's; DAWs refuse wild tempi. */
  private static final double MOST_HURRY = 2.5;

  /** The tempo changes only when the beat would otherwise stray by this much. */
  private static final double TOLERANCE_SECONDS = 0.002;

  /** From this tick on, a quarter lasts so many microseconds. */
  record Tempo(long tick, int micros) {}

  /** From this tick on, a bar has so many of a note value. */
  record Signature(long tick, int numerator, int denominator) {}

  final NavigableMap<Double, Tempo> tempi = new TreeMap<>();
  final NavigableMap<Long, Signature> signatures = new TreeMap<>();

  private long tick;
  private double seconds;

  TempoMap(Pulse pulse) {
    TimeSignature time = pulse.signature();
    int barTicks = 4 * TICKS_PER_QUARTER * time.numerator() / time.denominator();
    int beatTicks = barTicks / time.beatsPerBar();
    int first = pulse.firstBeat();
    double start = pulse.secondsAt(first);
    double lead = start / (pulse.secondsAt(first + 1) - start) * beatTicks;
    int intoBar = pulse.bars().placeInBar(first) * beatTicks;
    long leadTicks = intoBar + Math.max(0, Math.round((lead - intoBar) / barTicks)) * barTicks;
    if (start > NEGLIGIBLE_SECONDS && leadTicks < lead / 2) {
      leadTicks += barTicks;
    }
    long firstFullBar = 0;
    if (leadTicks > MOST_HURRY * lead) {
      leadTicks =
          start > NEGLIGIBLE_SECONDS ? Math.max(1, Math.round(lead / SIXTEENTH)) * SIXTEENTH : 0;
      firstFullBar = leadTicks + (barTicks - intoBar) % barTicks;
      int unit = 4 * TICKS_PER_QUARTER / time.denominator();
      while (firstFullBar % unit != 0) {
        unit /= 2;
      }
      signatures.put(
          0L, new Signature(0, (int) (firstFullBar / unit), 4 * TICKS_PER_QUARTER / unit));
    }
    signatures.put(firstFullBar, new Signature(firstFullBar, time.numerator(), time.denominator()));
    if (leadTicks > 0) {
      advance(leadTicks, start);
    }
    for (int beat = first + 1; beat <= Math.max(pulse.lastBeat(), first) + 1; beat++) {
      BarMap.Section section = pulse.bars().at(beat - 1);
      if (section.beat() == beat - 1 && beat - 1 > first) {
        signatures.put(
            tick, new Signature(tick, section.time().numerator(), section.time().denominator()));
      }
      advance(Math.round(section.beatQuarters() * TICKS_PER_QUARTER), pulse.secondsAt(beat));
    }
  }

  /** Goes on by so many ticks, at the tempo that ends them at a given time. */
  private void advance(long ticks, double until) {
    double quarters = (double) ticks / TICKS_PER_QUARTER;
    int micros = tempi.isEmpty() ? 0 : tempi.lastEntry().getValue().micros();
    if (micros == 0 || Math.abs(seconds + quarters * micros / 1e6 - until) > TOLERANCE_SECONDS) {
      micros =
          (int)
              Math.max(
                  1000, Math.min(SLOWEST_MICROS, Math.round((until - seconds) / quarters * 1e6)));
      tempi.put(seconds, new Tempo(tick, micros));
    }
    tick += ticks;
    seconds += quarters * micros / 1e6;
  }

  long tickAt(double time) {
    Map.Entry<Double, Tempo> entry = tempi.floorEntry(time);
    if (entry == null) {
      return 0;
    }
    Tempo tempo = entry.getValue();
    return tempo.tick()
        + Math.round((time - entry.getKey()) * 1e6 / tempo.micros() * TICKS_PER_QUARTER);
  }
}
