package dev.amt.app.plot;

import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.util.function.DoubleConsumer;

/** A recording and its notes, ready to be drawn in any view. */
public record Subject(
    Evidence evidence,
    Marks marks,
    PitchRange range,
    SalienceSource source,
    ScoreSettings score,
    Theme staffTheme) {
  /** Works out what the view needs. The progress runs from 0 to 1, and may throw to stop it. */
  public Strip strip(View view, DoubleConsumer progress) {
    return switch (view) {
      case ROLL ->
          new RollStrip(evidence.spectrogram(progress).retuned(marks.sharpBy()), marks, range);
      case SALIENCE -> new SalienceStrip(salience(progress), source, marks, range);
      case STAFF ->
          new StaffStrip(
              salience(progress),
              source,
              marks.found(),
              Score.of(marks.found(), score),
              range,
              staffTheme);
      case GRID -> grid(progress);
    };
  }

  private PitchMap salience(DoubleConsumer progress) {
    PitchMap map = evidence.salience(source, progress);
    // The network answers in keys, whatever the tuning.
    return source == SalienceSource.NETWORK ? map : map.retuned(marks.sharpBy());
  }

  GridStrip grid(DoubleConsumer progress) {
    return new GridStrip(
        evidence.heatmaps(marks.tuningHz(), progress),
        marks.found(),
        evidence.recording().startSeconds());
  }
}
