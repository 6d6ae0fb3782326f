package dev.amt.synth.jsyn.internal;

import com.jsyn.Synthesizer;
import com.jsyn.ports.UnitInputPort;
import com.jsyn.unitgen.UnitGenerator;

/** The end of the patch: sums its inputs, and keeps the engine's latest buffer. */
final class OutputTap extends UnitGenerator {
  /** What one call of the engine's {@code generateNextBuffer} makes. */
  static final int BUFFER_FRAMES = 8 * Synthesizer.FRAMES_PER_BLOCK;

  final UnitInputPort input = new UnitInputPort(PORT_NAME_INPUT);
  private final float[] buffer = new float[BUFFER_FRAMES];

  OutputTap() {
    addPort(input);
  }

  @Override
  public void generate(int start, int limit) {
    double[] values = input.getValues();
    int at = (int) (getSynthesisEngine().getFrameCount() % BUFFER_FRAMES);
    for (int i = start; i < limit; i++) {
      buffer[at + i] = (float) values[i];
    }
  }

  void copyTo(float[] block) {
    System.arraycopy(buffer, 0, block, 0, BUFFER_FRAMES);
  }
}
