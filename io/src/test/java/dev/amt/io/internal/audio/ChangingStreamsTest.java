package dev.amt.io.internal.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.io.Encoder;
import dev.amt.io.TestRecordings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that change, pause or start late, with an installed ffmpeg and without. */
class ChangingStreamsTest {
  private static final String INSTALLED = System.getenv("PATH");
  private static final String GAP = "-af asetpts=PTS+gte(T\\,0.2)*1.5/TB";

  @TempDir static Path folder;

  @BeforeAll
  static void encode() throws IOException, InterruptedException {
    Map<String, String> files = new HashMap<>();
    for (String format : List.of("mp3", "aac", "ogg", "opus")) {
      files.put("mono." + format, "");
      files.put("stereo." + format, "-ac 2 -ar 24000");
    }
    String video = "-map 1:v -c:v mpeg4 ";
    files.put("late.mp4", video + "-af asetpts=PTS+1.5/TB");
    files.put("late.mkv", video + "-af asetpts=PTS+1.5/TB -c:a flac");
    files.put("gap.m4a", GAP);
    files.put("gap.mka", GAP + " -c:a flac -frame_size 1024");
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
    final Optional<String> damage;

    Sound(Path file, String searchPath) throws IOException {
      try (TemporaryCopies copies = new TemporaryCopies();
          AudioDecoder decoder = AudioDecoders.open(file, copies, searchPath)) {
        SampleLayout layout = decoder.layout();
        rate = layout.sampleRate();
        byte[] bytes = new byte[5 * (int) rate * layout.frameBytes()];
        left = new float[decoder.read(bytes, 5 * (int) rate)];
        float[] all = new float[left.length * layout.channels()];
        layout.pcm().decode(bytes, 0, left.length * layout.frameBytes(), all);
        for (int i = 0; i < left.length; i++) {
          left[i] = all[i * layout.channels()];
        }
        damage = decoder.damage();
      }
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
    Sound sound = new Sound(Files.write(folder.resolve("chain"), chain.toByteArray()), "");
    for (int link = 0; link < 3; link++) {
      double onset = sound.firstSoundAfter(link + 0.1);
      assertEquals(link + 0.3, onset, 0.06);
      assertTrue(sound.amplitude(440, onset) > 0.08, "link " + link);
    }
    assertEquals(Optional.empty(), sound.damage);
  }

  @ParameterizedTest
  @CsvSource({
    "late.mp4, false",
    "gap.m4a, false",
    "second.mp4, false",
    "late.mkv, true",
    "gap.mka, true",
    "second.mka, true"
  })
  void theDefaultTrackSoundsOnTheFilesClock(String name, boolean needsFfmpeg) throws IOException {
    Sound sound = new Sound(folder.resolve(name), needsFfmpeg ? INSTALLED : "");
    assertEquals(1.8, sound.firstSoundAfter(0), 0.03);
    assertEquals(Optional.empty(), sound.damage);
    if (needsFfmpeg) {
      assertTrue(new Sound(folder.resolve(name), "").damage.orElseThrow().contains("ffmpeg"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"layer2.mp2", "tune.avi"})
  void anInstalledFfmpegReadsWhatTheBundledOneCannot(String name) throws IOException {
    Path file = Files.copy(folder.resolve(name), folder.resolve("-i a&b " + name));
    assertEquals(0.3, new Sound(file, INSTALLED).firstSoundAfter(0), 0.02);
    String message = assertThrows(IOException.class, () -> new Sound(file, "")).getMessage();
    assertTrue(message.contains("install ffmpeg"), message);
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
    Sound sound = new Sound(Files.write(folder.resolve("memo"), memo.toByteArray()), "");
    assertEquals(2, sound.left.length / sound.rate, 0.001);
    assertEquals(Optional.empty(), sound.damage);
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
        0.5,
        new Sound(Files.write(folder.resolve("s24"), wav.array()), "").amplitude(440, 0),
        0.01);
  }
}
