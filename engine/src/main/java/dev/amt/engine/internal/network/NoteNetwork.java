package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * The large network, which judges the candidate keys and spends nothing on the others. It computes
 * what training's {@code notes.py} does, a frame at a time. Rows are indexed by candidate, then by
 * channel.
 */
final class NoteNetwork {
  private static final float EPSILON = 1e-4f;
  private static final int MOST = CandidateNetwork.MOST;
  private static final int NONE = -1;

  private static final int[] ONLY_KEY = {0};

  private final Kernels kernels;
  private final NoteWeights weights;
  private final int width;
  private final int most;
  private final float[] packed;
  private final float[][] keyRows = new float[MOST][];
  private final float[][] hidden;
  private final float[][] state;
  private final float[][] change;
  private final float[][] outputs;
  private final float[] normal;
  // For the latest frames: which candidate each key was.
  private final int[][] numbers;
  private final Stage[] stages;
  private int[] keys = {};
  private int count;
  private long now;

  NoteNetwork(String name, Kernels kernels) {
    this.kernels = kernels;
    weights = NoteWeights.of(name);
    width = weights.narrow.outputs;
    most = Math.min(MOST, weights.keys.length);
    hidden = weights.input.rows();
    state = weights.narrow.rows();
    change = weights.narrow.rows();
    outputs = weights.output.rows();
    normal = new float[width];
    stages = new Stage[weights.blocks.size()];
    int inputs = weights.input.inputs;
    for (int i = 0; i < stages.length; i++) {
      Block<SparseLayer> block = weights.blocks.get(i);
      stages[i] = block.message == null ? new TimeStage(block) : new KeyStage(block, block.message);
      inputs = Math.max(inputs, block.first.inputs);
    }
    packed = new float[MOST * inputs];
    numbers = new int[Block.memoryFrames(weights.blocks) + 1][weights.keys.length];
    for (int[] row : numbers) {
      Arrays.fill(row, NONE);
    }
    Arrays.fill(keyRows, weights.keys[0]);
  }

  /** Returns how many earlier frames an output depends on, if a candidate depends on so many. */
  int memoryFrames(int candidateFrames) {
    int lag = Arrays.stream(weights.lags).max().orElseThrow();
    return Block.memoryFrames(weights.blocks) + Math.max(lag, candidateFrames);
  }

  /** Takes the next frame and its candidates, and returns their outputs in rows that it reuses. */
  float[][] step(FeaturePlanes planes, int[] keys, int count) {
    advance(keys, count);
    if (count > 0) {
      gather(planes);
      compute();
    }
    return outputs;
  }

  /** The same for a network of a single key, whose inputs come ready. */
  float[] step(float[] inputs) {
    advance(ONLY_KEY, 1);
    weights.input.pack(inputs, inputs.length, packed, 0, 0);
    compute();
    return outputs[0];
  }

  private void advance(int[] keys, int count) {
    this.keys = keys;
    this.count = count;
    now++;
    int[] current = numbersAt(0);
    Arrays.fill(current, NONE);
    for (int i = 0; i < count; i++) {
      current[keys[i]] = i;
      keyRows[i] = weights.keys[keys[i]];
    }
  }

  private void compute() {
    weights.input.apply(kernels, packed, count, keyRows, hidden, true);
    mapHidden(weights.narrow, state);
    for (Stage stage : stages) {
      stage.step();
    }
    mapState(weights.output, outputs, false);
  }

  private void gather(FeaturePlanes planes) {
    int taps = weights.input.inputs;
    for (int tap = 0; tap < taps; tap++) {
      float[] frame = planes.frame(weights.lags[tap]);
      int lowest = FeaturePlanes.place(weights.planes[tap], weights.bins[tap]);
      for (int i = 0; i < count; i++) {
        packed[Kernels.place(i, taps) + tap * Kernels.TILE] =
            frame[lowest + FrontEnd.BINS_PER_SEMITONE * keys[i]];
      }
    }
  }

  private void mapHidden(SparseLayer layer, float[][] out) {
    for (int i = 0; i < count; i++) {
      layer.pack(hidden[i], width, packed, i, 0);
    }
    layer.apply(kernels, packed, count, out, false);
  }

  private void mapState(SparseLayer layer, float[][] out, boolean rectify) {
    for (int i = 0; i < count; i++) {
      normalise(state[i], normal);
      layer.pack(normal, width, packed, i, 0);
    }
    layer.apply(kernels, packed, count, out, rectify);
  }

  private void normalise(float[] row, float[] out) {
    float scale = 1 / (float) Math.sqrt(kernels.dot(row, 0, row, 0, width) / width + EPSILON);
    for (int channel = 0; channel < out.length; channel++) {
      out[channel] = scale * row[channel];
    }
  }

  private int[] numbersAt(int lag) {
    return numbers[Math.floorMod(now - lag, numbers.length)];
  }

  /** A residual block with its memory. */
  private abstract class Stage {
    final Block<SparseLayer> block;

    Stage(Block<SparseLayer> block) {
      this.block = block;
    }

    /** Packs the inputs of the block's first layer. */
    abstract void pack();

    final void step() {
      pack();
      block.first.apply(kernels, packed, count, hidden, true);
      mapHidden(block.second, change);
      for (int i = 0; i < count; i++) {
        float[] row = state[i];
        float[] more = change[i];
        for (int channel = 0; channel < row.length; channel++) {
          row[channel] += more[channel];
        }
      }
    }
  }

  /** Each key looks at its own past. */
  private final class TimeStage extends Stage {
    private final float[][][] past;

    TimeStage(Block<SparseLayer> block) {
      super(block);
      past = new float[block.offsets[block.offsets.length - 1] + 1][most][width];
    }

    @Override
    void pack() {
      for (int i = 0; i < count; i++) {
        normalise(state[i], past[Math.floorMod(now, past.length)][i]);
      }
      for (int look = 0; look < block.offsets.length; look++) {
        int[] then = numbersAt(block.offsets[look]);
        float[][] rows = past[Math.floorMod(now - block.offsets[look], past.length)];
        for (int i = 0; i < count; i++) {
          int number = then[keys[i]];
          block.first.pack(
              number == NONE ? block.absent : rows[number], width, packed, i, look * width);
        }
      }
    }
  }

  /** Each key hears a message from its relatives, and the largest of all keys' messages. */
  private final class KeyStage extends Stage {
    private final SparseLayer layer;
    private final float[][] messages;
    private final float[] largest;

    KeyStage(Block<SparseLayer> block, SparseLayer layer) {
      super(block);
      this.layer = layer;
      messages = layer.rows();
      largest = new float[layer.outputs];
    }

    @Override
    void pack() {
      mapState(layer, messages, true);
      int length = largest.length;
      Arrays.fill(largest, 0);
      for (int i = 0; i < count; i++) {
        for (int channel = 0; channel < length; channel++) {
          largest[channel] = Math.max(largest[channel], messages[i][channel]);
        }
      }
      int[] current = numbersAt(0);
      for (int i = 0; i < count; i++) {
        for (int look = 0; look < block.offsets.length; look++) {
          int key = keys[i] + block.offsets[look];
          int number = key < 0 || key >= Frame.KEYS ? NONE : current[key];
          block.first.pack(
              number == NONE ? block.absent : messages[number], length, packed, i, look * length);
        }
        block.first.pack(largest, length, packed, i, block.offsets.length * length);
      }
    }
  }
}
