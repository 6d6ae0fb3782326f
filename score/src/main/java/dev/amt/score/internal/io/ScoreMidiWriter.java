package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.midi.MidiSink;
import dev.amt.score.ChordChange;
import dev.amt.score.Key;
import dev.amt.score.internal.io.TempoMap.Signature;
import dev.amt.score.internal.io.TempoMap.Tempo;
import dev.amt.score.internal.rhythm.Pulse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes a type 1 MIDI file: a track of tempi, signatures and chords, and a track with the
 * performance.
 */
public final class ScoreMidiWriter {
  private static final int TRACK_NAME = 0x03;
  private static final int MARKER = 0x06;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int KEY_SIGNATURE = 0x59;
  private static final int CLOCKS_PER_WHOLE = 96;
  private static final int THIRTY_SECONDS_PER_QUARTER = 8;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Meta(long tick, int type, byte[] data) {}

  private ScoreMidiWriter() {}

  public static void write(
      String title,
      Map<Double, Key> keys,
      List<ChordChange> chords,
      Pulse pulse,
      Consumer<MidiSink> performance,
      OutputStream out)
      throws IOException {
    TempoMap map = new TempoMap(pulse);
    MidiFileWriter file = new MidiFileWriter(TempoMap.TICKS_PER_QUARTER, map::tickAt);
    conduct(title, keys, chords, map, pulse.signature().isCompound()).stream()
        .sorted(Comparator.comparingLong(Meta::tick))
        .forEach(meta -> file.meta(meta.tick(), meta.type(), meta.data()));
    file.nextTrack();
    performance.accept(file);
    file.writeTo(out);
  }

  private static List<Meta> conduct(
      String title,
      Map<Double, Key> keys,
      List<ChordChange> chords,
      TempoMap map,
      boolean compound) {
    List<Meta> track = new ArrayList<>();
    if (!title.isEmpty()) {
      track.add(new Meta(0, TRACK_NAME, title.getBytes(UTF_8)));
    }
    keys.forEach(
        (seconds, key) ->
            track.add(
                meta(
                    map.tickAt(seconds),
                    KEY_SIGNATURE,
                    key.fifths(),
                    key.mode() == Key.Mode.MINOR ? 1 : 0)));
    for (ChordChange change : chords) {
      track.add(
          new Meta(
              map.tickAt(change.seconds()), MARKER, change.chord().toString().getBytes(UTF_8)));
    }
    for (Signature time : map.signatures.values()) {
      int click =
          (compound && time.numerator() % 3 == 0 ? 3 : 1) * CLOCKS_PER_WHOLE / time.denominator();
      track.add(
          meta(
              time.tick(),
              TIME_SIGNATURE,
              time.numerator(),
              Integer.numberOfTrailingZeros(time.denominator()),
              click,
              THIRTY_SECONDS_PER_QUARTER));
    }
    for (Tempo tempo : map.tempi.values()) {
      track.add(
          meta(tempo.tick(), TEMPO, tempo.micros() >> 16, tempo.micros() >> 8, tempo.micros()));
    }
    return track;
  }

  private static Meta meta(long tick, int type, int... values) {
    byte[] data = new byte[values.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) values[i];
    }
    return new Meta(tick, type, data);
  }
}
