package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.midi.MidiSink;
import dev.amt.score.Key;
import dev.amt.score.internal.io.TempoMap.Signature;
import dev.amt.score.internal.io.TempoMap.Tempo;
import dev.amt.score.internal.rhythm.Pulse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** Writes a type 1 MIDI file: a track of tempi and signatures, and a track with the performance. */
public final class MidiWriter {
  private static final int TRACK_NAME = 0x03;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int KEY_SIGNATURE = 0x59;
  private static final int CLOCKS_PER_WHOLE = 96;
  private static final int THIRTY_SECONDS_PER_QUARTER = 8;

  private MidiWriter() {}

  public static void write(
      String title, Key key, Pulse pulse, Consumer<MidiSink> performance, OutputStream out)
      throws IOException {
    TempoMap map = new TempoMap(pulse);
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, TempoMap.TICKS_PER_QUARTER);
      conduct(sequence.createTrack(), title, key, map, pulse.signature().isCompound());
      Track played = sequence.createTrack();
      performance.accept(
          (status, data1, data2, seconds) ->
              played.add(new MidiEvent(message(status, data1, data2), map.tickAt(seconds))));
      MidiSystem.write(sequence, 1, out);
    } catch (InvalidMidiDataException e) {
      throw new IOException("the score cannot be written as MIDI", e);
    }
  }

  private static void conduct(Track track, String title, Key key, TempoMap map, boolean compound)
      throws InvalidMidiDataException {
    if (!title.isEmpty()) {
      byte[] name = title.getBytes(UTF_8);
      track.add(new MidiEvent(new MetaMessage(TRACK_NAME, name, name.length), 0));
    }
    track.add(meta(0, KEY_SIGNATURE, key.fifths(), key.mode() == Key.Mode.MINOR ? 1 : 0));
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
  }

  private static MidiEvent meta(long tick, int type, int... values)
      throws InvalidMidiDataException {
    byte[] data = new byte[values.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) values[i];
    }
    return new MidiEvent(new MetaMessage(type, data, data.length), tick);
  }

  private static ShortMessage message(int status, int data1, int data2) {
    try {
      return new ShortMessage(status, data1, data2);
    } catch (InvalidMidiDataException e) {
      throw new IllegalArgumentException("not a MIDI message: " + e.getMessage(), e);
    }
  }
}
