package dev.amt.score.internal.learned;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LSTMs that read the onsets in both directions. It is the Network of notation_network.py. */
final class NotationNetwork {
  private static final int VERSION = 2;
  static final NotationNetwork SHIPPED = new NotationNetwork(load());

  /**
   * It reads as many onsets at once as it did in training, of which those at either end are
   * context.
   */
  static final int WINDOW = 160;

  private static final int MARGIN = 20;
  private static final int LAYERS = 3;

  private final Layer note;
  private final Layer onset;
  private final List<List<Lstm>> memory;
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
        Stream.generate(() -> List.of(new Lstm(bytes, false), new Lstm(bytes, true)))
            .limit(LAYERS)
            .toList();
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

  /** The logits of every onset and note. */
  static final class Answers {
    final float[][] ofOnsets;
    final float[][] ofNotes;

    private Answers(Onsets onsets) {
      ofOnsets = new float[onsets.count][];
      ofNotes = new float[onsets.notes.size()][];
    }
  }

  Answers run(Onsets onsets) {
    float[][] notes =
        IntStream.range(0, onsets.notes.size())
            .mapToObj(new NoteFeatures(onsets)::of)
            .toArray(float[][]::new);
    OnsetFeatures features = new OnsetFeatures(onsets);
    float[][] heard = new float[onsets.count][];
    Arrays.setAll(
        heard,
        i -> hear(Arrays.copyOfRange(notes, onsets.first[i], onsets.first[i + 1]), features.of(i)));
    float[][] states = new float[heard.length][];
    for (int done = 0; done < heard.length; ) {
      int from = Math.max(0, Math.min(done - MARGIN, heard.length - WINDOW));
      int to = Math.min(from + WINDOW, heard.length);
      float[][] window = remember(Arrays.copyOfRange(heard, from, to));
      for (; done < (to == heard.length ? to : to - MARGIN); done++) {
        states[done] = window[done - from];
      }
    }
    Answers answers = new Answers(onsets);
    for (int i = 0; i < heard.length; i++) {
      answers.ofOnsets[i] = onsetOut.apply(states[i]);
      float[] around = context.apply(states[i]);
      for (int n = onsets.first[i]; n < onsets.first[i + 1]; n++) {
        float[] hidden = detail.apply(notes[n]);
        Layer.add(hidden, around, 1);
        answers.ofNotes[n] = noteOut.apply(Layer.rectify(mix.apply(Layer.rectify(hidden))));
      }
    }
    return answers;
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

  /** Each layer adds its forward and backward states to its input. */
  private float[][] remember(float[][] heard) {
    float[][] states = Arrays.stream(heard).map(float[]::clone).toArray(float[][]::new);
    for (List<Lstm> layer : memory) {
      float[][] forward = layer.get(0).run(states);
      float[][] backward = layer.get(1).run(states);
      for (int step = 0; step < states.length; step++) {
        for (int i = 0, size = forward[step].length; i < size; i++) {
          states[step][i] += forward[step][i];
          states[step][size + i] += backward[step][i];
        }
      }
    }
    return states;
  }
}
