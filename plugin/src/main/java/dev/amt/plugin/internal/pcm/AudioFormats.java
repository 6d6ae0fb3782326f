package dev.amt.plugin.internal.pcm;

import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioSystem;

/** Makes audio formats. */
public final class AudioFormats {
  private static final int ANY = AudioSystem.NOT_SPECIFIED;

  private AudioFormats() {}

  /**
   * Fills in what a format leaves open: this rate, stereo, and the encoding's usual sample size.
   */
  public static AudioFormat complete(AudioFormat format, float defaultRate) {
    Encoding encoding = format.getEncoding();
    int usualBits =
        encoding.equals(Encoding.PCM_FLOAT) ? 32 : encoding.toString().startsWith("PCM") ? 16 : 8;
    int bits = format.getSampleSizeInBits() == ANY ? usualBits : format.getSampleSizeInBits();
    int channels = format.getChannels() == ANY ? 2 : format.getChannels();
    int frameSize =
        format.getFrameSize() == ANY ? channels * bytesFor(bits) : format.getFrameSize();
    float rate = format.getSampleRate() == ANY ? defaultRate : format.getSampleRate();
    return new AudioFormat(encoding, rate, bits, channels, frameSize, rate, format.isBigEndian());
  }

  /** Returns the usual formats at any rate, for hosts that list them. {@code Pcm} reads more. */
  public static AudioFormat[] usual() {
    List<AudioFormat> formats = new ArrayList<>();
    for (int channels : new int[] {2, 1, ANY}) {
      add(formats, channels, Encoding.PCM_SIGNED, 16, 24, 32, 8);
      add(formats, channels, Encoding.PCM_UNSIGNED, 16, 24, 32, 8);
      add(formats, channels, Encoding.PCM_FLOAT, 32, 64);
      add(formats, channels, Encoding.ULAW, 8);
      add(formats, channels, Encoding.ALAW, 8);
    }
    return formats.toArray(AudioFormat[]::new);
  }

  /** Returns the whole bytes that hold so many bits. */
  static int bytesFor(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  private static void add(
      List<AudioFormat> formats, int channels, Encoding encoding, int... sizes) {
    for (int bits : sizes) {
      int frameSize = channels == ANY ? ANY : channels * bytesFor(bits);
      formats.add(new AudioFormat(encoding, ANY, bits, channels, frameSize, ANY, false));
      if (bits > 8) {
        formats.add(new AudioFormat(encoding, ANY, bits, channels, frameSize, ANY, true));
      }
    }
  }
}
