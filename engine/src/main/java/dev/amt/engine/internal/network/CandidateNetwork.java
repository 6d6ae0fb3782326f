package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.Panels;
import java.util.Arrays;

/**
 * The small network that looks at all keys, and picks those that may be sounding. It computes what
 * training's {@code candidates.py} does, a few frames at a time. Rows are indexed by channel, then
 * by frame and key.
 */
final class CandidateNetwork {
  /** The most candidates of a frame. */
  static final int MOST = 32;

  private static final float THRESHOLD = -3.5f;
  private static final float EPSILON = 1e-4f;
  private static final int STEP = FrontEnd.BINS_PER_SEMITONE;

  private final Kernels kernels;
  private final Panels panels = new Panels(true);
  // For each plane and each third of a semitone, the bins a semitone apart.
  private final float[][] combs =
      new float[FeaturePlanes.PLANES * STEP][FeaturePlanes.PLANE_LENGTH / STEP];
  private final CandidateWeights weights;
  private final float[][] taps;
  private final float[][] hidden;
  private final float[][] state;
  private final float[][] normal;
  private final float[][] outputs;
  private final float[] scratch;
  private final float[] logits = new float[Frame.KEYS];
  private final float[] held = new float[Frame.KEYS];
  private final Stage[] stages;
  private final int mostFrames;
  private int frames;

  CandidateNetwork(Kernels kernels, int mostFrames) {
    this.kernels = kernels;
    this.mostFrames = mostFrames;
    scratch = rows(1)[0];
    weights = CandidateWeights.SHIPPED;
    taps = rows(weights.input.inputs);
    hidden = rows(weights.input.outputs);
    state = rows(weights.narrow.outputs);
    normal = rows(state.length);
    outputs = rows(weights.output.outputs);
    stages = new Stage[weights.blocks.size()];
    Arrays.fill(logits, Float.NEGATIVE_INFINITY);
    for (int i = 0; i < stages.length; i++) {
      Block<DenseLayer> block = weights.blocks.get(i);
      stages[i] = block.message == null ? new TimeStage(block) : new KeyStage(block, block.message);
    }
  }

  /** Returns how many earlier frames the candidates depend on. */
  int memoryFrames() {
    return FeaturePlanes.RISE_FRAMES + Block.memoryFrames(weights.blocks) + 1;
  }

  /**
   * Works on so many of the latest frames. Then each of them is to be {@linkplain #pick picked}.
   */
  void run(FeaturePlanes planes, int count) {
    frames = count;
    for (int frame = 0; frame < frames; frame++) {
      gather(planes, frame);
    }
    weights.input.apply(kernels, taps, panels, frames, hidden, true);
    weights.narrow.apply(kernels, hidden, panels, frames, state, false);
    for (Stage stage : stages) {
      stage.step();
    }
    kernels.normalise(state, normal, frames * Frame.KEYS, EPSILON, scratch);
    weights.output.apply(kernels, normal, panels, frames, outputs, false);
  }

  /** Writes the keys of the next frame of the last run, from low to high, and returns how many. */
  int pick(int frame, int[] keys) {
    // A key stays for a frame after its logit has fallen.
    int above = 0;
    for (int key = 0; key < Frame.KEYS; key++) {
      float logit = outputs[0][frame * Frame.KEYS + key];
      held[key] = logit > logits[key] ? logit : logits[key];
      logits[key] = logit;
      above += held[key] > THRESHOLD ? 1 : 0;
    }
    int count = 0;
    for (int key = 0; key < Frame.KEYS; key++) {
      if (held[key] > THRESHOLD && (above <= MOST || rank(key) <= MOST)) {
        keys[count++] = key;
      }
    }
    return count;
  }

  private float[][] rows(int count) {
    return DenseLayer.rows(count, mostFrames);
  }

  /** Returns each key's latest logit. */
  float[] logits() {
    return logits.clone();
  }

  private int rank(int key) {
    int rank = 0;
    for (float other : held) {
      rank += other >= held[key] ? 1 : 0;
    }
    return rank;
  }

  private void gather(FeaturePlanes planes, int frame) {
    float[] values = planes.values;
    for (int comb = 0; comb < combs.length; comb++) {
      float[] row = combs[comb];
      int first = planes.place(frames - 1 - frame, comb / STEP, comb % STEP);
      for (int i = 0; i < FrontEnd.BINS / STEP; i++) {
        row[FeaturePlanes.MARGIN / STEP + i] = values[first + STEP * i];
      }
    }
    for (int tap = 0; tap < taps.length; tap++) {
      int place = FeaturePlanes.MARGIN + weights.bins[tap];
      float[] comb = combs[weights.planes[tap] * STEP + place % STEP];
      System.arraycopy(comb, place / STEP, taps[tap], frame * Frame.KEYS, Frame.KEYS);
    }
  }

  /** A residual block with its memory. */
  private abstract class Stage {
    final int[] offsets;
    private final Block<DenseLayer> block;

    Stage(Block<DenseLayer> block) {
      this.block = block;
      offsets = block.offsets;
    }

    abstract float[][] inputs();

    final void step() {
      block.first.apply(kernels, inputs(), panels, frames, hidden, true);
      block.second.add(kernels, hidden, panels, frames, state);
    }
  }

  /** Each key looks at its own past. */
  private final class TimeStage extends Stage {
    private final float[][][] past;
    private final float[][] seen;
    private int now;

    TimeStage(Block<DenseLayer> block) {
      super(block);
      past = new float[offsets[offsets.length - 1] + 1][state.length][Frame.KEYS];
      seen = rows(block.first.inputs);
    }

    @Override
    float[][] inputs() {
      kernels.normalise(state, normal, frames * Frame.KEYS, EPSILON, scratch);
      for (int first = 0; first < frames * Frame.KEYS; first += Frame.KEYS) {
        now = (now + 1) % past.length;
        for (int channel = 0; channel < state.length; channel++) {
          System.arraycopy(normal[channel], first, past[now][channel], 0, Frame.KEYS);
        }
        for (int look = 0; look < offsets.length; look++) {
          float[][] then = past[Math.floorMod(now - offsets[look], past.length)];
          for (int channel = 0; channel < then.length; channel++) {
            System.arraycopy(
                then[channel], 0, seen[look * then.length + channel], first, Frame.KEYS);
          }
        }
      }
      return seen;
    }
  }

  /** Each key hears a message from its relatives, and the largest of all keys' messages. */
  private final class KeyStage extends Stage {
    private final DenseLayer layer;
    private final float[][] message;
    private final float[][] heard;

    KeyStage(Block<DenseLayer> block, DenseLayer layer) {
      super(block);
      this.layer = layer;
      message = rows(layer.outputs);
      heard = rows(block.first.inputs);
    }

    @Override
    float[][] inputs() {
      kernels.normalise(state, normal, frames * Frame.KEYS, EPSILON, scratch);
      layer.apply(kernels, normal, panels, frames, message, true);
      for (int channel = 0; channel < message.length; channel++) {
        for (int frame = 0; frame < frames; frame++) {
          hear(channel, frame * Frame.KEYS);
        }
      }
      return heard;
    }

    private void hear(int channel, int first) {
      float[] row = message[channel];
      for (int i = 0; i < offsets.length; i++) {
        int shift = offsets[i];
        System.arraycopy(
            row,
            first + Math.max(0, shift),
            heard[i * message.length + channel],
            first + Math.max(0, -shift),
            Frame.KEYS - Math.abs(shift));
      }
      // Floats that are not negative order like their bits, and the maximum of ints is cheaper.
      int largest = 0;
      for (int key = first; key < first + Frame.KEYS; key++) {
        largest = Math.max(largest, Float.floatToRawIntBits(row[key]));
      }
      Arrays.fill(
          heard[offsets.length * message.length + channel],
          first,
          first + Frame.KEYS,
          Float.intBitsToFloat(largest));
    }
  }
}
