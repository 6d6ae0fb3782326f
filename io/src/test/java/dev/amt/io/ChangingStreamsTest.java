package dev.amt.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that change, pause or start late. */
class ChangingStreamsTest {
  private static final String GAP = "-af asetpts=PTS+gte(T\\,0.2)*1.5/TB";

  /** A codec, and a container of video. */
  private static final List<String> KINDS =
      List.of("aac.mp4", "aac.ts", "ac3.m2ts", "mp2.mpg", "aac.flv", "flac.mkv", "libopus.webm");

  @TempDir static Path folder;

  @BeforeAll
  static void encode() throws IOException, InterruptedException {
    Map<String, String> files = new HashMap<>();
    for (String format : List.of("mp3", "aac", "ogg", "opus")) {
      files.put("mono." + format, "");
      files.put("stereo." + format, "-ac 2 -ar 24000");
    }
    String video = "-map 1:v -vf tpad=stop=24 -s 32x32 -frame_size 1024 -c:v ";
    for (String kind : KINDS) {
      String picture = kind.endsWith("webm") ? "libvpx" : kind.endsWith("flv") ? "flv" : "mpeg4";
      String codecs = video + picture + " -c:a " + kind.substring(0, kind.indexOf('.'));
      files.put("late-" + kind, codecs + " -af asetpts=PTS+1.5/TB");
      files.put("later-" + kind, codecs + " -af asetpts=PTS+20/TB");
      files.put("gap-" + kind, codecs + " " + GAP);
    }
    files.put("gap.m4a", GAP);
    files.put("start.ts", "");
    files.put("leap.ts", "-output_ts_offset 5000");
    String second =
        "-map 0:a -filter:a:0 volume=0 -filter:a:1 adelay=1500 -disposition:a:0 0 -disposition:a:1 default ";
    files.put("second.mp4", second.strip());
    files.put("second.mka", second + "-c:a flac");
    files.put("layer2.mp2", "");
    files.put("tune.avi", "-c:a pcm_s16le");
    Encoder.encode(
        TestRecordings.wav(
            folder.resolve("source.wav"),
            TestRecordings.render(List.of(new Note(0.3, 0.9, 69, 120)), 1, 440)),
        files);
  }

  private static final class Sound {
    final double rate;
    final float[] left;
    final List<String> warnings;

    Sound(Path file) {
      Decoded audio = new Decoded(file, new Excerpt(0, 60, OptionalInt.of(0)));
      rate = audio.rate;
      left = audio.samples;
      warnings = audio.warnings;
    }

    double firstSoundAfter(double seconds) {
      return IntStream.range((int) (seconds * rate), left.length)
              .filter(i -> Math.abs(left[i]) > 0.1)
              .findFirst()
              .orElseThrow()
          / rate;
    }

    /** The amplitude of a frequency over a fifth of a second. */
    double amplitude(double hertz, double seconds) {
      double cosine = 0;
      double sine = 0;
      for (int i = (int) (seconds * rate); i < (seconds + 0.2) * rate; i++) {
        cosine += left[i] * Math.cos(2 * Math.PI * hertz * i / rate);
        sine += left[i] * Math.sin(2 * Math.PI * hertz * i / rate);
      }
      return 10 * Math.hypot(cosine, sine) / rate;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp3", "aac", "ogg", "opus"})
  void everyLinkOfAChainKeepsItsPitchAndItsTime(String format) throws IOException {
    ByteArrayOutputStream chain = new ByteArrayOutputStream();
    for (String link : List.of("mono.", "stereo.", "mono.")) {
      chain.write(Files.readAllBytes(folder.resolve(link + format)));
    }
    Sound sound = new Sound(Files.write(folder.resolve("chain"), chain.toByteArray()));
    for (int link = 0; link < 3; link++) {
      double onset = sound.firstSoundAfter(link + 0.1);
      assertEquals(link + 0.3, onset, 0.06);
      assertTrue(sound.amplitude(440, onset) > 0.08, "link " + link);
    }
    assertEquals(List.of(), sound.warnings);
  }

  static Stream<String> kinds() {
    return KINDS.stream();
  }

  private static void assertOnset(double seconds, String name) {
    Sound sound = new Sound(folder.resolve(name));
    assertEquals(seconds, sound.firstSoundAfter(0), 0.03, name);
    assertEquals(List.of(), sound.warnings, name);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void lateOrInterruptedSoundIsOnTheVideosClock(String kind) {
    assertOnset(1.8, "late-" + kind);
    assertOnset(20.3, "later-" + kind);
    assertOnset(1.8, "gap-" + kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gap.m4a", "second.mp4", "second.mka"})
  void theDefaultTrackSoundsOnTheFilesClock(String name) {
    assertOnset(1.8, name);
  }

  @ParameterizedTest
  @CsvSource({"start.ts, start.ts", "start.ts, leap.ts", "leap.ts, start.ts"})
  void aBroadcastGoesOnWhereItsClockLeaps(String first, String second) throws IOException {
    Path file = Files.write(folder.resolve("joined"), Files.readAllBytes(folder.resolve(first)));
    Files.write(file, Files.readAllBytes(folder.resolve(second)), StandardOpenOption.APPEND);
    assertEquals(1.3, new Sound(file).firstSoundAfter(1.1), 0.06);
  }

  @ParameterizedTest
  @ValueSource(strings = {"layer2.mp2", "tune.avi"})
  void readsOlderFormats(String name) {
    assertOnset(0.3, name);
  }

  @Test
  void thePausesOfAVoiceMemoKeepTheirLength() throws IOException {
    ByteArrayOutputStream memo = new ByteArrayOutputStream();
    memo.write("#!AMR\n".getBytes(US_ASCII));
    for (int frame = 0; frame < 100; frame++) {
      boolean speech = frame < 20 || frame >= 70;
      memo.write(speech ? 0x3C : frame % 8 == 4 ? 0x44 : 0x7C);
      memo.write(new byte[speech ? 31 : frame % 8 == 4 ? 5 : 0]);
    }
    Sound sound = new Sound(Files.write(folder.resolve("memo"), memo.toByteArray()));
    assertEquals(2, sound.left.length / sound.rate, 0.001);
    assertEquals(List.of(), sound.warnings);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twentyFourBitsMayLieAtEitherEndOfFourBytes(boolean low) throws IOException {
    ByteBuffer wav =
        ByteBuffer.wrap(TestRecordings.floatWav(new float[8000], 8000, 1))
            .order(ByteOrder.LITTLE_ENDIAN);
    wav.putShort(20, (short) 1).putShort(34, (short) 24);
    for (int i = 0; i < 8000; i++) {
      int sample = (int) (0x400000 * Math.sin(2 * Math.PI * 440 * i / 8000));
      wav.putInt(44 + 4 * i, low ? sample & 0xFFFFFF : sample << 8);
    }
    assertEquals(
        0.5, new Sound(Files.write(folder.resolve("s24"), wav.array())).amplitude(440, 0), 0.01);
  }
}
