package dev.amt.bench;

import dev.amt.engine.internal.dsp.Kernels;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The matrix kernel beside the most that the core can do. One operation is one multiply-add. */
@State(Scope.Thread)
public class KernelBenchmarks {
  private static final int INPUTS = 144;
  private static final int OUTPUTS = 48;

  private final Kernels kernels = Kernels.best();
  private final Random random = new Random(1);
  private final float[] weights = filled(new float[INPUTS * OUTPUTS]);
  private final float[][] in = Kernels.rows(INPUTS);
  private final float[][] bias = Kernels.rows(OUTPUTS);
  private final float[][] out = Kernels.rows(OUTPUTS);

  public KernelBenchmarks() {
    for (float[] row : in) {
      filled(row);
    }
  }

  /** Only the keys count as work, not the padding that fills the last vector. */
  @Benchmark
  @OperationsPerInvocation(INPUTS * OUTPUTS * Kernels.COLUMNS)
  public float[][] multiply() {
    kernels.multiply(weights, in, bias, out, true);
    return out;
  }

  @Benchmark
  @OperationsPerInvocation(VectorPeak.MULTIPLY_ADDS)
  public float[] peak() {
    VectorPeak.run(weights, out[0]);
    return out[0];
  }

  private float[] filled(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextFloat() / 2 + 0.1f;
    }
    return values;
  }
}
