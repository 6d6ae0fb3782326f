package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * The network running on one stream, a frame at a time. It computes what training's {@code
 * network.py} does. Every array of rows is indexed by channel, then by key.
 */
final class Network {
  private static final float EPSILON = 1e-4f;

  private final Model model;
  private final Kernels kernels;
  private final InputTaps taps;
  private final Stage[] stages;
  private final float[][] hidden;
  private final float[][] state;
  private final float[][] normal;
  private final float[][] outputs;
  private final float[] scratch = new float[Kernels.ROW_LENGTH];
  private final int memoryFrames;
  private int silentFrames;

  Network(Model model, Kernels kernels) {
    this.model = model;
    this.kernels = kernels;
    memoryFrames = model.memoryFrames();
    taps = new InputTaps(model);
    hidden = Kernels.rows(model.input.outputs);
    state = Kernels.rows(model.narrow.outputs);
    normal = Kernels.rows(state.length);
    outputs = Kernels.rows(model.output.outputs);
    stages = new Stage[model.blocks.size()];
    for (int i = 0; i < stages.length; i++) {
      Model.Block block = model.blocks.get(i);
      stages[i] =
          block.message() == null ? new TimeStage(block) : new KeyStage(block, block.message());
    }
  }

  /** Takes the features of the next frame, and returns the outputs in rows that it reuses. */
  float[][] step(float[] features) {
    silentFrames = isSilent(features) ? Math.min(silentFrames + 1, memoryFrames + 2) : 0;
    if (silentFrames > memoryFrames + 1) {
      return outputs; // All that the network remembers is silence, so nothing would change.
    }
    model.input.apply(kernels, taps.gather(features), hidden, true);
    model.narrow.apply(kernels, hidden, state, false);
    for (Stage stage : stages) {
      stage.step();
    }
    kernels.normalise(state, normal, EPSILON, scratch);
    model.output.apply(kernels, normal, outputs, false);
    return outputs;
  }

  private static boolean isSilent(float[] features) {
    for (int i = 0; i < FrontEnd.FEATURES; i++) {
      if (features[i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** A residual block with its memory. */
  private abstract class Stage {
    final int[] offsets;
    private final Model.Block block;
    private final float[][] inner;

    Stage(Model.Block block) {
      this.block = block;
      offsets = new int[block.offsets().size()];
      for (int i = 0; i < offsets.length; i++) {
        offsets[i] = block.offsets().get(i);
      }
      inner = new float[block.first().outputs][];
      // Shared with the other stages, to stay in the cache.
      System.arraycopy(hidden, 0, inner, 0, inner.length);
    }

    abstract float[][] inputs();

    final void step() {
      block.first().apply(kernels, inputs(), inner, true);
      block.second().add(kernels, inner, state);
    }
  }

  /** Each key looks at its own past. */
  private final class TimeStage extends Stage {
    private final float[][][] past;
    // For each place in the ring of the past, the rows that the block then reads.
    private final float[][][] views;
    private int now;

    TimeStage(Model.Block block) {
      super(block);
      past = new float[offsets[offsets.length - 1] + 1][state.length][Kernels.ROW_LENGTH];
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
    private final Layer layer;
    private final float[][] message;
    private final float[][] heard;

    KeyStage(Model.Block block, Layer layer) {
      super(block);
      this.layer = layer;
      message = Kernels.rows(layer.outputs);
      heard = Kernels.rows(block.first().inputs);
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
              Kernels.COLUMNS - Math.abs(shift));
        }
        // Floats that are not negative order like their bits, and the maximum of ints is cheaper.
        int largest = 0;
        for (int key = 0; key < Kernels.COLUMNS; key++) {
          largest = Math.max(largest, Float.floatToRawIntBits(row[key]));
        }
        Arrays.fill(
            heard[offsets.length * message.length + channel], Float.intBitsToFloat(largest));
      }
      return heard;
    }
  }
}
