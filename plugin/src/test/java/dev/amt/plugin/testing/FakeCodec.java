package dev.amt.plugin.testing;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;
import javax.sound.sampled.spi.FormatConversionProvider;

/**
 * A third party's codec for files named *.packed, which hold {@link Audio#MONO} samples. Like real
 * ones, its decoder takes only its reader's own streams. Its reader first asks {@code MidiSystem}
 * about the file, as one that plays MIDI would.
 */
public final class FakeCodec {
  private static final Encoding PACKED = new Encoding("PACKED");

  private FakeCodec() {}

  private static final class Packed extends AudioInputStream {
    Packed(File file, AudioFormat format) throws IOException {
      super(new FileInputStream(file), format, AudioSystem.NOT_SPECIFIED);
    }
  }

  public static final class Reader extends AudioFileReader {
    @Override
    public AudioFileFormat getAudioFileFormat(File file)
        throws UnsupportedAudioFileException, IOException {
      if (!file.getName().endsWith(".packed")) {
        throw new UnsupportedAudioFileException();
      }
      assertThrows(InvalidMidiDataException.class, () -> MidiSystem.getSequence(file));
      AudioFormat format =
          new AudioFormat(PACKED, Audio.MONO.getSampleRate(), -1, 1, -1, -1, false);
      return new AudioFileFormat(new AudioFileFormat.Type("Packed", "packed"), format, -1);
    }

    @Override
    public AudioFileFormat getAudioFileFormat(InputStream stream)
        throws UnsupportedAudioFileException {
      throw new UnsupportedAudioFileException();
    }

    @Override
    public AudioFileFormat getAudioFileFormat(URL url) throws UnsupportedAudioFileException {
      throw new UnsupportedAudioFileException();
    }

    @Override
    public AudioInputStream getAudioInputStream(File file)
        throws UnsupportedAudioFileException, IOException {
      return new Packed(file, getAudioFileFormat(file).getFormat());
    }

    @Override
    public AudioInputStream getAudioInputStream(InputStream stream)
        throws UnsupportedAudioFileException {
      throw new UnsupportedAudioFileException();
    }

    @Override
    public AudioInputStream getAudioInputStream(URL url) throws UnsupportedAudioFileException {
      throw new UnsupportedAudioFileException();
    }
  }

  public static final class Decoder extends FormatConversionProvider {
    @Override
    public Encoding[] getSourceEncodings() {
      return new Encoding[] {PACKED};
    }

    @Override
    public Encoding[] getTargetEncodings() {
      return new Encoding[] {Encoding.PCM_SIGNED};
    }

    @Override
    public Encoding[] getTargetEncodings(AudioFormat source) {
      return source.getEncoding().equals(PACKED) ? getTargetEncodings() : new Encoding[0];
    }

    @Override
    public AudioFormat[] getTargetFormats(Encoding target, AudioFormat source) {
      return source.getEncoding().equals(PACKED)
          ? new AudioFormat[] {Audio.MONO}
          : new AudioFormat[0];
    }

    @Override
    public AudioInputStream getAudioInputStream(Encoding target, AudioInputStream source) {
      return getAudioInputStream(Audio.MONO, source);
    }

    @Override
    public AudioInputStream getAudioInputStream(AudioFormat target, AudioInputStream source) {
      return new AudioInputStream(
          assertInstanceOf(Packed.class, source), target, AudioSystem.NOT_SPECIFIED);
    }
  }
}
