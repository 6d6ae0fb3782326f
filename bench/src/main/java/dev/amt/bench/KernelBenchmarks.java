package dev.amt.bench;

import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.Panels;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The matrix kernel beside the most that the core can do. One operation is one multiply-add. */
@State(Scope.Thread)
public class KernelBenchmarks {
  private static final int INPUTS = 192;
  private static final int OUTPUTS = 64;
  private static final int KEYS = 24;

  private final Kernels kernels = KernelChoice.fastest();
  private final Panels panels = new Panels(false);
  private final Random random = new Random(1);
  private final float[][] inputs = new float[KEYS][INPUTS];
  private final float[][] weights = new float[INPUTS][OUTPUTS];
  private final float[][] bias = new float[KEYS][OUTPUTS];
  private final float[][] out = new float[KEYS][OUTPUTS];

  public KernelBenchmarks() {
    Stream.of(inputs, weights).flatMap(Arrays::stream).forEach(this::fill);
  }

  /** A layer of the note network. */
  @Benchmark
  @OperationsPerInvocation(INPUTS * OUTPUTS * KEYS)
  public float[][] multiply() {
    kernels.multiply(inputs, weights, panels, bias, out, KEYS, OUTPUTS, true);
    return out;
  }

  @Benchmark
  @OperationsPerInvocation(VectorPeak.MULTIPLY_ADDS)
  public float[] peak() {
    VectorPeak.run(inputs[0], out[0]);
    return out[0];
  }

  private void fill(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextFloat() / 2 + 0.1f;
    }
  }
}
