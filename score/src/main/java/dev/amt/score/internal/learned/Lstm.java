package dev.amt.score.internal.learned;

import java.nio.ByteBuffer;

/** One direction of a long short-term memory, with PyTorch's order of gates. */
final class Lstm {
  private final Layer fromInput;
  private final Layer fromState;
  private final int size;
  private final boolean backward;

  Lstm(ByteBuffer bytes, boolean backward) {
    float[][] input = Layer.matrix(bytes);
    float[][] state = Layer.matrix(bytes);
    fromInput = new Layer(input, Layer.matrix(bytes));
    fromState = new Layer(state, Layer.matrix(bytes));
    size = state.length;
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
      float[] gates = fromInput.apply(inputs[step]);
      Layer.add(gates, fromState.apply(state), 1);
      state = states[step];
      for (int i = 0; i < size; i++) {
        cell[i] =
            open(gates[size + i]) * cell[i] + open(gates[i]) * Layer.tanh(gates[2 * size + i]);
        state[i] = (float) (open(gates[3 * size + i]) * Layer.tanh(cell[i]));
      }
    }
    return states;
  }

  private static double open(double gate) {
    return 1 / (1 + Math.exp(-gate));
  }
}
