package dev.amt.engine.internal.network;

import java.util.Arrays;
import java.util.List;

/** The trained layers of a {@link CandidateNetwork}, which all streams share. */
final class CandidateWeights {
  static final CandidateWeights SHIPPED = new CandidateWeights();

  final int[] planes;
  final int[] bins;
  final DenseLayer input;
  final DenseLayer narrow;
  final List<Block<DenseLayer>> blocks;
  final DenseLayer output;

  private CandidateWeights() {
    WeightsFile file = WeightsFile.resource("candidates.weights");
    planes = file.integers("taps", 0);
    bins = file.integers("taps", 1);
    input = new DenseLayer(file.matrix("input.weight"), file.matrix("keys"), 1);
    narrow = DenseLayer.load(file, "narrow", 1);
    blocks = Block.loadAll(file, (layer, scale) -> DenseLayer.load(file, layer, scale));
    // Only the first row is trained.
    output =
        new DenseLayer(
            Arrays.copyOf(file.matrix("output.weight"), 1), file.matrix("output.bias"), 1);
  }
}
