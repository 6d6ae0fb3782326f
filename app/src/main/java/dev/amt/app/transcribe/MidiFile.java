package dev.amt.app.transcribe;

import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.plugin.Sequences;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.sound.midi.ShortMessage;

/**
 * Writes the events of {@link Sequences#of} as a standard MIDI file of type 0. A {@code Sequence}
 * takes over 100 bytes of heap for each event, which hours of pitch bend cannot afford.
 */
public final class MidiFile {
  private static final int QUARTERS_PER_SECOND = 2;
  private static final int TICKS_PER_SECOND = QUARTERS_PER_SECOND * Sequences.RESOLUTION;
  private static final int META = 0xFF;
  private static final int SET_TEMPO = 0x51;
  private static final int END_OF_TRACK = 0x2F;

  /** A step in time has four bytes of seven bits: 38 hours. */
  private static final long MAX_STEP = (1 << 28) - 1;

  private MidiFile() {}

  /** The time at which a player of the file will find an event. */
  public static double onTick(double seconds) {
    return tick(seconds) / (double) TICKS_PER_SECOND;
  }

  static void write(Transcription transcription, Settings settings, OutputStream out)
      throws IOException {
    Events events = new Events();
    int micros = 1_000_000 / QUARTERS_PER_SECOND;
    events.put(0, META, SET_TEMPO, 3, micros >> 16, micros >> 8, micros);
    MidiEncoder.replay(transcription, settings, events);
    events.put(0, META, END_OF_TRACK, 0);

    DataOutputStream file = new DataOutputStream(out);
    file.writeBytes("MThd");
    file.writeInt(6);
    file.writeShort(0);
    file.writeShort(1);
    file.writeShort(Sequences.RESOLUTION);
    file.writeBytes("MTrk");
    file.writeInt(events.bytes.size());
    events.bytes.writeTo(file);
    file.flush();
  }

  private static long tick(double seconds) {
    return Math.round(seconds * TICKS_PER_SECOND);
  }

  private static final class Events implements MidiSink {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long now;

    @Override
    public void message(int status, int data1, int data2, double seconds) {
      long step = Math.max(0, tick(seconds) - now);
      if (step > MAX_STEP) {
        throw new IllegalArgumentException("a MIDI file cannot hold so long a silence");
      }
      now += step;
      for (int shift = 21; shift > 0; shift -= 7) {
        if (step >> shift != 0) {
          put((int) (step >> shift) | 0x80);
        }
      }
      put((int) step & 0x7F, status, data1);
      int command = status & 0xF0;
      if (command != ShortMessage.PROGRAM_CHANGE && command != ShortMessage.CHANNEL_PRESSURE) {
        put(data2);
      }
    }

    void put(int... values) {
      for (int value : values) {
        bytes.write(value);
      }
    }
  }
}
