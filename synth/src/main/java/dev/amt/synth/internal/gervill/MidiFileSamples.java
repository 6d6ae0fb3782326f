package dev.amt.synth.internal.gervill;

import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.internal.MonoFloats;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/**
 * Gervill offline through public API alone: the JDK reads a MIDI file as audio. It always uses the
 * JDK's default sound bank.
 */
final class MidiFileSamples {

  /** The limiter, which cannot be turned off here, looks one control period ahead. */
  private static final double DELAY_SECONDS = 1 / 147.0;

  private static final int REVERB_SEND = 91;

  private MidiFileSamples() {}

  /** The stream lies in memory, and needs no closing. */
  static AudioInputStream of(List<Cue> cues, int sampleRate) throws IOException {
    AudioInputStream stream =
        AudioSystem.getAudioInputStream(MonoFloats.format(sampleRate), open(midiFile(cues)));
    int delayFrames = (int) (DELAY_SECONDS * sampleRate);
    stream.readNBytes(delayFrames * Float.BYTES);
    return stream;
  }

  private static byte[] midiFile(List<Cue> cues) throws IOException {
    MidiFileWriter writer = new MidiFileWriter();

    for (int channel = 0; channel < 16; channel++) {
      writer.message(ShortMessage.CONTROL_CHANGE | channel, REVERB_SEND, 0, 0);
    }
    for (Cue cue : cues) {
      ShortMessage message = cue.message();
      writer.message(message.getStatus(), message.getData1(), message.getData2(), cue.seconds());
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    writer.writeTo(file);
    return file.toByteArray();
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
}
