package dev.amt.score.internal.learned;

import dev.amt.engine.internal.network.SparseLayer;
import dev.amt.engine.internal.network.WeightsFile;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * LSTMs that read the onsets in both directions. It is the Network of training's
 * notation/network.py.
 */
final class NotationNetwork {

  static final NotationNetwork SHIPPED = new NotationNetwork();

  /**
   * It reads as many onsets at once as it did in training, of which those at either end are
   * context.
   */
  static final int WINDOW = 160;

  private static final int MARGIN = 20;
  private static final int LAYERS = 3;

  private final List<List<Lstm>> memory;
  private final SparseLayer note;
  private final SparseLayer onset;
  private final SparseLayer onsetOut;
  private final SparseLayer context;
  private final SparseLayer detail;
  private final SparseLayer mix;
  private final SparseLayer noteOut;
  private final SparseLayer role;
  private final SparseLayer roleOut;

  private NotationNetwork() {
    String file = "notation.weights";
    WeightsFile weights = WeightsFile.read(file, NotationNetwork.class.getResourceAsStream(file));
    memory =
        IntStream.range(0, LAYERS)
            .mapToObj(i -> "memory." + i)
            .map(name -> List.of(new Lstm(weights, name, false), new Lstm(weights, name, true)))
            .toList();
    note = new SparseLayer(weights, "note", 1);
    onset = new SparseLayer(weights, "attack", 1);
    onsetOut = new SparseLayer(weights, "attack_out", 1);
    context = new SparseLayer(weights, "context", 1);
    detail = new SparseLayer(weights, "detail", 1);
    mix = new SparseLayer(weights, "mix", 1);
    noteOut = new SparseLayer(weights, "note_out", 1);
    role = new SparseLayer(weights, "role", 1);
    roleOut = new SparseLayer(weights, "role_out", 1);
  }

  /** The logits of every onset and note. */
  static final class Answers {
    final float[][] ofOnsets;
    final float[][] ofNotes;
    final float[][] ofRoles;

    private Answers(Onsets onsets) {
      ofOnsets = new float[onsets.count][];
      ofNotes = new float[onsets.notes.size()][];
      ofRoles = new float[ofNotes.length][];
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
      answers.ofOnsets[i] = onsetOut.map(false, states[i]);
      float[] around = context.map(false, states[i]);
      for (int n = onsets.first[i]; n < onsets.first[i + 1]; n++) {
        float[] hidden = detail.map(false, notes[n]);

        for (int k = 0; k < hidden.length; k++) {
          hidden[k] = Math.max(0, hidden[k] + around[k]);
        }
        answers.ofNotes[n] = noteOut.map(false, mix.map(true, hidden));
        answers.ofRoles[n] = roleOut.map(false, role.map(true, states[i], notes[n]));
      }
    }
    return answers;
  }

  /** An onset is its lowest, its highest and its mean note. */
  private float[] hear(float[][] notes, float[] features) {
    float[][] each = Arrays.stream(notes).map(one -> note.map(true, one)).toArray(float[][]::new);
    float[] mean = new float[each[0].length];
    for (float[] one : each) {
      Logits.add(mean, one, 1f / each.length);
    }
    return onset.map(true, each[0], each[each.length - 1], mean, features);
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
