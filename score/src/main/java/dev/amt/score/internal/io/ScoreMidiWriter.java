package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.midi.MidiSink;
import dev.amt.engine.midi.TempoMap;
import dev.amt.engine.midi.TempoMap.CountedBeat;
import dev.amt.score.internal.rhythm.Pulse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes a type 1 MIDI file: a track of tempi, signatures and chords, and a track with the
 * performance.
 */
public final class ScoreMidiWriter {
  private static final int TRACK_NAME = 0x03;
  private static final int MARKER = 0x06;

  private static final int KEY_SIGNATURE = 0x59;

  private ScoreMidiWriter() {}

  public static void write(
      String title,
      Map<Double, Key> keys,
      List<ChordChange> chords,
      Pulse pulse,
      Consumer<MidiSink> performance,
      OutputStream out)
      throws IOException {
    TempoMap map =
        new TempoMap(
            IntStream.rangeClosed(
                    pulse.firstBeat(), Math.max(pulse.lastBeat(), pulse.firstBeat()) + 1)
                .mapToObj(beat -> counted(pulse, beat))
                .toList());
    if (!title.isEmpty()) {
      map.meta(0, TRACK_NAME, title.getBytes(UTF_8));
    }
    keys.forEach(
        (seconds, key) ->
            map.meta(
                seconds,
                KEY_SIGNATURE,
                new byte[] {(byte) key.fifths(), (byte) (key.mode() == Key.Mode.MINOR ? 1 : 0)}));
    chords.forEach(
        change -> map.meta(change.seconds(), MARKER, change.chord().toString().getBytes(UTF_8)));
    MidiFileWriter file = new MidiFileWriter(map);
    file.nextTrack();
    performance.accept(file);
    file.writeTo(out);
  }

  private static CountedBeat counted(Pulse pulse, int beat) {
    TimeSignature time = pulse.bars().at(beat).time();
    return new CountedBeat(
        pulse.secondsAt(beat),
        pulse.bars().placeInBar(beat),
        time.beatsPerBar(),
        time.numerator(),
        time.denominator());
  }
}
