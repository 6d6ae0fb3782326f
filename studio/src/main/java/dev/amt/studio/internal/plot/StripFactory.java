package dev.amt.studio.internal.plot;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * A recording and its notes, ready to be drawn in any view.
 *
 * @param beats those that the staff's bars follow; with none, they are found from the notes
 * @param startSeconds where in its file the sound starts
 */
public record StripFactory(
    SoundFeatures features,
    NoteBoxes boxes,
    List<Note> drums,
    SalienceSource source,
    List<Beat> beats,
    ScoreSettings score,
    Theme staffTheme,
    double startSeconds) {
  /** Works out what the view needs. The progress runs from 0 to 1, and may throw to stop it. */
  public Strip strip(PlotView view, DoubleConsumer progress) {
    Strip pitched = pitched(view, progress);
    return drums.isEmpty() ? pitched : new DrumLaneStrip(pitched, drums);
  }

  private Strip pitched(PlotView view, DoubleConsumer progress) {
    PitchRange range = boxes.range();
    return switch (view) {
      case ROLL ->
          new RollStrip(features.spectrogram(progress).retuned(boxes.sharpBy()), boxes, range);
      case SALIENCE -> new SalienceStrip(salience(progress), source, boxes, range);
      case STAFF ->
          new StaffStrip(
              salience(progress),
              source,
              boxes,
              Score.of(Performance.of(boxes.found()).withBeats(beats), score),
              range,
              staffTheme);
      case GRID ->
          new GridStrip(features.heatmaps(boxes.tuningHz(), progress), boxes, startSeconds);
    };
  }

  private PitchMap salience(DoubleConsumer progress) {
    PitchMap map = features.salience(source, progress);
    // The network answers in keys, whatever the tuning.
    return source == SalienceSource.NETWORK ? map : map.retuned(boxes.sharpBy());
  }
}
