package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * The large network, which judges the candidate keys and spends nothing on the others. It computes
 * what training's {@code notes.py} does, for a batch of frames. An item is one candidate of one
 * frame. Each layer takes all items before the next one does, so that its weights stay in the
 * cache.
 */
final class NoteNetwork {
  private static final int NONE = -1;
  private static final int[] ONLY_KEY = {0};
  // The most items of a batch, and the least for which a row for each channel pays.
  private static final int MOST_ITEMS = 480;
  private static final int LEAST_BY_CHANNEL = 64;

  private final Layout layout;
  private final NoteWeights weights;
  private final int width;
  private final int most;
  private final int batchFrames;
  private final Stage[] stages;
  private final int[] taps;
  private final float[] row;
  // Tables, and then arrays, with each item of the batch.
  private final float[][] inputs;
  private final float[][] states;
  private final float[][] normal;
  private final float[][] hidden;
  private final int[] keys;
  private final int[] frames;
  private int items;
  // Items are numbered as they come, and frames too. These are the first ones of the batch.
  private int firstItem;
  private int firstFrame;
  private int nextFrame;
  // For a ring of the latest frames, the number of each key's item.
  private final int[][] numbers;

  /** Makes a network that takes up to so many frames before it is {@linkplain #run run}. */
  NoteNetwork(String name, Kernels kernels, int batchFrames) {
    this.batchFrames = batchFrames;
    weights = NoteWeights.of(name);
    width = weights.narrow.outputs;
    most = Math.min(CandidateNetwork.MOST, weights.keys.length);
    keys = new int[Math.min(MOST_ITEMS, most * batchFrames)];
    frames = new int[keys.length];
    int widest = 0;
    for (Block<SparseLayer> block : weights.blocks) {
      widest = Math.max(widest, block.first.inputs);
    }
    layout =
        kernels.equals(KernelChoice.PLAIN) && keys.length >= LEAST_BY_CHANNEL
            ? new ByChannel(keys.length)
            : new ByItem(kernels, widest);
    taps = new int[weights.lags.length];
    row = new float[Math.max(taps.length, weights.output.outputs)];
    inputs = layout.table(keys.length, row.length);
    states = layout.table(keys.length, width);
    normal = layout.table(keys.length, width);
    hidden = layout.table(keys.length, width);
    stages = new Stage[weights.blocks.size()];
    for (int i = 0; i < stages.length; i++) {
      Block<SparseLayer> block = weights.blocks.get(i);
      stages[i] = block.message == null ? new TimeStage(block) : new KeyStage(block, block.message);
    }
    numbers = new int[ring(Block.memoryFrames(weights.blocks) + batchFrames)][weights.keys.length];
    for (int[] frame : numbers) {
      Arrays.fill(frame, NONE);
    }
  }

  /** Returns how many earlier frames an output depends on, if a candidate depends on so many. */
  int memoryFrames(int candidateFrames) {
    int lag = Arrays.stream(weights.lags).max().orElseThrow();
    return Block.memoryFrames(weights.blocks) + Math.max(lag, candidateFrames);
  }

  /** Returns whether the batch can take another frame with so many candidates. */
  boolean hasRoom(int count) {
    return nextFrame - firstFrame < batchFrames && items + count <= keys.length;
  }

  /**
   * Takes the next frame, which lies so many before the latest, and its candidates from low to
   * high.
   */
  void add(FeaturePlanes planes, int lag, int[] candidates, int count) {
    for (int tap = 0; count > 0 && tap < taps.length; tap++) {
      taps[tap] = planes.place(lag + weights.lags[tap], weights.planes[tap], weights.bins[tap]);
    }
    for (int i = 0; i < count; i++) {
      gather(planes.values, FrontEnd.BINS_PER_SEMITONE * candidates[i]);
      layout.set(inputs, items + i, row, taps.length);
    }
    advance(candidates, count);
  }

  /** The same for a network of a single key, whose inputs come ready. */
  void add(float[] features) {
    layout.set(inputs, items, features, features.length);
    advance(ONLY_KEY, 1);
  }

  /**
   * Works on the items that were added since the last call. They are {@linkplain #read read} before
   * the next is added.
   */
  void run() {
    layout.add(weights.input, inputs, items, hidden, true);
    layout.map(weights.narrow, hidden, items, states, false);
    for (Stage stage : stages) {
      layout.gather(stage.block.first, stage.heard(), stage.looks, items, hidden);
      layout.addBias(stage.block.second, items, states);
      layout.add(stage.block.second, hidden, items, states, false);
    }
    layout.map(weights.output, normal(), items, inputs, false);
    firstItem = number(items);
    firstFrame = nextFrame;
    items = 0;
  }

  /** Writes the outputs of an item of the last batch. */
  void read(int item, float[] outputs) {
    layout.get(inputs, item, outputs, weights.output.outputs);
  }

  int outputs() {
    return weights.output.outputs;
  }

  private void gather(float[] values, int shift) {
    for (int tap = 0; tap < taps.length; tap++) {
      row[tap] = values[taps[tap] + shift];
    }
  }

  private void advance(int[] candidates, int count) {
    int[] current = numbers(nextFrame);
    Arrays.fill(current, NONE);
    for (int i = 0; i < count; i++, items++) {
      current[candidates[i]] = number(items);
      keys[items] = candidates[i];
      frames[items] = nextFrame;
      layout.set(hidden, items, weights.keys[candidates[i]], width);
    }
    nextFrame++;
  }

  /** Returns the number of an item of the batch. In an endless stream they start again at 0. */
  private int number(int item) {
    return (firstItem + item) & Integer.MAX_VALUE;
  }

  private int[] numbers(int frame) {
    return numbers[frame & (numbers.length - 1)];
  }

  private float[][] normal() {
    layout.normalise(states, items, width, normal, 0, ring(keys.length));
    return normal;
  }

  /** Returns the length of a ring that holds so many: a power of two, so that a count may wrap. */
  private static int ring(int count) {
    return Integer.highestOneBit(2 * count - 1);
  }

  /** A residual block with its memory. */
  private abstract class Stage {
    final Block<SparseLayer> block;
    final int[][] looks;

    Stage(Block<SparseLayer> block, int looks) {
      this.block = block;
      this.looks = new int[looks][keys.length];
    }

    /** Returns a table of what the items tell one another, and points their looks into it. */
    abstract float[][] heard();
  }

  /** Each key looks at its own past. */
  private final class TimeStage extends Stage {
    // A ring of the latest items, and after them what stands in for no item.
    private final float[][] past;
    private final int absent;

    TimeStage(Block<SparseLayer> block) {
      super(block, block.offsets.length);
      absent = ring(block.offsets[looks.length - 1] * most + keys.length);
      past = layout.table(absent + 1, width);
      layout.set(past, absent, block.absent, width);
    }

    @Override
    float[][] heard() {
      layout.normalise(states, items, width, past, firstItem, absent);
      for (int look = 0; look < looks.length; look++) {
        point(looks[look], block.offsets[look]);
      }
      return past;
    }

    private void point(int[] look, int lag) {
      for (int item = 0; item < items; item++) {
        int number = numbers(frames[item] - lag)[keys[item]];
        look[item] = number == NONE ? absent : number & (absent - 1);
      }
    }
  }

  /** Each key hears a message from its relatives, and the largest of all keys' messages. */
  private final class KeyStage extends Stage {
    private final SparseLayer layer;
    // The items' messages, what stands in for no item, and then the largest of each frame.
    private final float[][] messages;
    private final int absent = keys.length;
    private final float[] largest;

    KeyStage(Block<SparseLayer> block, SparseLayer layer) {
      super(block, block.offsets.length + 1);
      this.layer = layer;
      largest = new float[layer.outputs];
      messages = layout.table(absent + 1 + batchFrames, layer.outputs);
      layout.set(messages, absent, block.absent, layer.outputs);
    }

    @Override
    float[][] heard() {
      layout.map(layer, normal(), items, messages, true);
      for (int look = 0; look < block.offsets.length; look++) {
        point(looks[look], block.offsets[look]);
      }
      pointAtLargest(looks[block.offsets.length]);
      return messages;
    }

    private void point(int[] look, int shift) {
      for (int item = 0; item < items; item++) {
        int key = keys[item] + shift;
        int number = key < 0 || key >= Frame.KEYS ? NONE : numbers(frames[item])[key];
        look[item] = number == NONE ? absent : (number - firstItem) & Integer.MAX_VALUE;
      }
    }

    private void pointAtLargest(int[] look) {
      for (int item = 0; item < items; item++) {
        look[item] = join(item);
      }
    }

    /** Counts an item's message toward the largest of its frame, and returns where that lies. */
    private int join(int item) {
      layout.get(messages, item, row, largest.length);
      for (int channel = 0; channel < largest.length; channel++) {
        largest[channel] = Math.max(largest[channel], row[channel]);
      }
      int place = absent + 1 + frames[item] - firstFrame;
      if (item + 1 == items || frames[item + 1] != frames[item]) {
        layout.set(messages, place, largest, largest.length);
        Arrays.fill(largest, 0);
      }
      return place;
    }
  }
}
