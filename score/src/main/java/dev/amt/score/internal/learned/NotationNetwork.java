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
  private static final int WINDOWS_AT_ONCE = 16;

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
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Answers(float[][] ofOnsets, float[][] ofNotes, float[][] ofRoles) {}

  Answers run(Onsets onsets) {
    float[][] notes =
        IntStream.range(0, onsets.notes.size())
            .mapToObj(new NoteFeatures(onsets)::of)
            .toArray(float[][]::new);
    float[][] states = remember(hear(onsets, notes));
    float[][] around = context.map(false, states);
    float[][] hidden = detail.map(false, notes);
    float[][] stateOfNote = new float[notes.length][];
    for (int n = 0; n < notes.length; n++) {
      Logits.add(hidden[n], around[onsets.of[n]], 1);
      Logits.rectify(hidden[n]);
      stateOfNote[n] = states[onsets.of[n]];
    }
    return new Answers(
        onsetOut.map(false, states),
        noteOut.map(false, mix.map(true, hidden)),
        roleOut.map(false, role.map(true, stateOfNote, notes)));
  }

  /** An onset is its lowest, its highest and its mean note. */
  private float[][] hear(Onsets onsets, float[][] notes) {
    float[][] each = note.map(true, notes);
    OnsetFeatures features = new OnsetFeatures(onsets);
    float[][][] parts = new float[4][onsets.count][];
    for (int i = 0; i < onsets.count; i++) {
      int first = onsets.first[i];
      int end = onsets.first[i + 1];
      parts[0][i] = each[first];
      parts[1][i] = each[end - 1];
      parts[2][i] = new float[each[first].length];
      for (int n = first; n < end; n++) {
        Logits.add(parts[2][i], each[n], 1f / (end - first));
      }
      parts[3][i] = features.of(i);
    }
    return onset.map(true, parts);
  }

  /** Returns each onset's state, from the first window that has it with its context. */
  private float[][] remember(float[][] heard) {
    int length = Math.min(WINDOW, heard.length);
    int stride = WINDOW - 2 * MARGIN;
    int[] starts =
        IntStream.iterate(0, from -> from - stride + length < heard.length, from -> from + stride)
            .map(from -> Math.min(from, heard.length - length))
            .toArray();
    float[][] states = new float[heard.length][];
    for (int first = 0, done = 0; done < heard.length; first += WINDOWS_AT_ONCE) {
      int[] some =
          Arrays.copyOfRange(starts, first, Math.min(starts.length, first + WINDOWS_AT_ONCE));
      float[][][] windows = new float[length][some.length][];
      for (int step = 0; step < length; step++) {
        for (int i = 0; i < some.length; i++) {
          windows[step][i] = heard[some[i] + step].clone();
        }
      }
      memory.forEach(layer -> add(layer, windows));
      for (int i = 0; i < some.length; i++) {
        int to = some[i] + length;
        for (; done < (to == heard.length ? to : to - MARGIN); done++) {
          states[done] = windows[done - some[i]][i];
        }
      }
    }
    return states;
  }

  /** A layer adds its forward and backward states to its input. */
  private static void add(List<Lstm> layer, float[][][] windows) {
    float[][][] forward = layer.get(0).run(windows);
    float[][][] backward = layer.get(1).run(windows);
    for (int step = 0; step < windows.length; step++) {
      for (int i = 0; i < windows[step].length; i++) {
        add(forward[step][i], backward[step][i], windows[step][i]);
      }
    }
  }

  private static void add(float[] forward, float[] backward, float[] state) {
    for (int i = 0; i < forward.length; i++) {
      state[i] += forward[i];
      state[forward.length + i] += backward[i];
    }
  }
}
