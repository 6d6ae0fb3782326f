package dev.amt.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Clear, rich, decaying tones, and WAV files of them. */
public final class TestRecordings {
  public static final int RATE = 44_100;

  /** Four notes in 2.2 s, with silence before and after. */
  public static final List<Note> TUNE =
      List.of(
          new Note(0.3, 0.65, 60, 90),
          new Note(0.7, 1.05, 64, 90),
          new Note(1.1, 1.45, 67, 90),
          new Note(1.5, 1.85, 62, 90));

  public static final double TUNE_SECONDS = 2.2;

  private TestRecordings() {}

  /** Writes {@link #TUNE}. */
  public static Path tune(Path file) {
    return wav(file, render(TUNE, TUNE_SECONDS, 440));
  }

  /** Asserts the same keys, each within 50 ms of its onset. */
  public static void assertNotes(List<Note> expected, List<Note> found) {
    assertEquals(
        expected.stream().map(Note::pitch).toList(), found.stream().map(Note::pitch).toList());
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i).onsetSeconds(), found.get(i).onsetSeconds(), 0.05);
    }
  }

  /** Mono samples at {@link #RATE}. */
  public static float[] render(List<Note> notes, double seconds, double tuningHz) {
    float[] samples = new float[(int) Math.round(seconds * RATE)];
    for (Note note : notes) {
      double hertz = Pitches.hertz(note.pitch()) * tuningHz / 440;
      int start = (int) Math.round(note.onsetSeconds() * RATE);
      for (int i = 0; i < note.durationSeconds() * RATE && start + i < samples.length; i++) {
        double t = (double) i / RATE;
        double fade = Math.min(1, Math.min(t / 0.003, (note.durationSeconds() - t) / 0.015));
        double sum = 0;
        for (int k = 1; k <= 10; k++) {
          sum += Math.sin(2 * Math.PI * k * hertz * t) * Math.exp(-t * (1.5 + 0.4 * k)) / k;
        }
        samples[start + i] += (float) (0.25 * fade * sum * note.velocity() / 127);
      }
    }
    return samples;
  }

  /** Writes mono samples at {@link #RATE}, and makes the folder if need be. */
  public static Path wav(Path file, float[] samples) {
    return write(file, floatWav(samples, RATE, 1));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A 32-bit float WAV file with a header of 44 bytes. */
  public static byte[] floatWav(float[] interleaved, int rate, int channels) {
    int size = Float.BYTES * interleaved.length;
    ByteBuffer wav = ByteBuffer.allocate(44 + size).order(ByteOrder.LITTLE_ENDIAN);
    wav.put("RIFF".getBytes(US_ASCII)).putInt(36 + size).put("WAVEfmt ".getBytes(US_ASCII));
    wav.putInt(16).putShort((short) 3).putShort((short) channels).putInt(rate);
    wav.putInt(4 * channels * rate).putShort((short) (4 * channels)).putShort((short) 32);
    wav.put("data".getBytes(US_ASCII)).putInt(size).asFloatBuffer().put(interleaved);
    return wav.array();
  }
}
