package dev.amt.score.internal.learned;

import dev.amt.engine.internal.network.SparseLayer;
import dev.amt.engine.internal.network.WeightsFile;

/** One direction of a long short-term memory, with PyTorch's order of gates. */
final class Lstm {
  private final SparseLayer fromInput;
  private final SparseLayer fromState;
  private final int size;
  private final boolean backward;

  Lstm(WeightsFile weights, String name, boolean backward) {
    String way = backward ? "_l0_reverse" : "_l0";
    fromInput = new SparseLayer(weights, name + ".weight_ih" + way, name + ".bias_ih" + way, 1);
    fromState = new SparseLayer(weights, name + ".weight_hh" + way, name + ".bias_hh" + way, 1);
    size = weights.matrix(name + ".weight_hh" + way)[0].length;
    this.backward = backward;
  }

  /** Takes each step's input, and returns each step's state. */
  float[][] run(float[][] inputs) {
    int steps = inputs.length;
    float[][] states = new float[steps][size];
    float[] state = new float[size];
    double[] cell = new double[size];
    for (int n = 0; n < steps; n++) {
      int step = backward ? steps - 1 - n : n;
      float[] gates = fromInput.map(false, inputs[step]);
      Logits.add(gates, fromState.map(false, state), 1);
      state = states[step];
      step(gates, cell, state);
    }
    return states;
  }

  private void step(float[] gates, double[] cell, float[] state) {
    for (int i = 0; i < size; i++) {
      cell[i] =
          Logits.share(gates[size + i]) * cell[i]
              + Logits.share(gates[i]) * Logits.tanh(gates[2 * size + i]);
      state[i] = (float) (Logits.share(gates[3 * size + i]) * Logits.tanh(cell[i]));
    }
  }
}
