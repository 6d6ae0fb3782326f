package dev.amt.studio;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.NoteBoxes;
import dev.amt.studio.internal.plot.PageLayout;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.synth.StoredSound;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/**
 * Draws a recording and its notes, with no display. One thread at a time may use it.
 *
 * <pre>{@code
 * BufferedImage picture = new Plot("song.mp3", sound, 0, notes).draw(PlotView.ROLL, 1600, done -> {});
 * }</pre>
 *
 * <p>Each progress runs from 0 to 1, and may throw to stop the work.
 */
public final class Plot {
  private final String title;
  private final double seconds;
  private final double startSeconds;

  private final SoundFeatures features;
  private NoteBoxes boxes;
  private SalienceSource salience = SalienceSource.KLAPURI;
  private ScoreSettings score = ScoreSettings.defaults();
  private OptionalDouble rowSeconds = OptionalDouble.empty();

  /**
   * Takes a sound and its notes, whose times count from its first sample. Every view gives each
   * track a colour, and the drums a lane.
   *
   * @param startSeconds where in its file the sound starts, for the labels
   */
  public Plot(String title, StoredSound sound, double startSeconds, Performance played) {
    this.title = Labels.printable(title);
    this.startSeconds = startSeconds;

    seconds = sound.seconds();
    features = new SoundFeatures(sound);
    boxes = NoteBoxes.of(played);
  }

  /**
   * Works out what a view shows of the sound, as far as that needs no notes. Another thread may do
   * so while they are being found.
   */
  public void prepare(PlotView view, DoubleConsumer progress) {
    if (view == PlotView.ROLL) {
      features.spectrogram(progress);
    } else if (view != PlotView.GRID) {
      features.salience(salience, progress);
    }
  }

  /** Replaces the notes, and drops a comparison. */
  public void setNotes(Performance played) {
    boxes = NoteBoxes.of(played);
  }

  /**
   * Checks, before any long work, that this Java has a font.
   *
   * @throws IOException if not; the message says what to install
   */
  public static void checkSupport() throws IOException {
    Labels.requireFont();
  }

  /**
   * Colours the notes by a comparison with a reference.
   *
   * @param isRight whether the note with this index is in the reference
   * @param missed the notes of the reference that were not found
   */
  public void setComparison(IntPredicate isRight, List<Note> missed) {
    boxes = NoteBoxes.compared(boxes.played(), isRight, missed);
  }

  /** Picks the source of the salience and staff views; Klapuri's by default. */
  public void setSalience(SalienceSource salience) {
    this.salience = salience;
  }

  /** Corrects the key and the bars of the staff view. */
  public void setScoreSettings(ScoreSettings score) {
    this.score = score;
  }

  /** Fixes the time in a row, which otherwise suits the view; at least 0.1 s. */
  public void setRowSeconds(double length) {
    if (!(length >= PageLayout.SHORTEST_ROW)) {
      throw new IllegalArgumentException("a row must last at least 0.1 s, not " + length);
    }
    rowSeconds = OptionalDouble.of(length);
  }

  /**
   * Returns the number of notes and hits, and the outcome of a comparison, as the heading has them.
   */
  public String summary() {
    int hits = boxes.played().drums().size();
    return boxes.summary() + (hits == 0 ? "" : ", " + Labels.count(hits, "drum hit"));
  }

  /**
   * Draws the whole sound, wrapped into rows.
   *
   * @throws IllegalArgumentException if that takes over 100 million pixels
   */
  public BufferedImage draw(PlotView view, int width, DoubleConsumer progress) {
    double row = rowSeconds.orElse(PageLayout.usualRowSeconds(view, seconds));
    return page(width).wrap(row(view, progress), seconds, row, rowSeconds.isEmpty() ? row / 4 : 0);
  }

  /**
   * Draws the {@link PlotView#GRID} of one moment, given as a time in the file.
   *
   * @throws IllegalArgumentException if the sound does not hold that moment
   */
  public BufferedImage drawMoment(double fileSeconds, int width, DoubleConsumer progress) {
    double moment = fileSeconds - startSeconds;
    if (!(moment >= 0 && moment <= seconds)) {
      String span =
          Labels.clock(startSeconds, 1) + " and " + Labels.clock(startSeconds + seconds, 1);
      throw new IllegalArgumentException("the moment is not between " + span);
    }
    return page(width).moment(row(PlotView.GRID, progress), moment);
  }

  private PlotRow row(PlotView view, DoubleConsumer progress) {
    PlotRow.Options options = new PlotRow.Options(view, salience, score, Theme.PAPER, startSeconds);
    return PlotRow.of(features, boxes, options, progress);
  }

  private PageLayout page(int width) {
    String summary =
        String.format(Locale.ROOT, "%s  ·  A = %.0f Hz", summary(), boxes.played().tuningHz());
    return new PageLayout(title, summary, width, startSeconds);
  }
}
