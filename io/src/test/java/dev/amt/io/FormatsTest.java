package dev.amt.io;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One tune, saved in every ordinary way. */
class FormatsTest {
  private static final String FOURTH_OF_SIX = "-af pan=5.1|c3=c0";
  private static final String FIFTH_OF_SIX = "-af pan=5.1|c4=c0";

  /** At the source's rate and without perceptual coding, so that samples can be compared. */
  private static final Map<String, String> PLAIN =
      Map.ofEntries(
          entry("u8.wav", "-c:a pcm_u8"),
          entry("s16.wav", "-c:a pcm_s16le"),
          entry("s24.wav", "-c:a pcm_s24le -write_bext 1"),
          entry("s32.wav", "-c:a pcm_s32le"),
          entry("s64.wav", "-c:a pcm_s64le"),
          entry("f64.wav", "-c:a pcm_f64le"),
          entry("mulaw.wav", "-c:a pcm_mulaw"),
          entry("alaw.wav", "-c:a pcm_alaw"),
          entry("rf64.wav", "-rf64 always"),
          entry("piped.wav", "-seekable 0"),
          entry("s8.aiff", "-c:a pcm_s8"),
          entry("s24.aiff", "-c:a pcm_s24be -write_id3v2 1 -metadata title=Tune"),
          entry("sowt.aiff", "-c:a pcm_s16le"),
          entry("f32.aiff", "-c:a pcm_f32be"),
          entry("piped.aiff", "-seekable 0"),
          entry("s16.flac", "-sample_fmt s16"),
          entry("piped.flac", "-seekable 0"),
          entry("art.flac", "-map 1:v -c:v png -disposition:v attached_pic"),
          entry("flac.wav", "-f flac"),
          entry("alac.m4a", "-c:a alac"),
          entry("s16.caf", ""),
          entry("mulaw.au", "-c:a pcm_mulaw"));

  private static final Map<String, String> OTHER =
      Map.ofEntries(
          entry("8k.wav", "-ar 8000"),
          entry("192k.flac", "-ar 192000 -ac 2"),
          entry("left.wav", "-af pan=stereo|c0=c0"),
          entry("right.flac", "-af pan=stereo|c1=c0"),
          entry("six.wav", FOURTH_OF_SIX),
          entry("six16.caf", FOURTH_OF_SIX + " -c:a pcm_s16be"),
          entry("six24.mov", FOURTH_OF_SIX + " -c:a pcm_s24le"),
          entry("six32.caf", FOURTH_OF_SIX + " -c:a pcm_f32be"),
          entry("six16.flac", FOURTH_OF_SIX + " -sample_fmt s16"),
          entry("six24.flac", FOURTH_OF_SIX),
          entry("six16.m4a", FOURTH_OF_SIX + " -c:a alac -sample_fmt s16p"),
          entry("six24.m4a", FOURTH_OF_SIX + " -c:a alac"),
          entry("six.m4a", FIFTH_OF_SIX),
          entry("six.ogg", FIFTH_OF_SIX),
          entry("six.opus", FIFTH_OF_SIX),
          entry("eight.aiff", "-af pan=7.1|c7=c0"),
          entry("adpcm.wav", "-c:a adpcm_ms"),
          entry("art-vbr.mp3", "-map 1:v -c:v mjpeg -disposition:v attached_pic -q:a 4"),
          entry("vbr.mp3", "-q:a 3 -id3v2_version 0"),
          entry("bare.mp3", "-write_xing 0 -b:a 128k"),
          entry("aac.mp3", "-f ipod"),
          entry("adts.mp3", "-f adts -c:a aac"),
          entry("tune.ogg", ""),
          entry("tune.opus", "-page_duration 200000"),
          entry("tune.webm", ""),
          entry("fast.m4a", "-movflags +faststart"),
          entry("longer-video.mp4", "-map 1:v -c:v mpeg4 -vf tpad=stop=4"),
          entry("longer-video.mkv", "-map 1:v -c:v mpeg4 -vf tpad=stop=4 -c:a flac"),
          entry("video.mp4", "-map 1:v -c:v mpeg4"));

  @TempDir static Path folder;
  private static Decoded source;

  @BeforeAll
  static void encode() throws IOException, InterruptedException {
    Map<String, String> all = new HashMap<>(PLAIN);
    all.putAll(OTHER);
    all.put("silent-film.mp4", "-an -map 1:v -c:v mpeg4");
    all.put("bare-24k.mp3", "-write_xing 0 -ar 24000");
    all.put("opposed.wav", "-af pan=stereo|c0=c0|c1=-1*c0");

    Encoder.encode(TestRecordings.tune(folder.resolve("source.wav")), all);
    source = new Decoded(folder.resolve("source.wav"));
  }

  static Stream<String> plain() {
    return PLAIN.keySet().stream().sorted();
  }

  static Stream<String> all() {
    return Stream.concat(plain(), OTHER.keySet().stream().sorted());
  }

  @ParameterizedTest
  @MethodSource("plain")
  void givesTheSameSamples(String name) {
    Decoded audio = new Decoded(folder.resolve(name));
    assertEquals(source.rate, audio.rate);
    assertEquals(source.samples.length, audio.samples.length, 1);
    double tolerance = name.matches(".8\\..*|.*law.*") ? 0.01 : 1e-4;
    for (int i = 0; i < source.samples.length; i++) {
      assertEquals(source.samples[i], audio.samples[i], tolerance);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void soundsAtTheSameTime(String name) {
    Decoded audio = new Decoded(folder.resolve(name));
    int first = 0;
    while (Math.abs(audio.samples[first]) < 0.1) {
      first++;
    }
    assertEquals(0.303, first / audio.rate / audio.channels, 0.004);
    assertEquals(TestRecordings.TUNE_SECONDS, audio.seconds(), 0.06);
    assertEquals(List.of(), audio.warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u8.wav",
        "mulaw.wav",
        "8k.wav",
        "192k.flac",
        "left.wav",
        "right.flac",
        "six.wav",
        "six24.flac",
        "six.opus",
        "eight.aiff",
        "art-vbr.mp3",
        "aac.mp3",
        "tune.ogg",
        "video.mp4",
        "opposed.wav"
      })
  void givesTheSameNotes(String name) {
    List<Note> notes =
        FileTranscriber.transcribe(folder.resolve(name), Settings.defaults(), warning -> {})
            .notes();
    TestRecordings.assertNotes(TestRecordings.TUNE, notes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "six.wav",
        "six16.flac",
        "six24.flac",
        "six16.m4a",
        "six24.m4a",
        "six16.caf",
        "six24.mov",
        "six32.caf"
      })
  void keepsSurroundChannelsApart(String name) {
    Path file = folder.resolve(name);
    assertEquals(0, new Decoded(file, new Excerpt(0.4, 0.5, OptionalInt.of(2))).samples[0]);
    assertEquals(
        source.samples[TestRecordings.RATE * 4 / 10],
        new Decoded(file, new Excerpt(0.4, 0.5, OptionalInt.of(3))).samples[0],
        1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rf64.wav",
        "s24.aiff",
        "s16.flac",
        "art-vbr.mp3",
        "bare.mp3",
        "bare-24k.mp3",
        "adts.mp3",
        "tune.ogg",
        "tune.opus",
        "fast.m4a",
        "tune.webm"
      })
  void warnsOfAFileCutShort(String name) throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    Path cut =
        Files.write(folder.resolve("cut-" + name), Arrays.copyOf(whole, whole.length * 17 / 20));
    Decoded audio = new Decoded(cut);
    assertTrue(audio.seconds() > 0.9 && audio.seconds() < 2, audio.seconds() + " s");
    assertEquals(1, audio.warnings.size());
    assertTrue(audio.warnings.get(0).contains("cut short"), audio.warnings.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "bare.mp3, 2000000, 0",
    "s16.flac, 2000000, 0",
    "adts.mp3, 2000000, 0",
    "bare.mp3, 100, 3000",
    "fast.m4a, 100, 0"
  })
  void aTagInFrontChangesNothing(String name, int tagBytes, int padding) throws IOException {
    byte[] sound = Files.readAllBytes(folder.resolve(name));
    ByteBuffer tagged = ByteBuffer.allocate(10 + tagBytes + padding + sound.length);
    tagged.put(new byte[] {'I', 'D', '3', 3, 0, 0});
    for (int shift = 21; shift >= 0; shift -= 7) {
      tagged.put((byte) ((tagBytes >> shift) & 0x7F));
    }
    tagged.put(10 + tagBytes + padding, sound);
    Decoded audio = new Decoded(Files.write(folder.resolve("tagged"), tagged.array()));
    assertArrayEquals(new Decoded(folder.resolve(name)).samples, audio.samples);
    assertEquals(List.of(), audio.warnings);
  }

  @Test
  void joinedFilesAreNotCutShort() throws IOException {
    byte[] part = Files.readAllBytes(folder.resolve("vbr.mp3"));
    byte[] joined = ByteBuffer.allocate(3 * part.length).put(part).put(part).put(part).array();
    Decoded audio = new Decoded(Files.write(folder.resolve("joined.mp3"), joined));
    assertEquals(3 * TestRecordings.TUNE_SECONDS, audio.seconds(), 0.2);
    assertEquals(List.of(), audio.warnings);
  }

  @Test
  void saysWhenAVideoHasNoSound() {
    FileException error =
        assertThrows(FileException.class, () -> new Decoded(folder.resolve("silent-film.mp4")));
    assertTrue(error.getMessage().endsWith("it has no sound track"), error.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 440, silent",
    "0.00005, 440, too quiet for the gate",
    "0.5, 9000, out of the range"
  })
  void saysWhyThereAreNoNotes(double level, double hertz, String hint) {
    float[] tone = new float[TestRecordings.RATE];
    for (int i = 0; i < tone.length; i++) {
      tone[i] =
          (float)
              (level
                  * Math.sin(Math.PI * i / tone.length)
                  * Math.sin(2 * Math.PI * hertz * i / tone.length));
    }
    List<FileProblem> warnings = new ArrayList<>();
    FileTranscriber.transcribe(
        TestRecordings.wav(folder.resolve("hint.wav"), tone), Settings.defaults(), warnings::add);
    assertTrue(warnings.size() == 1 && warnings.get(0).reason().contains(hint), warnings::toString);
  }

  @Test
  void readsAFileWithAnOddNameAnewAfterItChanges() throws IOException {
    Path file = folder.resolve("no #1 (50%) a+b %20 & c.flac");
    Files.write(file, Files.readAllBytes(folder.resolve("s16.flac")));
    assertEquals(TestRecordings.RATE, new Decoded(file).rate);
    Files.write(file, Files.readAllBytes(folder.resolve("192k.flac")));
    assertEquals(192_000, new Decoded(file).rate);
  }
}
