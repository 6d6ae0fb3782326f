package dev.amt.synth.internal.gervill;

import dev.amt.synth.internal.Cue;
import dev.amt.synth.internal.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/**
 * Gervill offline through public API alone: the JDK reads a MIDI file as audio. It always uses the
 * JDK's default sound bank.
 */
final class MidiFileSamples implements Samples {
  /** At the default tempo of two quarters a second, a tick is a millisecond. */
  private static final int TICKS_PER_QUARTER = 500;

  /** The limiter, which cannot be turned off here, looks one control period ahead. */
  private static final double DELAY_SECONDS = 1 / 147.0;

  private static final int REVERB_SEND = 91;

  private final AudioInputStream stream;

  MidiFileSamples(List<Cue> cues, int sampleRate) throws IOException {
    stream = AudioSystem.getAudioInputStream(Samples.format(sampleRate), open(midiFile(cues)));
    int delayFrames = (int) (DELAY_SECONDS * sampleRate);
    stream.readNBytes(delayFrames * Float.BYTES);
  }

  private static byte[] midiFile(List<Cue> cues) throws IOException {
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, TICKS_PER_QUARTER);
      Track track = sequence.createTrack();
      // General MIDI 2's melodic bank, so that the tenth channel plays notes and not drums.
      track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 9, 0, 0x79), 0));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 9, 0, 0), 0));
      for (int channel = 0; channel < 16; channel++) {
        track.add(
            new MidiEvent(
                new ShortMessage(ShortMessage.CONTROL_CHANGE, channel, REVERB_SEND, 0), 0));
      }
      for (Cue cue : cues) {
        track.add(new MidiEvent(cue.message(), Math.round(cue.seconds() * 1000)));
      }
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      MidiSystem.write(sequence, 0, file);
      return file.toByteArray();
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Asks the JDK's readers only: a tap on the class path would transcribe the rendering. */
  private static AudioInputStream open(byte[] midiFile) throws IOException {
    for (AudioFileReader reader : ServiceLoader.load(ModuleLayer.boot(), AudioFileReader.class)) {
      try {
        return reader.getAudioInputStream(new ByteArrayInputStream(midiFile));
      } catch (UnsupportedAudioFileException notThisReader) {
        // The next one may know MIDI.
      }
    }
    throw new IOException("this Java runtime cannot render MIDI");
  }

  @Override
  public void read(float[] into, int count) throws IOException {
    byte[] bytes = stream.readNBytes(count * Float.BYTES);
    int got = bytes.length / Float.BYTES;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(into, 0, got);
    Arrays.fill(into, got, count, 0);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
