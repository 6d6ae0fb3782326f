package dev.amt.engine.midi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Key;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * A timeline as the meta events of a MIDI file's first track, with tick 0 at second 0. Without a
 * tempo map the tempo is 120, and no time signature is stated.
 */
final class FirstTrack {
  private static final int QUARTER = Midi.TICKS_PER_QUARTER;
  private static final int SLOWEST_MICROS = 0xFFFFFF;
  private static final int CLOCKS_PER_QUARTER = 24;
  private static final int THIRTY_SECONDS_PER_QUARTER = 8;

  /** A tempo is rounded to microseconds, so in this many ticks it strays by up to 0.5 ms. */
  private static final long LONGEST_TEMPO = 1000L * QUARTER;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Meta(long tick, int type, byte[] data) {}

  /** In order. */
  final List<Meta> events = new ArrayList<>();

  private final TempoMap map;

  /** The tempi as they are written: rounded, and within what MIDI can hold. */
  private final TempoMap clock;

  FirstTrack(Timeline timeline, String title) {
    map =
        timeline
            .tempoMap()
            .map(TempoMap::fromZero)
            .orElse(TempoMap.steady(120, TimeSignature.COMMON, 0));
    if (!title.isEmpty()) {
      events.add(new Meta(0, Midi.TRACK_NAME, title.getBytes(UTF_8)));
    }
    if (timeline.tempoMap().filter(TempoMap::hasBars).isPresent()) {
      map.timeSignatures()
          .forEach(
              (quarters, time) ->
                  add(
                      Math.round(quarters * QUARTER),
                      Midi.TIME_SIGNATURE,
                      time.numerator(),
                      Integer.numberOfTrailingZeros(time.denominator()),
                      (int) (CLOCKS_PER_QUARTER * time.beatQuarters()),
                      THIRTY_SECONDS_PER_QUARTER));
    }
    clock = TempoMap.stated(addTempi(), Map.of(), 0);
    timeline
        .keys()
        .forEach(
            (seconds, key) ->
                add(
                    tickAt(seconds),
                    Midi.KEY_SIGNATURE,
                    key.fifths(),
                    key.mode() == Key.Mode.MINOR ? 1 : 0));

    timeline.sections().forEach(one -> text(one.seconds(), Midi.MARKER, "[" + one.label() + "]"));
    timeline.chords().forEach(one -> text(one.seconds(), Midi.MARKER, one.chord().toString()));
    events.sort(Comparator.comparingLong(Meta::tick));
  }

  /** A note on the map's grid gets that very tick, unless it would then miss its time. */
  long tickAt(double seconds) {
    double meant = map.quartersOf(map.beatAt(seconds));
    boolean onTime = Math.abs(clock.secondsAt(meant) - seconds) < 0.0006;
    return Math.round((onTime ? meant : clock.beatAt(seconds)) * QUARTER);
  }

  /** A tempo is set anew where the file's clock would otherwise stray from the map. */
  private Map<Double, Double> addTempi() {
    Map<Double, Double> written = new HashMap<>();
    NavigableMap<Double, Double> tempi = map.tempi();
    double end = Math.max(tempi.lastKey() + 1, map.quartersOf(map.lastBeat()));
    long tick = 0;
    double seconds = 0;
    long micros = 0;
    for (Map.Entry<Double, Double> tempo : tempi.entrySet()) {
      Double next = tempi.higherKey(tempo.getKey());
      for (long until = Math.round((next == null ? end : next) * QUARTER); tick < until; ) {
        double quarters = (double) Math.min(until - tick, LONGEST_TEMPO) / QUARTER;
        double left = map.secondsAt(map.beatOf((double) tick / QUARTER + quarters)) - seconds;
        long own = Math.round(60e6 / tempo.getValue());
        long wanted =
            Math.abs(quarters * own / 1e6 - left) < 0.0005
                ? own
                : Math.round(1e6 * left / quarters);
        wanted = Math.max(1, Math.min(SLOWEST_MICROS, wanted));
        if (wanted != micros) {
          micros = wanted;
          written.put((double) tick / QUARTER, 60e6 / micros);
          add(tick, Midi.TEMPO, (int) micros >> 16, (int) micros >> 8, (int) micros);
        }
        tick = Math.min(until, tick + LONGEST_TEMPO);
        seconds += quarters * micros / 1e6;
      }
    }
    return written;
  }

  private void text(double seconds, int type, String text) {
    events.add(new Meta(tickAt(seconds), type, text.getBytes(UTF_8)));
  }

  private void add(long tick, int type, int... values) {
    byte[] data = new byte[values.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) values[i];
    }
    events.add(new Meta(tick, type, data));
  }
}
