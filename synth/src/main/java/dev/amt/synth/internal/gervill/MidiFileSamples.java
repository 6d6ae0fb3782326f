package dev.amt.synth.internal.gervill;

import dev.amt.engine.SampleSource;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.internal.MonoFloats;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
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
final class MidiFileSamples implements SampleSource {

  /** The limiter, which cannot be turned off here, looks one control period ahead. */
  private static final double DELAY_SECONDS = 1 / 147.0;

  private static final int REVERB_SEND = 91;

  private final AudioInputStream stream;

  MidiFileSamples(List<Cue> cues, int sampleRate) throws IOException {
    stream = AudioSystem.getAudioInputStream(MonoFloats.format(sampleRate), open(midiFile(cues)));
    int delayFrames = (int) (DELAY_SECONDS * sampleRate);
    stream.readNBytes(delayFrames * Float.BYTES);
  }

  private static byte[] midiFile(List<Cue> cues) throws IOException {
    MidiFileWriter writer = new MidiFileWriter();
    // General MIDI 2's melodic bank, so that the tenth channel plays notes and not drums.
    writer.message(ShortMessage.CONTROL_CHANGE | 9, 0, 0x79, 0);
    writer.message(ShortMessage.PROGRAM_CHANGE | 9, 0, 0, 0);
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

  @Override
  public double sampleRate() {
    return stream.getFormat().getSampleRate();
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public int read(float[] into) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes(into.length * Float.BYTES);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    int got = PcmFormat.FLOAT_32.decode(bytes, 0, bytes.length, into);
    Arrays.fill(into, got, into.length, 0);
    return into.length;
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
