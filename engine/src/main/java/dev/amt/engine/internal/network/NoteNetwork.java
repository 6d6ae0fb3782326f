package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * The large network, which judges the candidate keys and spends nothing on the others. It computes
 * what training's {@code notes.py} does, a frame at a time. Rows are indexed by candidate, then by
 * channel.
 */
final class NoteNetwork {
  private static final float EPSILON = 1e-4f;
  private static final int MOST = CandidateNetwork.MOST;
  private static final int NONE = -1;

  /** The trained layers, which all streams share. */
  private static final class Shipped {
    static final WeightsFile FILE = WeightsFile.resource("notes.weights");
    static final int[] PLANES = FILE.integers("taps", 0);
    static final int[] BINS = FILE.integers("taps", 1);
    static final int[] LAGS = FILE.integers("taps", 2);
    static final float[][] KEYS = FILE.matrix("keys");
    static final SparseLayer INPUT = new SparseLayer(FILE, "input", 1);
    static final SparseLayer NARROW = new SparseLayer(FILE, "narrow", 1);
    static final List<Block<SparseLayer>> BLOCKS =
        Block.loadAll(FILE, (name, scale) -> new SparseLayer(FILE, name, scale));
    static final SparseLayer OUTPUT = new SparseLayer(FILE, "output", 1);
  }

  private final Kernels kernels;
  private final int width = Shipped.NARROW.outputs;
  private final float[] packed;
  private final float[][] keyRows = new float[MOST][];
  private final float[][] hidden = Shipped.INPUT.rows();
  private final float[][] state = Shipped.NARROW.rows();
  private final float[][] change = Shipped.NARROW.rows();
  private final float[][] outputs = Shipped.OUTPUT.rows();
  private final float[] normal = new float[width];
  // For the latest frames: which candidate each key was.
  private final int[][] numbers;
  private final Stage[] stages = new Stage[Shipped.BLOCKS.size()];
  private int[] keys = {};
  private int count;
  private long now;

  NoteNetwork(Kernels kernels) {
    this.kernels = kernels;
    int inputs = Shipped.INPUT.inputs;
    for (int i = 0; i < stages.length; i++) {
      Block<SparseLayer> block = Shipped.BLOCKS.get(i);
      stages[i] = block.message == null ? new TimeStage(block) : new KeyStage(block, block.message);
      inputs = Math.max(inputs, block.first.inputs);
    }
    packed = new float[MOST * inputs];
    numbers = new int[Block.memoryFrames(Shipped.BLOCKS) + 1][Frame.KEYS];
    for (int[] row : numbers) {
      Arrays.fill(row, NONE);
    }
    Arrays.fill(keyRows, Shipped.KEYS[0]);
  }

  /** Returns how many earlier frames an output depends on. */
  static int memoryFrames() {
    int lag = Arrays.stream(Shipped.LAGS).max().orElseThrow();
    return Block.memoryFrames(Shipped.BLOCKS) + Math.max(lag, CandidateNetwork.memoryFrames());
  }

  /** Takes the next frame and its candidates, and returns their outputs in rows that it reuses. */
  float[][] step(FeaturePlanes planes, int[] keys, int count) {
    this.keys = keys;
    this.count = count;
    now++;
    int[] current = numbersAt(0);
    Arrays.fill(current, NONE);
    for (int i = 0; i < count; i++) {
      current[keys[i]] = i;
      keyRows[i] = Shipped.KEYS[keys[i]];
    }
    if (count == 0) {
      return outputs;
    }
    gather(planes);
    Shipped.INPUT.apply(kernels, packed, count, keyRows, hidden, true);
    mapHidden(Shipped.NARROW, state);
    for (Stage stage : stages) {
      stage.step();
    }
    mapState(Shipped.OUTPUT, outputs, false);
    return outputs;
  }

  private void gather(FeaturePlanes planes) {
    int taps = Shipped.INPUT.inputs;
    for (int tap = 0; tap < taps; tap++) {
      float[] frame = planes.frame(Shipped.LAGS[tap]);
      int lowest = FeaturePlanes.place(Shipped.PLANES[tap], Shipped.BINS[tap]);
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
    // What stands in for a key that is no candidate.
    final float[] absent;

    Stage(Block<SparseLayer> block) {
      this.block = block;
      absent = Shipped.FILE.column(block.name + ".absent", 0);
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
      past = new float[block.offsets[block.offsets.length - 1] + 1][MOST][width];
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
          block.first.pack(number == NONE ? absent : rows[number], width, packed, i, look * width);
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
              number == NONE ? absent : messages[number], length, packed, i, look * length);
        }
        block.first.pack(largest, length, packed, i, block.offsets.length * length);
      }
    }
  }
}
