package dev.amt.synth;

import dev.amt.engine.SampleSource;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.engine.pcm.SampleBytes;
import java.io.IOException;
import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The default audio output, in 16-bit stereo. */
public final class Speakers implements AutoCloseable {
  private static final int FRAME_BYTES = 4;
  private static final int BLOCK_FRAMES = 1024;
  private static final double BUFFER_SECONDS = 0.15;

  private final SourceDataLine line;

  Speakers(SourceDataLine line, int sampleRate, int bufferFrames) throws LineUnavailableException {
    this.line = line;
    try {
      line.open(format(sampleRate), bufferFrames * FRAME_BYTES);
    } catch (LineUnavailableException | IllegalArgumentException | SecurityException e) {
      throw unavailable(sampleRate, e);
    }
    line.start();
  }

  /**
   * Opens the output for sound at this rate.
   *
   * @throws LineUnavailableException with a message for users, if it is missing or busy
   */
  public static Speakers open(int sampleRate) throws LineUnavailableException {
    return new Speakers(defaultLine(sampleRate), sampleRate, (int) (BUFFER_SECONDS * sampleRate));
  }

  static SourceDataLine defaultLine(int sampleRate) throws LineUnavailableException {
    try {
      return AudioSystem.getSourceDataLine(format(sampleRate));
    } catch (LineUnavailableException | IllegalArgumentException | SecurityException e) {
      throw unavailable(sampleRate, e);
    }
  }

  private static LineUnavailableException unavailable(int sampleRate, Exception cause) {
    LineUnavailableException failure =
        new LineUnavailableException(
            "no audio output is free to play " + sampleRate + " Hz stereo");
    failure.initCause(cause);
    return failure;
  }

  static AudioFormat format(int sampleRate) {
    return new AudioFormat(sampleRate, Short.SIZE, 2, true, false);
  }

  /**
   * Plays a mono or stereo sound of the rate that was opened, and returns when its end is heard.
   *
   * @throws IOException if the output is lost, or the sound fails
   */
  public void play(SampleSource sound) throws IOException {
    if (sound.channels() > 2) {
      throw new IllegalArgumentException("cannot play " + sound.channels() + " channels");
    }
    InputStream bytes =
        new SampleBytes(sound.channels() == 2 ? sound : onBothSides(sound), PcmFormat.SIGNED_16);
    byte[] block = new byte[BLOCK_FRAMES * FRAME_BYTES];
    for (int count = bytes.read(block); count > 0; count = bytes.read(block)) {
      if (line.write(block, 0, count) < count) {
        throw new IOException("the audio output was lost");
      }
    }
    line.drain();
  }

  private static SampleSource onBothSides(SampleSource mono) {
    float[] block = new float[BLOCK_FRAMES];
    return SampleSource.of(
        mono.sampleRate(),
        2,
        stereo -> {
          int frames = mono.read(block);
          for (int i = 0; i < 2 * frames; i++) {
            stereo[i] = block[i / 2];
          }
          return frames;
        });
  }

  /** Returns how many frames have been taken from the sound but not yet heard. */
  public int waitingFrames() {
    return (line.getBufferSize() - line.available()) / FRAME_BYTES;
  }

  @Override
  public void close() {
    line.close();
  }
}
