package dev.amt.app.check;

import dev.amt.app.cli.UserError;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The default audio output, taking 16-bit little-endian stereo. Failures are user errors. */
public final class Speakers implements AutoCloseable {
  public static final int FRAME_BYTES = 4;

  private static final double BUFFER_SECONDS = 0.15;

  private final SourceDataLine line;

  private Speakers(SourceDataLine line) {
    this.line = line;
  }

  public static Speakers open(int sampleRate) {
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format(sampleRate));
      int bufferFrames = (int) (BUFFER_SECONDS * sampleRate);
      line.open(format(sampleRate), bufferFrames * FRAME_BYTES);
      line.start();
      return new Speakers(line);
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw new UserError("no audio output is free to play " + sampleRate + " Hz stereo", e);
    }
  }

  static AudioFormat format(int sampleRate) {
    return new AudioFormat(sampleRate, Short.SIZE, 2, true, false);
  }

  /** Rounds and clips a sample whose full scale is 1. */
  public static short sample(double value) {
    return (short) Math.round(Math.max(-1, Math.min(1, value)) * Short.MAX_VALUE);
  }

  /** Blocks until there is room. */
  public void write(byte[] bytes, int count) {
    if (line.write(bytes, 0, count) < count) {
      throw new UserError("the audio output was lost");
    }
  }

  /** How many frames have been written but not yet heard. */
  public int waitingFrames() {
    return (line.getBufferSize() - line.available()) / FRAME_BYTES;
  }

  public void drain() {
    line.drain();
  }

  @Override
  public void close() {
    line.close();
  }
}
