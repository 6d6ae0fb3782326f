package dev.amt.engine.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The weights of a residual block, in either network's kind of layer. */
final class Block<L> {
  private static final float RESIDUAL_WEIGHT = 0.5f;

  /** In a note network, what stands in for a key that is no candidate. */
  final float[] absent;

  /** The frames back that it looks at; or, with a message, the keys that it hears. */
  final int[] offsets;

  final @Nullable L message;
  final L first;
  final L second;

  private Block(WeightsFile weights, String name, BiFunction<String, Float, L> layer) {
    absent = weights.has(name + ".absent") ? weights.column(name + ".absent", 0) : new float[0];
    offsets = weights.integers(name + ".offsets", 0);
    message = weights.has(name + ".message.weight") ? layer.apply(name + ".message", 1f) : null;
    first = layer.apply(name + ".first", 1f);
    second = layer.apply(name + ".second", RESIDUAL_WEIGHT);
  }

  /** Loads a file's blocks; {@code layer} loads the layer of a name, scaled by a factor. */
  static <L> List<Block<L>> loadAll(WeightsFile weights, BiFunction<String, Float, L> layer) {
    List<Block<L>> blocks = new ArrayList<>();
    for (int i = 0; weights.has("blocks." + i + ".offsets"); i++) {
      blocks.add(new Block<>(weights, "blocks." + i, layer));
    }
    return blocks;
  }

  /** Returns how far back some blocks look, one after the other. */
  static int memoryFrames(List<? extends Block<?>> blocks) {
    int frames = 0;
    for (Block<?> block : blocks) {
      frames += block.message == null ? block.offsets[block.offsets.length - 1] : 0;
    }
    return frames;
  }
}
