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

  /** Takes the inputs of some sequences, step by step, and returns their states likewise. */
  float[][][] run(float[][][] inputs) {
    int steps = inputs.length;
    float[][][] states = new float[steps][inputs[0].length][size];
    float[][] state = new float[inputs[0].length][size];
    double[][] cells = new double[state.length][size];
    for (int n = 0; n < steps; n++) {
      int step = backward ? steps - 1 - n : n;
      float[][] gates = fromInput.map(false, inputs[step]);
      float[][] fed = fromState.map(false, state);
      state = states[step];
      for (int i = 0; i < state.length; i++) {
        Logits.add(gates[i], fed[i], 1);
        step(gates[i], cells[i], state[i]);
      }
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
