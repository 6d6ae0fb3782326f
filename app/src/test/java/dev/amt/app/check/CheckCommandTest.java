package dev.amt.app.check;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.TestRecordings;
import dev.amt.synth.StoredSounds;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final int RATE = TestRecordings.RATE;

  @TempDir Path folder;
  private Path input;
  private Path notes;
  private Path output;

  @BeforeEach
  void writeTheTuneAndItsNotes() throws IOException {
    input = TestRecordings.tune(folder.resolve("tune.wav"));
    notes =
        Files.write(
            folder.resolve("tune.tsv"),
            TestRecordings.TUNE.stream()
                .map(n -> n.onsetSeconds() + "\t" + n.offsetSeconds() + "\t" + n.pitch())
                .toList());
    output = folder.resolve("check.wav");
  }

  @Test
  void theSourceIsOnTheLeftAndItsNotesOnTheRight() {
    String summary =
        Run.amt("check", input, "-o", output, "--instrument", "keys").assertSucceeded();

    assertTrue(summary.contains("4 notes"), summary);
    assertArrayEquals(channel(input, 0), channel(output, 0), 1e-4f);
    List<Note> heard =
        Transcriber.transcribe(Settings.defaults(), RATE, 1, channel(output, 1)).notes();
    assertEquals(List.of(60, 64, 67, 62), heard.stream().map(Note::pitch).toList());
  }

  @Test
  void aPartCanBeHeardAlone() throws IOException {
    Files.writeString(
        notes, "onset,offset,pitch,part\n0.3,0.7,72,melody\n0.9,1.3,45,bass\n1.5,1.6,38,drums");

    String summary =
        Run.amt("check", input, "--notes", notes, "--part", "bass", "-o", output).assertSucceeded();

    assertTrue(summary.contains(": 1 note in"), summary);
    List<Note> heard =
        Transcriber.transcribe(Settings.defaults(), RATE, 1, channel(output, 1)).notes();
    assertEquals(List.of(45), heard.stream().map(Note::pitch).toList());
    assertEquals(1, Run.amt("check", input, "--preset", "piano", "--part", "bass").status());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 1, 40})
  void theSidesAreInTimeAndEquallyLoudAndNeverClip(double gain) {
    float[] samples = channel(input, 0);
    for (int i = 0; i < samples.length; i++) {
      samples[i] *= (float) gain;
    }
    input = TestRecordings.wav(folder.resolve("scaled.wav"), samples);

    check();

    float[] left = channel(output, 0);
    float[] right = channel(output, 1);
    assertEquals(samples.length, right.length);
    assertEquals(StoredSounds.lkfs(RATE, left), StoredSounds.lkfs(RATE, right), 0.1);
    assertTrue(Math.max(peak(left), peak(right)) < 0.99);
    assertEquals(onset(channel(output, 0)), onset(channel(output, 1)), 0.010);
  }

  @Test
  void eitherSideCanBeHeardAlone() {
    check();
    float[] source = channel(output, 0);
    float[] resynthesis = channel(output, 1);

    check("--mix", "source");
    assertArrayEquals(source, channel(output, 1));

    check("--mix", "synth");
    assertArrayEquals(resynthesis, channel(output, 0), 0.01f);
    assertArrayEquals(channel(output, 0), channel(output, 1));
  }

  @Test
  void aPartKeepsItsNotesInTime() {
    check("--start", "1.07", "--end", "1.4");

    assertEquals(0.33 * RATE, channel(output, 1).length, 1);
    assertEquals(0.03, onset(channel(output, 1)), 0.010);
  }

  @Test
  void silenceStaysSilent() {
    input = TestRecordings.wav(folder.resolve("silence.wav"), new float[RATE]);

    Run.amt("check", input, "-o", output).assertSucceeded();

    assertArrayEquals(new float[RATE], channel(output, 1));
  }

  @Test
  void mistakesGetOneLineAndLoseNothing() throws IOException {
    byte[] before = Files.readAllBytes(input);

    Run.amt("check", input, "-o", input).assertFailed("tune.wav", "overwritten");
    Run.amt("check", input, "-o", folder.resolve("x.mp3")).assertFailed("x.mp3", ".wav");
    Run.amt("check", folder.resolve("gone.wav"), "-o", output).assertFailed("gone.wav");
    Run.amt("check", input, "-o", output, "--synth", "moog").assertFailed("moog", "gervill");
    Run.amt("check", input, "-o", output, "--soundfont", notes)
        .assertFailed("tune.tsv", "sound font");

    assertArrayEquals(before, Files.readAllBytes(input));
    assertFalse(Files.exists(output));
  }

  private void check(Object... options) {
    Run.amt(
            Stream.concat(
                    Stream.of("check", input, "--notes", notes, "-o", output), Stream.of(options))
                .toArray())
        .assertSucceeded();
  }

  private static float[] channel(Path file, int channel) {
    Excerpt one = new Excerpt(0, Double.POSITIVE_INFINITY, OptionalInt.of(channel));
    try (AudioSource audio = AudioSource.open(file, one, warning -> {}, progress -> {})) {
      FloatBuffer all = FloatBuffer.allocate(3 * RATE);
      audio.pushTo(all::put);
      return Arrays.copyOf(all.array(), all.position());
    }
  }

  private static float peak(float[] samples) {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  private static double onset(float[] samples) {
    float peak = peak(samples);
    int at = 0;
    while (Math.abs(samples[at]) < peak / 10) {
      at++;
    }
    return (double) at / RATE;
  }
}
