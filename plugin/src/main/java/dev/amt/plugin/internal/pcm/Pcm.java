package dev.amt.plugin.internal.pcm;

import dev.amt.engine.internal.HopCutter;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.jspecify.annotations.Nullable;

/** Decodes integers of 1 to 64 bits, floats, mu-law and A-law, in either byte order. Immutable. */
public final class Pcm {
  private enum Kind {
    SIGNED,
    UNSIGNED,
    FLOAT,
    DOUBLE,
    MU_LAW,
    A_LAW
  }

  private static final int ANY = AudioSystem.NOT_SPECIFIED;
  private static final VarHandle LITTLE_FLOATS =
      MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);

  private final AudioFormat format;
  private final Kind kind;
  private final int bytesPerSample;
  private final int shift;

  /**
   * Makes a decoder.
   *
   * @throws IllegalArgumentException unless it {@link #reads} the format
   */
  public Pcm(AudioFormat format) {
    if (!reads(format)) {
      throw new IllegalArgumentException("cannot transcribe audio in the format " + format);
    }
    this.format = format;
    kind = Objects.requireNonNull(kindOf(format));
    bytesPerSample = format.getFrameSize() / format.getChannels();
    // 20 bits fill three bytes from the top, but 24 bits lie in the low three bytes of four.
    shift = Long.SIZE - Byte.SIZE * bytesFor(format.getSampleSizeInBits());
  }

  /** Returns whether the format is complete and can be decoded. */
  public static boolean reads(AudioFormat format) {
    return admits(format)
        && format.getSampleRate() != ANY
        && format.getChannels() != ANY
        && format.getSampleSizeInBits() != ANY
        && format.getFrameSize() != ANY;
  }

  /** Returns whether the format can be decoded once its unspecified fields are filled in. */
  public static boolean admits(AudioFormat format) {
    float rate = format.getSampleRate();
    int channels = format.getChannels();
    int bits = format.getSampleSizeInBits();
    int frame = format.getFrameSize();
    return kindOf(format) != null
        && (rate == ANY || (rate >= HopCutter.MIN_RATE && rate <= HopCutter.MAX_RATE))
        && (channels == ANY || (channels >= 1 && channels <= HopCutter.MAX_CHANNELS))
        && (bits == ANY || (bits >= 1 && bits <= Long.SIZE))
        && (frame == ANY
            || channels == ANY
            || bits == ANY
            || (frame % channels == 0
                && frame / channels >= bytesFor(bits)
                && frame / channels <= Long.BYTES));
  }

  /**
   * Returns the stream itself if it can be decoded, or else what the host's codecs make of it.
   *
   * @throws IllegalArgumentException if none of them knows it
   */
  public static AudioInputStream decodable(AudioInputStream audio) {
    AudioFormat from = audio.getFormat();
    if (reads(from)) {
      return audio;
    }
    AudioFormat to = new AudioFormat(from.getSampleRate(), 16, from.getChannels(), true, false);
    if (!reads(to) || !AudioSystem.isConversionSupported(to, from)) {
      throw new IllegalArgumentException("cannot transcribe audio in the format " + from);
    }
    return AudioSystem.getAudioInputStream(to, audio);
  }

  /** Returns the whole bytes that hold so many bits. */
  public static int bytesFor(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  public AudioFormat format() {
    return format;
  }

  /** Returns the size of a sample frame in bytes. */
  public int frameSize() {
    return format.getFrameSize();
  }

  /** Returns the number of frames, at least 1, in a time. */
  public int frames(double seconds) {
    return (int) Math.max(1, Math.round(seconds * format.getSampleRate()));
  }

  /** Returns how long so many frames last. */
  public long nanos(long frames) {
    return (long) (frames * 1e9 / format.getSampleRate());
  }

  /** Returns the whole frames that fit into a time. */
  public long framesIn(long nanos) {
    return (long) (nanos / 1e9 * format.getSampleRate());
  }

  /** Decodes whole frames to the start of {@code samples}, and returns the number of samples. */
  public int decode(byte[] bytes, int offset, int length, float[] samples) {
    int count = length / bytesPerSample;
    int step = format.isBigEndian() ? 1 : -1;
    int first = format.isBigEndian() ? offset : offset + bytesPerSample - 1;
    // Nearly all audio is of these two kinds, and their own loops are several times faster.
    if (kind == Kind.SIGNED && bytesPerSample == Short.BYTES && shift == Long.SIZE - Short.SIZE) {
      for (int i = 0; i < count; i++, first += Short.BYTES) {
        samples[i] = ((bytes[first] << Byte.SIZE) | (bytes[first + step] & 0xFF)) * 0x1p-15f;
      }
      return count;
    }
    if (kind == Kind.FLOAT && bytesPerSample == Float.BYTES && !format.isBigEndian()) {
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

  private float value(long word) {
    return switch (kind) {
      case SIGNED -> (word << shift) * 0x1p-63f;
      case UNSIGNED -> ((word << shift) ^ Long.MIN_VALUE) * 0x1p-63f;
      case FLOAT -> Float.intBitsToFloat((int) word);
      case DOUBLE -> (float) Double.longBitsToDouble(word);
      case MU_LAW -> muLaw(~(int) word) * 0x1p-15f;
      case A_LAW -> aLaw((int) word ^ 0x55) * 0x1p-15f;
    };
  }

  // Both laws of ITU-T G.711 hold a sign, a segment of three bits and a step of four.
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

  private static @Nullable Kind kindOf(AudioFormat format) {
    Encoding encoding = format.getEncoding();
    int bits = format.getSampleSizeInBits();
    if (Encoding.PCM_SIGNED.equals(encoding)) {
      return Kind.SIGNED;
    } else if (Encoding.PCM_UNSIGNED.equals(encoding)) {
      return Kind.UNSIGNED;
    } else if (Encoding.PCM_FLOAT.equals(encoding)) {
      return bits == 64 ? Kind.DOUBLE : bits == 32 || bits == ANY ? Kind.FLOAT : null;
    } else if (bits != 8 && bits != ANY) {
      return null;
    }
    return Encoding.ULAW.equals(encoding)
        ? Kind.MU_LAW
        : Encoding.ALAW.equals(encoding) ? Kind.A_LAW : null;
  }
}
