package dev.amt.engine.internal.network;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The trained layers of a {@link CandidateNetwork}, which all streams share. */
final class CandidateWeights {
  private static final Map<String, CandidateWeights> LOADED = new ConcurrentHashMap<>();

  final int[] planes;
  final int[] bins;
  final DenseLayer input;
  final DenseLayer narrow;
  final List<Block<DenseLayer>> blocks;
  final DenseLayer output;

  private CandidateWeights(String name) {
    WeightsFile file = WeightsFile.resource(name + ".weights");
    planes = file.integers("taps", 0);
    bins = file.integers("taps", 1);
    input = new DenseLayer(file.matrix("input.weight"), file.matrix("keys"), 1);
    narrow = DenseLayer.load(file, "narrow", 1);
    blocks = Block.loadAll(file, (layer, scale) -> DenseLayer.load(file, layer, scale));
    output = DenseLayer.load(file, "output", 1);
  }

  static CandidateWeights of(String name) {
    return LOADED.computeIfAbsent(name, CandidateWeights::new);
  }
}
