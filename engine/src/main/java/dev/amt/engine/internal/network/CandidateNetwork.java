package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * The small network that looks at all keys, and picks those that may be sounding. It computes what
 * training's {@code candidates.py} does, a frame at a time. Rows are indexed by channel, then key.
 */
final class CandidateNetwork {
  /** The most candidates of a frame. */
  static final int MOST = 32;

  private static final float THRESHOLD = -3.5f;
  private static final float EPSILON = 1e-4f;
  private static final int STEP = FrontEnd.BINS_PER_SEMITONE;

  /** The keys that were picked, from low to high. */
  final int[] keys = new int[MOST];

  private final Kernels kernels;
  // For each plane and each third of a semitone, the bins a semitone apart.
  private final float[][] combs =
      new float[FeaturePlanes.PLANES * STEP][FeaturePlanes.PLANE_LENGTH / STEP];
  private final CandidateWeights weights;
  private final float[][] taps;
  private final float[][] hidden;
  private final float[][] state;
  private final float[][] normal;
  private final float[][] outputs;
  private final float[] scratch = DenseLayer.rows(1)[0];
  private final float[] held = new float[Frame.KEYS];
  private final Stage[] stages;

  CandidateNetwork(Kernels kernels) {
    this.kernels = kernels;
    weights = CandidateWeights.SHIPPED;
    taps = DenseLayer.rows(weights.input.inputs);
    hidden = DenseLayer.rows(weights.input.outputs);
    state = DenseLayer.rows(weights.narrow.outputs);
    normal = DenseLayer.rows(state.length);
    outputs = DenseLayer.rows(weights.output.outputs);
    stages = new Stage[weights.blocks.size()];
    Arrays.fill(outputs[0], Float.NEGATIVE_INFINITY);
    for (int i = 0; i < stages.length; i++) {
      Block<DenseLayer> block = weights.blocks.get(i);
      stages[i] = block.message == null ? new TimeStage(block) : new KeyStage(block, block.message);
    }
  }

  /** Returns how many earlier frames the candidates depend on. */
  int memoryFrames() {
    return FeaturePlanes.RISE_FRAMES + Block.memoryFrames(weights.blocks) + 1;
  }

  /** Takes the next frame, and returns how many {@link #keys} it picks. */
  int step(FeaturePlanes planes) {
    float[] logits = outputs[0];
    System.arraycopy(logits, 0, held, 0, Frame.KEYS);
    gather(planes.frame(0));
    weights.input.apply(kernels, taps, hidden, true);
    weights.narrow.apply(kernels, hidden, state, false);
    for (Stage stage : stages) {
      stage.step();
    }
    kernels.normalise(state, normal, EPSILON, scratch);
    weights.output.apply(kernels, normal, outputs, false);
    // A key stays for a frame after its logit has fallen.
    int above = 0;
    for (int key = 0; key < Frame.KEYS; key++) {
      held[key] = logits[key] > held[key] ? logits[key] : held[key];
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

  /** Returns each key's latest logit. */
  float[] logits() {
    return Arrays.copyOf(outputs[0], Frame.KEYS);
  }

  private int rank(int key) {
    int rank = 0;
    for (float other : held) {
      rank += other >= held[key] ? 1 : 0;
    }
    return rank;
  }

  private void gather(float[] frame) {
    for (int comb = 0; comb < combs.length; comb++) {
      float[] row = combs[comb];
      int first = FeaturePlanes.place(comb / STEP, comb % STEP);
      for (int i = 0; i < FrontEnd.BINS / STEP; i++) {
        row[FeaturePlanes.MARGIN / STEP + i] = frame[first + STEP * i];
      }
    }
    for (int tap = 0; tap < taps.length; tap++) {
      int place = FeaturePlanes.MARGIN + weights.bins[tap];
      float[] comb = combs[weights.planes[tap] * STEP + place % STEP];
      System.arraycopy(comb, place / STEP, taps[tap], 0, Frame.KEYS);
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
      block.first.apply(kernels, inputs(), hidden, true);
      block.second.add(kernels, hidden, state);
    }
  }

  /** Each key looks at its own past. */
  private final class TimeStage extends Stage {
    private final float[][][] past;
    // For each place in the ring of the past, the rows that the block then reads.
    private final float[][][] views;
    private int now;

    TimeStage(Block<DenseLayer> block) {
      super(block);
      past = new float[offsets[offsets.length - 1] + 1][state.length][scratch.length];
      views = new float[past.length][offsets.length * state.length][];
      for (int place = 0; place < past.length; place++) {
        for (int i = 0; i < offsets.length; i++) {
          System.arraycopy(
              past[Math.floorMod(place - offsets[i], past.length)],
              0,
              views[place],
              i * state.length,
              state.length);
        }
      }
    }

    @Override
    float[][] inputs() {
      now = (now + 1) % past.length;
      kernels.normalise(state, past[now], EPSILON, scratch);
      return views[now];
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
      message = DenseLayer.rows(layer.outputs);
      heard = DenseLayer.rows(block.first.inputs);
    }

    @Override
    float[][] inputs() {
      kernels.normalise(state, normal, EPSILON, scratch);
      layer.apply(kernels, normal, message, true);
      for (int channel = 0; channel < message.length; channel++) {
        float[] row = message[channel];
        for (int i = 0; i < offsets.length; i++) {
          int shift = offsets[i];
          System.arraycopy(
              row,
              Math.max(0, shift),
              heard[i * message.length + channel],
              Math.max(0, -shift),
              Frame.KEYS - Math.abs(shift));
        }
        // Floats that are not negative order like their bits, and the maximum of ints is cheaper.
        int largest = 0;
        for (int key = 0; key < Frame.KEYS; key++) {
          largest = Math.max(largest, Float.floatToRawIntBits(row[key]));
        }
        Arrays.fill(
            heard[offsets.length * message.length + channel], Float.intBitsToFloat(largest));
      }
      return heard;
    }
  }
}
