package dev.amt.engine.internal.network;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The trained layers of a {@link NoteNetwork}, which all streams share. */
final class NoteWeights {
  private static final Map<String, NoteWeights> LOADED = new ConcurrentHashMap<>();

  final int[] planes;
  final int[] bins;
  final int[] lags;
  final float[][] keys;
  final SparseLayer input;
  final SparseLayer narrow;
  final List<Block<SparseLayer>> blocks;
  final SparseLayer output;

  private NoteWeights(String name) {
    WeightsFile file = WeightsFile.resource(name + ".weights");
    planes = file.integers("taps", 0);
    bins = file.integers("taps", 1);
    lags = file.integers("taps", 2);
    keys = file.matrix("keys");
    input = new SparseLayer(file, "input", 1);
    narrow = new SparseLayer(file, "narrow", 1);
    blocks = Block.loadAll(file, (layer, scale) -> new SparseLayer(file, layer, scale));
    output = new SparseLayer(file, "output", 1);
  }

  static NoteWeights of(String name) {
    return LOADED.computeIfAbsent(name, NoteWeights::new);
  }
}
