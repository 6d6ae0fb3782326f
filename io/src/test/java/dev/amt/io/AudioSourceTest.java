package dev.amt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioSourceTest {
  private static final int RATE = 8000;
  private static final int DATA_SIZE_AT = 40;

  @TempDir Path folder;

  private final float[] ramp = new float[2 * RATE];

  AudioSourceTest() {
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = (float) i / ramp.length;
    }
  }

  private Path file(byte[]... parts) {
    ByteBuffer all = ByteBuffer.allocate(Arrays.stream(parts).mapToInt(part -> part.length).sum());
    Arrays.stream(parts).forEach(all::put);
    return TestRecordings.write(folder.resolve("take.wav"), all.array());
  }

  private static byte[] patched(byte[] wav, int at, int value) {
    return ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value).array();
  }

  private static void assertRefused(Path file, Excerpt excerpt, String words) {
    String message =
        assertThrows(FileException.class, () -> new Decoded(file, excerpt)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x7FFF_FFFF, 0x7FFF_F000, 0x8000_0000, 4000})
  void readsToTheEndWhenTheHeaderHasNoLengthOrAStaleOne(int length) {
    Decoded audio =
        new Decoded(file(patched(TestRecordings.floatWav(ramp, RATE, 1), DATA_SIZE_AT, length)));
    assertArrayEquals(ramp, audio.samples);
    assertEquals(List.of(), audio.warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LIST\0\20\0\0", "id3 \0\20\0\0", "ID3\4\0\0\0\0"})
  void takesNoTagAfterTheSoundForSound(String tag) {
    Path file =
        file(TestRecordings.floatWav(ramp, RATE, 1), tag.getBytes(ISO_8859_1), new byte[4096]);
    assertArrayEquals(ramp, new Decoded(file).samples);
  }

  @Test
  void passesOverATagInFront() {
    byte[] tag = "ID3\3\0\0\0\0\1\0".getBytes(ISO_8859_1);
    Path file = file(tag, new byte[128], TestRecordings.floatWav(ramp, RATE, 1));
    assertArrayEquals(ramp, new Decoded(file).samples);
  }

  @Test
  void givesWhatAShortenedFileHoldsAndWarns() {
    Path file = file(Arrays.copyOf(TestRecordings.floatWav(ramp, RATE, 1), 44 + 4 * RATE + 3));
    Decoded audio = new Decoded(file);
    assertArrayEquals(Arrays.copyOf(ramp, RATE), audio.samples);
    assertEquals(
        List.of(file + ": the file is cut short: it holds 1.00 s of 2.00 s"), audio.warnings);
  }

  @Test
  void silencesOnlyTheSamplesThatAreNotNumbers() {
    float[] samples = {0.5f, Float.NaN, Float.NEGATIVE_INFINITY, 1e30f, -1.5f};
    Decoded audio = new Decoded(file(TestRecordings.floatWav(samples, RATE, 1)));
    assertArrayEquals(new float[] {0.5f, 0, 0, 0, -1.5f}, audio.samples);
    assertTrue(audio.warnings.get(0).contains("3 NaN or infinite"));
  }

  @Test
  void picksAPartOfOneChannel() {
    Path file = file(TestRecordings.floatWav(ramp, RATE, 2));
    Decoded part = new Decoded(file, new Excerpt(0.25, 0.5, OptionalInt.of(1)));
    assertEquals(RATE / 4, part.samples.length);
    assertEquals(ramp[RATE / 2 + 1], part.samples[0]);
    assertEquals(ramp[RATE - 1], part.samples[RATE / 4 - 1]);
    assertRefused(file, new Excerpt(0, 1, OptionalInt.of(2)), "no channel 3; it has 2");
    assertRefused(file, new Excerpt(5, 6, OptionalInt.empty()), "ends at 1.00 s");
  }

  @ParameterizedTest
  @CsvSource({
    "999, 1, sample rate",
    "768001, 1, sample rate",
    "8000, 0, 0 channels",
    "8000, 65, 65 channels"
  })
  void refusesFormatsPastTheLimits(int rate, int channels, String words) {
    assertRefused(file(TestRecordings.floatWav(ramp, rate, channels)), Excerpt.WHOLE, words);
  }

  @Test
  void refusesHeadersPastTheLimits() {
    byte[] start = "RIFF\0\0\0\0WAVE".getBytes(ISO_8859_1);
    assertRefused(file(start, "JUNK\0\0\0\177".getBytes(ISO_8859_1)), Excerpt.WHOLE, "256 MB");
    assertRefused(file(start, new byte[100_000]), Excerpt.WHOLE, "10000 parts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ffconcat version 1.0\nfile other.wav\n#\0",
        "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\nOTHER\n#EXT-X-ENDLIST\n",
        "ID3\3\0\0\0\0\0\0ffconcat version 1.0\nfile other.wav\n"
      })
  void doesNotFollowAPlaylist(String list) {
    Path other = TestRecordings.wav(folder.resolve("other.wav"), ramp);
    Path file = file(list.replace("OTHER", other.toString()).getBytes(ISO_8859_1));
    assertRefused(file, Excerpt.WHOLE, "not a recording");
  }
}
