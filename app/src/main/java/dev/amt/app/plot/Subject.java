package dev.amt.app.plot;

import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.util.function.DoubleConsumer;

/** A recording and its notes, ready to be drawn in any view. */
public record Subject(
    Evidence evidence, Marks marks, PitchRange range, SalienceSource source, ScoreSettings score) {
  /** Works out what the view needs. The progress runs from 0 to 1, and may throw to stop it. */
  public Strip strip(View view, DoubleConsumer progress) {
    return switch (view) {
      case ROLL -> new RollStrip(evidence.spectrogram(progress), marks, range);
      case SALIENCE -> new SalienceStrip(evidence.salience(source, progress), source, marks, range);
      case STAFF ->
          new StaffStrip(
              evidence.salience(source, progress),
              source,
              marks.found(),
              Score.of(marks.found(), score),
              range);
      case GRID -> grid(progress);
    };
  }

  GridStrip grid(DoubleConsumer progress) {
    return new GridStrip(
        evidence.heatmaps(progress), marks.found(), evidence.recording().startSeconds());
  }
}
