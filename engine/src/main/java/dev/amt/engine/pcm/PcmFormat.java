package dev.amt.engine.pcm;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * How one sample is stored. Converts between bytes and floats, with full scale at 1, and allocates
 * nothing.
 *
 * <pre>{@code
 * int count = PcmFormat.SIGNED_16.decode(bytes, 0, length, samples);
 * transcriber.push(samples, 0, count);
 * }</pre>
 *
 * @param bits from 1 to 64 for integers, 32 or 64 for floats, 8 for the two laws. As in WAV, 20
 *     bits fill three bytes from the top; as in Java Sound, 24 bits lie in the low three of four
 * @param bytesPerSample enough for the bits, and at most 8
 */
public record PcmFormat(Coding coding, int bits, int bytesPerSample, boolean bigEndian) {
  /** What the bits mean. The names are those of Java Sound's encodings. */
  public enum Coding {
    /** Two's complement. */
    PCM_SIGNED,
    /** Silence is the middle of the range. */
    PCM_UNSIGNED,
    /** IEEE 754. */
    PCM_FLOAT,
    /** The mu-law of ITU-T G.711. */
    ULAW,
    /** The A-law of ITU-T G.711. */
    ALAW;

    /** Returns whether a sample can have so many bits. */
    public boolean hasSize(int bits) {
      return switch (this) {
        case PCM_SIGNED, PCM_UNSIGNED -> bits >= 1 && bits <= Long.SIZE;
        case PCM_FLOAT -> bits == Float.SIZE || bits == Double.SIZE;
        case ULAW, ALAW -> bits == Byte.SIZE;
      };
    }
  }

  /** Little-endian integers of 16 bits. */
  public static final PcmFormat SIGNED_16 = new PcmFormat(Coding.PCM_SIGNED, 16, 2, false);

  /** Little-endian floats. */
  public static final PcmFormat FLOAT_32 = new PcmFormat(Coding.PCM_FLOAT, 32, 4, false);

  private static final VarHandle LITTLE_FLOATS =
      MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);

  /** Checks the sizes. */
  public PcmFormat {
    if (!coding.hasSize(bits) || bytesPerSample > Long.BYTES || Byte.SIZE * bytesPerSample < bits) {
      throw new IllegalArgumentException(
          coding + " cannot have " + bits + " bits in " + bytesPerSample + " bytes");
    }
  }

  /** Decodes whole samples to the start of {@code samples}, and returns their number. */
  public int decode(byte[] bytes, int offset, int length, float[] samples) {
    int count = length / bytesPerSample;
    int step = bigEndian ? 1 : -1;
    int first = bigEndian ? offset : offset + bytesPerSample - 1;
    // Nearly all audio is of these two kinds, and their own loops are several times faster.
    if (coding == Coding.PCM_SIGNED && bits == Short.SIZE && bytesPerSample == Short.BYTES) {
      for (int i = 0; i < count; i++, first += Short.BYTES) {
        samples[i] = ((bytes[first] << Byte.SIZE) | (bytes[first + step] & 0xFF)) * 0x1p-15f;
      }
      return count;
    }
    if (coding == Coding.PCM_FLOAT && bytesPerSample == Float.BYTES && !bigEndian) {
      for (int i = 0; i < count; i++) {
        samples[i] = (float) LITTLE_FLOATS.get(bytes, offset + i * Float.BYTES);
      }
      return count;
    }
    for (int i = 0; i < count; i++, first += bytesPerSample) {
      long word = 0;
      for (int b = 0; b < bytesPerSample; b++) {
        word = (word << Byte.SIZE) | (bytes[first + b * step] & 0xFF);
      }
      samples[i] = value(word);
    }
    return count;
  }

  /**
   * Encodes samples to the start of {@code bytes}, and returns the number of bytes. Integers are
   * rounded, and clipped at full scale.
   *
   * @throws UnsupportedOperationException unless the coding is signed or float
   */
  public int encode(float[] samples, int offset, int count, byte[] bytes) {
    if (coding == Coding.PCM_SIGNED && bits == Short.SIZE && bytesPerSample == 2 && !bigEndian) {
      for (int i = 0; i < count; i++) {
        int word =
            Math.max(
                Short.MIN_VALUE,
                Math.min(Short.MAX_VALUE, Math.round(samples[offset + i] * 0x1p15f)));
        bytes[2 * i] = (byte) word;
        bytes[2 * i + 1] = (byte) (word >> Byte.SIZE);
      }
      return count * bytesPerSample;
    }
    for (int i = 0, at = 0; i < count; i++, at += bytesPerSample) {
      long word = word(samples[offset + i]);
      for (int b = 0; b < bytesPerSample; b++, word >>= Byte.SIZE) {
        bytes[bigEndian ? at + bytesPerSample - 1 - b : at + b] = (byte) word;
      }
    }
    return count * bytesPerSample;
  }

  private long word(float sample) {
    if (coding == Coding.PCM_FLOAT) {
      return bits == Float.SIZE ? Float.floatToIntBits(sample) : Double.doubleToLongBits(sample);
    }
    if (coding != Coding.PCM_SIGNED) {
      throw new UnsupportedOperationException("cannot encode " + coding);
    }
    long most = Long.MAX_VALUE >> (Long.SIZE - bits);
    long rounded = Math.round(sample * (most + 1.0));
    return Math.max(-most - 1, Math.min(most, rounded)) << (Long.SIZE - unusedBits() - bits);
  }

  private float value(long word) {
    return switch (coding) {
      case PCM_SIGNED -> (word << unusedBits()) * 0x1p-63f;
      case PCM_UNSIGNED -> ((word << unusedBits()) ^ Long.MIN_VALUE) * 0x1p-63f;
      case PCM_FLOAT ->
          bits == Float.SIZE
              ? Float.intBitsToFloat((int) word)
              : (float) Double.longBitsToDouble(word);
      case ULAW -> muLaw(~(int) word) * 0x1p-15f;
      case ALAW -> aLaw((int) word ^ 0x55) * 0x1p-15f;
    };
  }

  /** Returns the bits of a long above the whole bytes that hold the sample. */
  private int unusedBits() {
    return (Long.SIZE - bits) & -Byte.SIZE;
  }

  // Both laws hold a sign, a segment of three bits and a step of four.
  private static int muLaw(int code) {
    int size = ((8 * (code & 15) + 132) << ((code >> 4) & 7)) - 132;
    return (code & 0x80) == 0 ? size : -size;
  }

  private static int aLaw(int code) {
    int segment = (code >> 4) & 7;
    int size = 16 * (code & 15) + 8;
    if (segment > 0) {
      size = (size + 256) << (segment - 1);
    }
    return (code & 0x80) == 0 ? -size : size;
  }
}
