package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * The large network, which judges the candidate keys and spends nothing on the others. It computes
 * what training's {@code notes.py} does, for a batch of frames. An item is one candidate of one
 * frame, and has a row of channels. Each block takes all items before the next one does, so that
 * its weights stay in the cache.
 */
final class NoteNetwork {
  private static final float EPSILON = 1e-4f;

  private static final int NONE = -1;
  private static final int[] ONLY_KEY = {0};

  private final Kernels kernels;
  private final Products products;
  private final NoteWeights weights;
  private final int width;
  private final int most;
  private final Stage[] stages;

  // For each item of the batch.
  private final int[] keys;
  private final int[] frames;
  private final float[][] states;
  private final float[][] outputs;
  private int items;
  private int narrowed;

  // For each item of the group that is being worked on.
  private final float[][] inputs;
  private final float[][] hidden;
  private final float[][] from;
  private final float[][] to;
  private final int[] taps;

  // For a ring of the latest frames: which of its candidates each key was.
  private final int[][] numbers;
  private int now;

  /** Makes a network that takes up to so many frames before it is {@linkplain #run run}. */
  NoteNetwork(String name, Kernels kernels, int batchFrames) {
    this.kernels = kernels;
    weights = NoteWeights.of(name);
    width = weights.narrow.outputs;
    most = Math.min(CandidateNetwork.MOST, weights.keys.length);
    keys = new int[most * batchFrames];
    frames = new int[keys.length];
    states = weights.narrow.rows(keys.length);
    outputs = weights.output.rows(keys.length);
    stages =
        weights.blocks.stream()
            .map(
                block ->
                    block.message == null
                        ? new TimeStage(block, batchFrames)
                        : new KeyStage(block, block.message, batchFrames))
            .toArray(Stage[]::new);
    int widest =
        weights.blocks.stream()
            .mapToInt(block -> block.first.inputs)
            .reduce(Math.max(weights.input.inputs, weights.output.outputs), Math::max);
    products = new Products(kernels, keys.length, widest);
    inputs = new float[products.most][widest];
    from = new float[products.most][];
    to = new float[products.most][];
    hidden = weights.input.rows(inputs.length);
    taps = new int[weights.lags.length];
    numbers = new int[ring(Block.memoryFrames(weights.blocks) + batchFrames)][weights.keys.length];
    for (int[] row : numbers) {
      Arrays.fill(row, NONE);
    }
  }

  /** Returns how many earlier frames an output depends on, if a candidate depends on so many. */
  int memoryFrames(int candidateFrames) {
    int lag = Arrays.stream(weights.lags).max().orElseThrow();
    return Block.memoryFrames(weights.blocks) + Math.max(lag, candidateFrames);
  }

  /**
   * Takes the next frame, which lies so many before the latest, and its candidates from low to
   * high.
   */
  void add(FeaturePlanes planes, int lag, int[] candidates, int count) {
    advance(candidates, count);
    for (int tap = 0; count > 0 && tap < taps.length; tap++) {
      taps[tap] = planes.place(lag + weights.lags[tap], weights.planes[tap], weights.bins[tap]);
    }
    for (int i = 0; i < count; i++) {
      gather(planes.values, FrontEnd.BINS_PER_SEMITONE * candidates[i], nextItem(candidates[i]));
    }
  }

  /** The same for a network of a single key, whose inputs come ready. */
  void add(float[] features) {
    advance(ONLY_KEY, 1);
    System.arraycopy(features, 0, nextItem(0), 0, features.length);
  }

  /**
   * Returns the outputs of the items that were added since the last call, in rows that it reuses.
   */
  float[][] run() {
    narrow();
    for (Stage stage : stages) {
      stage.run();
    }
    mapStates(weights.output, outputs, false);
    items = 0;
    narrowed = 0;
    return outputs;
  }

  private void advance(int[] candidates, int count) {
    int[] current = at(numbers, ++now);
    Arrays.fill(current, NONE);
    for (int i = 0; i < count; i++) {
      current[candidates[i]] = i;
    }
  }

  /** Returns the row for the inputs of one more item. */
  private float[] nextItem(int key) {
    if (items - narrowed == products.most) {
      narrow();
    }
    keys[items] = key;
    frames[items] = now;
    from[items - narrowed] = weights.keys[key];
    return inputs[items++ - narrowed];
  }

  private void gather(float[] values, int shift, float[] row) {
    for (int tap = 0; tap < taps.length; tap++) {
      row[tap] = values[taps[tap] + shift];
    }
  }

  /** Turns the inputs that wait into states. */
  private void narrow() {
    int count = items - narrowed;
    products.map(weights.input, inputs, count, from, hidden, true);
    products.map(weights.narrow, hidden, count, group(states, narrowed, count), false);
    narrowed = items;
  }

  private void mapStates(SparseLayer layer, float[][] out, boolean rectify) {
    for (int first = 0; first < items; first += products.most) {
      int count = Math.min(products.most, items - first);
      for (int i = 0; i < count; i++) {
        normalise(states[first + i], hidden[i]);
      }
      products.map(layer, hidden, count, group(out, first, count), rectify);
    }
  }

  private float[][] group(float[][] rows, int first, int count) {
    System.arraycopy(rows, first, to, 0, count);
    return to;
  }

  private void normalise(float[] row, float[] out) {
    float scale = 1 / (float) Math.sqrt(kernels.dot(row, 0, row, 0, width) / width + EPSILON);
    for (int channel = 0; channel < out.length; channel++) {
      out[channel] = scale * row[channel];
    }
  }

  /**
   * Returns the length of a ring that holds so many frames: a power of two, so a count may wrap.
   */
  private static int ring(int frames) {
    return Integer.highestOneBit(2 * frames - 1);
  }

  private static <T> T at(T[] ring, int frame) {
    return ring[frame & (ring.length - 1)];
  }

  /** A residual block with its memory. */
  private abstract class Stage {
    final Block<SparseLayer> block;

    Stage(Block<SparseLayer> block) {
      this.block = block;
    }

    /** Works out what the items tell one another. */
    abstract void prepare();

    /** Writes an item's inputs of the block's first layer. */
    abstract void gather(int item, float[] row);

    final void run() {
      prepare();
      for (int first = 0; first < items; first += products.most) {
        int count = Math.min(products.most, items - first);
        for (int i = 0; i < count; i++) {
          gather(first + i, inputs[i]);
        }
        products.map(block.first, inputs, count, hidden, true);
        products.add(block.second, hidden, count, group(states, first, count));
      }
    }
  }

  /** Each key looks at its own past. */
  private final class TimeStage extends Stage {
    private final float[][][] past;

    TimeStage(Block<SparseLayer> block, int batchFrames) {
      super(block);
      past = new float[ring(block.offsets[block.offsets.length - 1] + batchFrames)][most][width];
    }

    @Override
    void prepare() {
      for (int item = 0; item < items; item++) {
        normalise(states[item], row(frames[item], keys[item]));
      }
    }

    @Override
    void gather(int item, float[] row) {
      for (int look = 0; look < block.offsets.length; look++) {
        System.arraycopy(
            row(frames[item] - block.offsets[look], keys[item]), 0, row, look * width, width);
      }
    }

    private float[] row(int frame, int key) {
      int number = at(numbers, frame)[key];
      return number == NONE ? block.absent : at(past, frame)[number];
    }
  }

  /** Each key hears a message from its relatives, and the largest of all keys' messages. */
  private final class KeyStage extends Stage {
    private final SparseLayer layer;
    private final float[][] messages;
    private final float[][] largest;

    KeyStage(Block<SparseLayer> block, SparseLayer layer, int batchFrames) {
      super(block);
      this.layer = layer;
      messages = layer.rows(keys.length);
      largest = new float[ring(batchFrames)][layer.outputs];
    }

    @Override
    void prepare() {
      mapStates(layer, messages, true);
      for (float[] row : largest) {
        Arrays.fill(row, 0);
      }
      for (int item = 0; item < items; item++) {
        float[] row = at(largest, frames[item]);
        float[] message = messages[item];
        for (int channel = 0; channel < row.length; channel++) {
          row[channel] = Math.max(row[channel], message[channel]);
        }
      }
    }

    @Override
    void gather(int item, float[] row) {
      int length = layer.outputs;
      int[] current = at(numbers, frames[item]);
      int first = item - current[keys[item]];
      for (int look = 0; look < block.offsets.length; look++) {
        int key = keys[item] + block.offsets[look];
        int number = key < 0 || key >= Frame.KEYS ? NONE : current[key];
        System.arraycopy(
            number == NONE ? block.absent : messages[first + number],
            0,
            row,
            look * length,
            length);
      }
      System.arraycopy(at(largest, frames[item]), 0, row, block.offsets.length * length, length);
    }
  }
}
