package dev.amt.app;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.util.List;
import java.util.stream.IntStream;

/** Has another thread load a command's classes and weights, while the first reads its options. */
final class Preloading implements Runnable {
  private final boolean score;

  private Preloading(boolean score) {
    this.score = score;
  }

  static void start(String command) {
    if (List.of("transcribe", "check", "plot", "score").contains(command)
        && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new Preloading(command.equals("score")), "amt preloading");
      thread.setDaemon(true);
      // The command itself will meet whatever goes wrong, and report it.
      thread.setUncaughtExceptionHandler((failed, failure) -> {});
      thread.start();
    }
  }

  @Override
  public void run() {
    if (score) {
      List<Note> scale =
          IntStream.range(0, 8)
              .mapToObj(i -> new Note(0.5 * i, 0.5 * i + 0.4, 60 + i, 80, List.of()))
              .toList();
      Score.of(Performance.of(scale), ScoreSettings.defaults());
    } else {
      Transcriber.transcribe(Settings.defaults(), 16_000, 1, new float[0]);
    }
  }
}
