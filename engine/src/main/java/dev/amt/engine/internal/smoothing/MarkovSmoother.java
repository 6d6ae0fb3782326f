package dev.amt.engine.internal.smoothing;

import dev.amt.engine.Latency;
import dev.amt.engine.internal.Frame;

/**
 * A hidden Markov model with the states off and on for each key (Quenneville 3.2.2, after Poliner
 * and Ellis). The Viterbi path is read a fixed number of frames behind the newest, so it streams.
 */
public final class MarkovSmoother implements Smoother {
  // One frame's activation is never certain, since neighbouring windows hear much the same audio.
  private static final double LARGEST_RATIO = 4;

  private final int lag;
  private final double change;
  // How much likelier the best path that ends on is than the best that ends off.
  private final double[] odds = new double[Frame.KEYS];
  // The states along these two paths; bit 0 is the newest.
  private final int[] pathToOn = new int[Frame.KEYS];
  private final int[] pathToOff = new int[Frame.KEYS];

  public MarkovSmoother(Latency latency) {
    lag =
        switch (latency) {
          case LOW -> 1;
          case BALANCED -> 3;
          case BEST -> 7;
        };
    // With less time to wait, a change of state must need less activation.
    double probability =
        switch (latency) {
          case LOW -> 0.12;
          case BALANCED -> 0.04;
          case BEST -> 0.02;
        };
    change = probability / (1 - probability);
  }

  @Override
  public boolean step(int key, float activation, float threshold) {
    double ratio = activation * (1.0 - threshold) / Math.max(1e-6, (1.0 - activation) * threshold);
    ratio = Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, ratio));
    double on = odds[key];
    int onPath = pathToOn[key];
    pathToOn[key] = (on >= change ? onPath : pathToOff[key]) << 1 | 1;
    pathToOff[key] = (on * change > 1 ? onPath : pathToOff[key]) << 1;
    odds[key] = ratio * Math.max(on, change) / Math.max(1, on * change);
    return ((odds[key] > 1 ? pathToOn[key] : pathToOff[key]) >> lag & 1) == 1;
  }

  @Override
  public int onLag() {
    return lag;
  }

  @Override
  public int offLag() {
    return lag;
  }
}
