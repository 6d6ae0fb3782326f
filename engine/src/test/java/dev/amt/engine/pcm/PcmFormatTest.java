package dev.amt.engine.pcm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.pcm.PcmFormat.Coding;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcmFormatTest {
  @ParameterizedTest
  @CsvSource({
    "PCM_SIGNED, 16, false, -0.25, 00e0",
    "PCM_SIGNED, 16, true, 0.5, 4000",
    "PCM_SIGNED, 20, true, 0.5, 400000",
    "PCM_SIGNED, 24, false, -0.5, 0000c0ff",
    "PCM_SIGNED, 64, true, -1, 8000000000000000",
    "PCM_FLOAT, 32, false, -1.5, 0000c0bf",
    "PCM_FLOAT, 32, true, -1.5, bfc00000",
    "PCM_FLOAT, 64, true, 0.75, 3fe8000000000000"
  })
  void convertsBothWays(Coding coding, int bits, boolean bigEndian, float sample, String hex) {
    PcmFormat format = new PcmFormat(coding, bits, hex.length() / 2, bigEndian);
    byte[] bytes = new byte[format.bytesPerSample()];
    assertEquals(bytes.length, format.encode(new float[] {0, sample}, 1, 1, bytes));
    assertEquals(hex, HexFormat.of().formatHex(bytes));
    float[] samples = new float[1];
    assertEquals(1, format.decode(HexFormat.of().parseHex("11" + hex), 1, bytes.length, samples));
    assertEquals(sample, samples[0]);
  }

  @Test
  void clipsAtFullScale() {
    byte[] bytes = new byte[8];
    PcmFormat.SIGNED_16.encode(new float[] {1, 9, -9, Float.NaN}, 0, 4, bytes);
    assertArrayEquals(HexFormat.of().parseHex("ff7fff7f00800000"), bytes);
  }

  @ParameterizedTest
  @CsvSource({"PCM_FLOAT, 16, 2", "PCM_SIGNED, 24, 2", "PCM_SIGNED, 8, 9", "ULAW, 16, 2"})
  void refusesSizesThatMakeNoSense(Coding coding, int bits, int bytes) {
    assertThrows(IllegalArgumentException.class, () -> new PcmFormat(coding, bits, bytes, false));
  }
}
