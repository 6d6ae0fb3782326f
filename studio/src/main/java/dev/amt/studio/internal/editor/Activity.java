package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.widgets.BackgroundWorker;
import java.util.Optional;

/** Work that is worth a progress bar, and how to give it up, if that can be done. */
record Activity(String name, double progress, Optional<Runnable> cancel) {
  /** What a worker is doing, if anything. */
  static Optional<Activity> of(BackgroundWorker worker, String name, Runnable cancel) {
    return worker.isBusy()
        ? Optional.of(new Activity(name, worker.progress(), Optional.of(cancel)))
        : Optional.empty();
  }
}
