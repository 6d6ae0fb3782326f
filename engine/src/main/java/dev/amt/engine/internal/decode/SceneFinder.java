package dev.amt.engine.internal.decode;

import dev.amt.engine.internal.Scene;

/**
 * Finds the passages of a stream: the likeliest way through the {@link Scene}s, where each change
 * has a price (Viterbi's algorithm).
 */
public final class SceneFinder {
  private static final Scene[] SCENES = Scene.values();
  private static final int COUNT = SCENES.length;
  private static final int SONG = Scene.SONG.index;
  private static final int KIT = Scene.KIT.index;

  // For each scene, how often a frame of it sounds like each scene. A song has bars with no tune,
  // with nothing else, or with only rap and drums, and an ensemble has solos.
  private static final double[][] SEEMS = {
    {0.80, 0.11, 0.04, 0.04, 0.01},
    {0.10, 0.74, 0.14, 0.01, 0.01},
    {0.05, 0.16, 0.73, 0.05, 0.01},
    {0.26, 0.03, 0.06, 0.42, 0.23},
    {0.01, 0.01, 0.01, 0.03, 0.94}
  };

  private final int scenes;
  private final double price;
  private final byte[][] origins;
  private final double[] scores = new double[COUNT];
  private final double[] heard = new double[COUNT];
  private int best;
  private long frames;

  /**
   * Makes a finder that remembers so many frames.
   *
   * @param songs whether a song or a kit may be found
   * @param price of a change, in the unit of log probabilities; a clear frame pays 1 to 3
   */
  public SceneFinder(boolean songs, double price, int keptFrames) {
    this.price = price;
    scenes = songs ? COUNT : SONG;
    origins = new byte[keptFrames][COUNT];
  }

  /** Takes the next frame's {@link ActivationFrame#scenes}, and returns the likeliest scene now. */
  public Scene add(float[] activations) {
    double kit = activations[KIT];
    double pitched = 0;
    for (int scene = 0; scene < KIT; scene++) {
      pitched += activations[scene];
      heard[scene] = (1 - kit) * activations[scene];
    }
    heard[SONG] += kit * pitched;
    heard[KIT] = kit * (1 - pitched);
    double silent = (1 - kit) * (1 - pitched);
    byte[] origin = origins[(int) (frames++ % origins.length)];
    int leader = best;
    double top = scores[leader];
    best = 0;
    for (int scene = 0; scene < scenes; scene++) {
      double likelihood = silent;
      for (int like = 0; like < COUNT; like++) {
        // Where no song may be found, it is polyphonic music.
        likelihood += SEEMS[scene][like < scenes ? like : 0] * heard[like];
      }
      origin[scene] = (byte) (scores[scene] >= top - price ? scene : leader);
      scores[scene] = Math.max(scores[scene] - top, -price) + Math.log(likelihood);
      best = scores[scene] > scores[best] ? scene : best;
    }
    return SCENES[best];
  }

  /** Returns the scenes of so many of the latest frames, as they seem now, the oldest first. */
  public Scene[] latest(int count) {
    Scene[] path = new Scene[count];
    int scene = best;
    for (int back = 0; back < count; back++) {
      path[count - 1 - back] = SCENES[scene];
      scene = origins[(int) ((frames - 1 - back) % origins.length)][scene];
    }
    return path;
  }
}
