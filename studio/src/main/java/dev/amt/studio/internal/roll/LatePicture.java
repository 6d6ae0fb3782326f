package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.widgets.BackgroundWorker;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A picture that is slow to draw. The last one serves until the next is ready. */
abstract class LatePicture<S> {
  private final BackgroundWorker worker;
  private final Runnable onReady;

  /** All that the newest picture depends on, and all that the finished one did. */
  @Nullable S asked;

  @Nullable S drawn;
  @Nullable BufferedImage image;

  LatePicture(Runnable onReady, Consumer<Throwable> onFailure) {
    this.onReady = onReady;
    worker = new BackgroundWorker("drawing", onFailure);
  }

  final void ask(S scene, Supplier<BufferedImage> draw) {
    asked = scene;
    worker.follow(
        progress -> draw.get(),
        ready -> {
          drawn = scene;
          image = ready;
          onReady.run();
        });
  }

  /** Takes a picture that was quick to draw, or none. */
  final void set(@Nullable S scene, @Nullable BufferedImage ready) {
    worker.cancel();
    asked = scene;
    drawn = scene;
    image = ready;
  }

  final boolean isBusy() {
    return worker.isBusy();
  }
}
