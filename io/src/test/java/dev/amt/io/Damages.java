package dev.amt.io;

import java.util.Arrays;
import java.util.Random;

/** Spoils files, as bad disks, bad programs and broken downloads do. */
public final class Damages {
  private static final byte[] EXTREMES = {0, 1, 0x7F, (byte) 0x80, (byte) 0xFF};

  private Damages() {}

  /** Changes a few short runs of bytes, mostly in the header, and sometimes cuts the end off. */
  public static byte[] damage(byte[] file, long seed) {
    Random random = new Random(seed);
    byte[] bytes = file.clone();
    for (int runs = 1 + random.nextInt(3); runs > 0; runs--) {
      int at = random.nextInt(random.nextInt(4) == 0 ? bytes.length : Math.min(bytes.length, 96));
      byte value =
          random.nextBoolean()
              ? EXTREMES[random.nextInt(EXTREMES.length)]
              : (byte) random.nextInt();
      Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(4)), value);
    }
    return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
