package dev.amt.engine.internal.network;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Latency;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * Runs the network and reads its outputs as frames. The network has a head for each of four delays.
 * The latency picks the one that a frame holds; live, the others come along as its second looks.
 */
final class Heads {
  private static final int FAMILIES = InstrumentFamily.values().length;

  // Only the heads with most hindsight tell of releases.
  private static final int RELEASE_HEADS = 2;
  private static final float LEAST_ONSET = 0.02f;
  private static final float LEAST_LOGIT = -7;
  // What is left of an onset on a key whose sound is dying away.
  private static final float FADING = 0.5f;

  private final int[] delays;
  private final int main;
  private final Network network;
  private final Frame frame = new Frame();
  private final Frame[] byHead;
  private final Loudness loudness;
  private final float[] odds = new float[FAMILIES];

  Heads(Model model, Latency latency) {
    delays = model.delays;
    main = head(model, latency);
    network = new Network(model, Kernels.best());
    loudness = new Loudness(delays[delays.length - 1]);
    byHead = new Frame[latency == Latency.BEST ? 0 : delays.length];
    Arrays.setAll(byHead, head -> head == main ? frame : new Frame());
    frame.otherLooks =
        Arrays.stream(byHead).filter(look -> !look.equals(frame)).toArray(Frame[]::new);
  }

  static int delayFrames(Model model, Latency latency) {
    return model.delays[head(model, latency)];
  }

  private static int head(Model model, Latency latency) {
    return switch (latency) {
      case LOW -> 0;
      case BALANCED -> 1;
      case BEST -> model.delays.length - 1;
    };
  }

  /**
   * Takes the features that end with the {@code hop}-th hop, and returns a frame that it reuses.
   */
  Frame step(long hop, float[] features, float levelDb, double tuningHz) {
    float[][] outputs = network.step(features);
    readFamily(outputs);
    loudness.remember(hop, features, levelDb, isAlone(outputs));
    if (byHead.length == 0) {
      read(outputs, main, hop, frame);
    }
    for (int head = 0; head < byHead.length; head++) {
      read(outputs, head, hop, byHead[head]);
    }
    frame.tuningHz = tuningHz;
    frame.heardSamples = hop * Clock.HOP;
    return frame;
  }

  private void read(float[][] outputs, int head, long hop, Frame target) {
    target.index = hop - delays[head];
    int release = head - (delays.length - RELEASE_HEADS);
    for (int key = 0; key < Frame.KEYS; key++) {
      // The network is not trained on what precedes the audio.
      target.onset[key] = target.index < 1 ? 0 : probability(outputs[head][key]);
      // A note that is cut off in a room can seem to start again.
      if (target.onset[key] > 0.2f
          && target.sounding[key] > 0.3f
          && loudness.fades(hop, target.index, key)) {
        target.onset[key] *= FADING;
      }
      target.sounding[key] = target.index < 1 ? 0 : probability(outputs[delays.length + head][key]);
      target.release[key] =
          release < 0 ? 0 : probability(outputs[3 * delays.length + FAMILIES + release][key]);
      // Worked out only where a note could start.
      boolean starts = target.onset[key] > LEAST_ONSET || target.sounding[key] > 0.25f;
      target.loudnessDb[key] =
          starts
              ? loudness.decibels(hop, target.index, key, outputs[2 * delays.length + head][key])
              : Float.NEGATIVE_INFINITY;
    }
  }

  /** Returns whether at most one key sounds. */
  private boolean isAlone(float[][] outputs) {
    int keys = 0;
    for (int key = 0; key < Frame.KEYS; key++) {
      keys += outputs[delays.length][key] > 0 || outputs[2 * delays.length - 1][key] > 0 ? 1 : 0;
    }
    return keys <= 1;
  }

  /** Lets each key that clearly sounds vote. */
  private void readFamily(float[][] outputs) {
    Arrays.fill(frame.family, 0);
    float[] sounding = outputs[2 * delays.length - 1];
    for (int key = 0; key < Frame.KEYS; key++) {
      if (sounding[key] > 0) {
        float total = 0;
        for (int family = 0; family < FAMILIES; family++) {
          odds[family] = (float) Math.exp(outputs[3 * delays.length + family][key]);
          total += odds[family];
        }
        for (int family = 0; family < FAMILIES; family++) {
          frame.family[family] += odds[family] / total;
        }
      }
    }
  }

  private static float probability(float logit) {
    return logit < LEAST_LOGIT ? 0 : (float) (1 / (1 + Math.exp(-logit)));
  }
}
