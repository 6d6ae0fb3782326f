package dev.amt.plugin.testing;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Clear, rich, fading tones as Java Sound's bytes. */
public final class Audio {
  public static final AudioFormat MONO = new AudioFormat(16_000, 16, 1, true, false);

  /** C4 and G4, one second apart. */
  public static final List<Note> TWO =
      List.of(new Note(0.2, 0.6, 60, 90), new Note(1.2, 1.6, 67, 90));

  private Audio() {}

  /** Returns {@link #TWO} in 1.8 s of {@link #MONO}. */
  public static byte[] two() {
    return two(MONO);
  }

  public static byte[] two(AudioFormat format) {
    return bytes(TWO, 1.8, format);
  }

  /** Returns half a second of {@link #MONO} that ends in the middle of a note. */
  public static byte[] held(int pitch) {
    return bytes(List.of(new Note(0.1, 9, pitch, 90)), 0.5, MONO);
  }

  /** Encodes with the JDK's converters. The sound is in the last channel only. */
  public static byte[] bytes(List<Note> notes, double seconds, AudioFormat format) {
    float rate = format.getSampleRate();
    int channels = format.getChannels();
    int frames = (int) Math.round(seconds * rate);
    ByteBuffer bytes = ByteBuffer.allocate(2 * channels * frames).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < frames; i++) {
      double sum = 0;
      for (Note note : notes) {
        sum += sample(note, i / (double) rate - note.onsetSeconds(), rate);
      }
      bytes.putShort(2 * (channels * (i + 1) - 1), (short) (8000 * sum));
    }
    AudioFormat plain = new AudioFormat(rate, 16, channels, true, false);
    try {
      return AudioSystem.getAudioInputStream(format, stream(bytes.array(), plain)).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double sample(Note note, double time, float rate) {
    if (time < 0 || time > note.durationSeconds()) {
      return 0;
    }
    double hertz = Pitches.hertz(note.pitch());
    double sum = 0;
    for (int partial = 1; partial <= 10 && partial * hertz < rate / 2; partial++) {
      sum +=
          Math.sin(2 * Math.PI * partial * hertz * time)
              * Math.exp(-time * (1.5 + 0.4 * partial))
              / partial;
    }
    return sum * Math.min(1, Math.min(time / 0.003, (note.durationSeconds() - time) / 0.015));
  }

  public static AudioInputStream stream(byte[] bytes, AudioFormat format) {
    return new AudioInputStream(
        new ByteArrayInputStream(bytes), format, bytes.length / format.getFrameSize());
  }

  public static File wav(Path file, byte[] bytes, AudioFormat format) throws IOException {
    AudioSystem.write(stream(bytes, format), AudioFileFormat.Type.WAVE, file.toFile());
    return file.toFile();
  }
}
