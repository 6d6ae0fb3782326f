package dev.amt.plugin.internal.pcm;

import dev.amt.engine.Transcriber;
import dev.amt.engine.pcm.PcmFormat;
import java.util.Objects;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.jspecify.annotations.Nullable;

/** A Java Sound format that can be transcribed: its sizes, its times and its samples. Immutable. */
public final class Pcm {

  private final AudioFormat format;
  private final PcmFormat samples;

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
    samples =
        new PcmFormat(
            Objects.requireNonNull(codingOf(format)),
            format.getSampleSizeInBits(),
            format.getFrameSize() / format.getChannels(),
            format.isBigEndian());
  }

  /** Returns whether the format is complete and can be decoded. */
  public static boolean reads(AudioFormat format) {
    float rate = format.getSampleRate();
    int channels = format.getChannels();
    int bits = format.getSampleSizeInBits();
    int frame = format.getFrameSize();
    PcmFormat.Coding coding = codingOf(format);
    return coding != null
        && coding.hasSize(bits)
        && (rate >= Transcriber.MIN_SAMPLE_RATE && rate <= Transcriber.MAX_SAMPLE_RATE)
        && (channels >= 1 && channels <= Transcriber.MAX_CHANNELS)
        && frame % channels == 0
        && (frame / channels >= AudioFormats.bytesFor(bits) && frame / channels <= Long.BYTES);
  }

  /** Returns whether the format can be decoded once its unspecified fields are filled in. */
  public static boolean admits(AudioFormat format) {
    return reads(AudioFormats.complete(format, Transcriber.MIN_SAMPLE_RATE));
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

  /** Decodes whole frames to the start of {@code into}, and returns the number of samples. */
  public int decode(byte[] bytes, int offset, int length, float[] into) {
    return samples.decode(bytes, offset, length, into);
  }

  private static PcmFormat.@Nullable Coding codingOf(AudioFormat format) {
    for (PcmFormat.Coding coding : PcmFormat.Coding.values()) {
      if (coding.name().equals(String.valueOf(format.getEncoding()))) {
        return coding;
      }
    }
    return null;
  }
}
