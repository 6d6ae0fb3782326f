package dev.amt.score.internal.learned;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Two LSTMs that read the onsets in both directions. It is the Network of learn.py. */
final class NotationNetwork {
  private static final int VERSION = 1;
  static final NotationNetwork SHIPPED = new NotationNetwork(load());

  /**
   * It reads as many onsets at once as it did in training, of which those at either end are
   * context.
   */
  private static final int WINDOW = 144;

  private static final int MARGIN = 24;

  private final Layer note;
  private final Layer onset;
  private final List<Lstm> memory;
  private final Layer onsetOut;
  private final Layer context;
  private final Layer detail;
  private final Layer mix;
  private final Layer noteOut;

  private NotationNetwork(ByteBuffer bytes) {
    if (bytes.getInt() != VERSION) {
      throw new IllegalStateException("notation.weights is not of version " + VERSION);
    }
    note = Layer.read(bytes);
    onset = Layer.read(bytes);
    memory =
        List.of(
            new Lstm(bytes, false),
            new Lstm(bytes, true),
            new Lstm(bytes, false),
            new Lstm(bytes, true));
    onsetOut = Layer.read(bytes);
    context = Layer.read(bytes);
    detail = Layer.read(bytes);
    mix = Layer.read(bytes);
    noteOut = Layer.read(bytes);
  }

  private static ByteBuffer load() {
    try (InputStream in = NotationNetwork.class.getResourceAsStream("notation.weights")) {
      return ByteBuffer.wrap(Objects.requireNonNull(in, "notation.weights").readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills in the logits of every onset and of every note. */
  void run(Onsets onsets, float[][] ofOnsets, float[][] ofNotes) {
    float[][] notes =
        IntStream.range(0, ofNotes.length)
            .mapToObj(new NoteFeatures(onsets)::of)
            .toArray(float[][]::new);
    OnsetFeatures features = new OnsetFeatures(onsets);
    float[][] heard = new float[onsets.count][];
    Arrays.setAll(
        heard,
        i -> hear(Arrays.copyOfRange(notes, onsets.first[i], onsets.first[i + 1]), features.of(i)));
    float[][][] states = new float[heard.length][][];
    for (int start = 0; start < heard.length; start += WINDOW - 2 * MARGIN) {
      int from = Math.max(0, Math.min(start - MARGIN, heard.length - WINDOW));
      int steps = Math.min(WINDOW, heard.length);
      IntFunction<float[][]> window =
          remember(2, steps, remember(0, steps, i -> new float[][] {heard[from + i]}));
      for (int i = start; i < from + steps; i++) {
        states[i] = window.apply(i - from);
      }
    }
    for (int i = 0; i < heard.length; i++) {
      ofOnsets[i] = onsetOut.apply(states[i]);
      float[] around = context.apply(states[i]);
      for (int n = onsets.first[i]; n < onsets.first[i + 1]; n++) {
        float[] hidden = detail.apply(notes[n]);
        Layer.add(hidden, around, 1);
        ofNotes[n] = noteOut.apply(Layer.rectify(mix.apply(Layer.rectify(hidden))));
      }
    }
  }

  /** An onset is its lowest, its highest and its mean note. */
  private float[] hear(float[][] notes, float[] features) {
    float[][] each =
        Arrays.stream(notes).map(one -> Layer.rectify(note.apply(one))).toArray(float[][]::new);
    float[] mean = new float[each[0].length];
    for (float[] one : each) {
      Layer.add(mean, one, 1f / each.length);
    }
    return Layer.rectify(onset.apply(each[0], each[each.length - 1], mean, features));
  }

  private IntFunction<float[][]> remember(int first, int steps, IntFunction<float[][]> inputs) {
    float[][] forward = memory.get(first).run(steps, inputs);
    float[][] backward = memory.get(first + 1).run(steps, inputs);
    return i -> new float[][] {forward[i], backward[i]};
  }
}
