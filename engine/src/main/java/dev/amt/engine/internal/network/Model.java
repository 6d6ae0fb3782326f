package dev.amt.engine.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trained network's layers. Nothing here changes, so all streams share one. */
final class Model {
  /**
   * A residual block.
   *
   * @param offsets the frames back that it looks at; or, with a message, the keys that it hears
   */
  record Block(List<Integer> offsets, @Nullable Layer message, Layer first, Layer second) {}

  /** The lag of the change that the fourth input plane holds. */
  static final int CHANGE_FRAMES = 2;

  private static final float RESIDUAL_WEIGHT = 0.5f;

  private static final class Shipped {
    static final Model MODEL = new Model(Weights.resource("network.weights"));
  }

  final int[] tapPlanes;
  final int[] tapBins;
  final int[] delays;
  final Layer input;
  final Layer narrow;
  final List<Block> blocks = new ArrayList<>();
  final Layer output;

  Model(Weights weights) {
    tapPlanes = weights.integers("taps", 0);
    tapBins = weights.integers("taps", 1);
    delays = weights.integers("delays", 0);
    input = new Layer(weights.matrix("input.weight"), weights.matrix("keys"), 1);
    narrow = Layer.load(weights, "narrow");
    for (int i = 0; weights.has("blocks." + i + ".offsets"); i++) {
      String name = "blocks." + i;
      List<Integer> offsets = new ArrayList<>();
      for (int offset : weights.integers(name + ".offsets", 0)) {
        offsets.add(offset);
      }
      Layer message =
          weights.has(name + ".message.weight") ? Layer.load(weights, name + ".message") : null;
      Layer second =
          new Layer(
              weights.matrix(name + ".second.weight"),
              weights.matrix(name + ".second.bias"),
              RESIDUAL_WEIGHT);
      blocks.add(new Block(offsets, message, Layer.load(weights, name + ".first"), second));
    }
    output = Layer.load(weights, "output");
  }

  /** Returns the model in the jar, which is loaded on first use. */
  static Model shipped() {
    return Shipped.MODEL;
  }

  /** Returns how many earlier frames an output depends on. */
  int memoryFrames() {
    int frames = CHANGE_FRAMES;
    for (Block block : blocks) {
      frames += block.message == null ? block.offsets.get(block.offsets.size() - 1) : 0;
    }
    return frames;
  }
}
