package dev.amt.engine.pcm;

import java.util.OptionalInt;

/**
 * Mixes the channels of one stream to mono. Where the two sides of a stereo stream would cancel, as
 * a miswired cable makes them, the right one is turned over. Allocates nothing. Not thread-safe.
 */
public final class MonoMixer {
  // Takes in float files scaled like 16-bit integers; anything larger is damage.
  private static final float LARGEST = 1e5f;
  // Smaller values would decay into denormals, which are slow.
  private static final float SMALLEST = 1e-12f;

  // Long enough that one note of a wide recording, with its sides opposed, changes nothing.
  private static final double MEMORY_SECONDS = 3;
  private static final double TURN_SECONDS = 0.005;
  // The sides are compared once in so many frames; a prime, which few tones keep step with.
  private static final int LOOK_FRAMES = 23;

  // The power of the sides' difference over that of their sum, to turn over and to turn back.
  private static final double OPPOSED = 30;
  private static final double ALIKE = 3;

  private static final int ALL = -1;

  private final int channels;
  private final double memory;
  private final float turnStep;
  // The one channel that is heard, counted from 0.
  private int only = ALL;
  private int channel;
  private int untilLook;
  private float sum;
  private double sumPower;
  private double differencePower;
  private boolean opposed;
  private float rightGain = 1;

  /** Starts a stream. */
  public MonoMixer(double sampleRate, int channels) {
    this.channels = channels;
    memory = 1 - LOOK_FRAMES / (MEMORY_SECONDS * sampleRate);
    turnStep = (float) (2 / (TURN_SECONDS * sampleRate));
  }

  /**
   * Refuses a channel, counted from 1, that audio of so many channels lacks.
   *
   * @throws IllegalArgumentException with a message for users
   */
  public static void checkChannel(OptionalInt wanted, int channels) {
    if (wanted.orElse(1) > channels) {
      throw new IllegalArgumentException(
          "there is no channel " + wanted.getAsInt() + "; the audio has " + channels);
    }
  }

  /** From now on takes only this channel, counted from 1, at its own level; or else all. */
  public void listenTo(OptionalInt wanted) {
    checkChannel(wanted, channels);
    only = wanted.isPresent() ? wanted.getAsInt() - 1 : ALL;
  }

  /**
   * Mixes interleaved samples, which may end in the middle of a frame, to the start of {@code
   * mono}. That may be the same array. NaN and infinite samples count as 0.
   *
   * @return the number of frames that were completed
   */
  public int mix(float[] samples, int offset, int length, float[] mono) {
    float scale = only == ALL ? 1f / channels : 1;
    int count = 0;
    for (int i = offset; i < offset + length; i++) {
      if (only == ALL && channels == 2 && channel == 0 && rightGain == (opposed ? -1 : 1)) {
        // Between two looks at the sides there is little to do.
        int frames = Math.min(untilLook, (offset + length - i - 1) / 2);
        untilLook -= frames;
        for (int end = count + frames; count < end; i += 2) {
          float both = sane(samples[i]) + rightGain * sane(samples[i + 1]);
          mono[count++] = Math.abs(both) > SMALLEST ? both * scale : 0;
        }
      }
      float sample = sane(samples[i]);
      if (only == ALL) {
        sum += channels == 2 && channel == 1 ? right(sum, sample) : sample;
      } else if (channel == only) {
        sum = sample;
      }
      if (++channel == channels) {
        mono[count++] = Math.abs(sum) > SMALLEST ? sum * scale : 0;
        sum = 0;
        channel = 0;
      }
    }
    return count;
  }

  private static float sane(float sample) {
    return Math.abs(sample) < LARGEST ? sample : 0;
  }

  private float right(double left, float right) {
    if (untilLook-- == 0) {
      untilLook = LOOK_FRAMES - 1;
      sumPower = memory * sumPower + (left + right) * (left + right) + SMALLEST * SMALLEST;
      differencePower =
          memory * differencePower + (left - right) * (left - right) + SMALLEST * SMALLEST;
      opposed = differencePower > (opposed ? ALIKE : OPPOSED) * sumPower;
    }
    if (opposed ? rightGain > -1 : rightGain < 1) {
      rightGain = opposed ? Math.max(-1, rightGain - turnStep) : Math.min(1, rightGain + turnStep);
    }
    return rightGain * right;
  }
}
