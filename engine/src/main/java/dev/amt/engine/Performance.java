package dev.amt.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in a recording: the notes, the pedal and the loudness curve. Immutable.
 *
 * <pre>{@code
 * Performance played = collector.performance(transcriber);
 * List<Note> notes = played.transcription().notes();
 * List<PedalPress> pedal = played.pedal();
 * }</pre>
 */
public final class Performance {
  // Not a record, so that a later release can hold more without changing a public constructor.
  private final Transcription transcription;
  private final List<PedalPress> pedal;
  private final List<ExpressionPoint> expression;

  private Performance(
      Transcription transcription, List<PedalPress> pedal, List<ExpressionPoint> expression) {
    this.transcription = Objects.requireNonNull(transcription);
    this.pedal = pedal;
    this.expression = expression;
  }

  /** Returns a performance of notes alone. */
  public static Performance of(Transcription transcription) {
    return new Performance(transcription, List.of(), List.of());
  }

  /** Returns the pitched notes, and what is known of the recording. */
  public Transcription transcription() {
    return transcription;
  }

  /** Returns the presses of the sustain pedal in time order; see {@link Settings#pedal()}. */
  public List<PedalPress> pedal() {
    return pedal;
  }

  /**
   * Replaces the pedal.
   *
   * @throws IllegalArgumentException if two presses overlap
   */
  public Performance withPedal(List<PedalPress> presses) {
    List<PedalPress> sorted =
        presses.stream().sorted(Comparator.comparingDouble(PedalPress::downSeconds)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).downSeconds() < sorted.get(i - 1).upSeconds()) {
        throw new IllegalArgumentException(
            "the pedal is already down at " + sorted.get(i).downSeconds() + " s");
      }
    }
    return new Performance(transcription, sorted, expression);
  }

  /** Returns the loudness curve in time order; see {@link Settings#expression()}. */
  public List<ExpressionPoint> expression() {
    return expression;
  }

  /** Replaces the loudness curve. */
  public Performance withExpression(List<ExpressionPoint> points) {
    return new Performance(
        transcription,
        pedal,
        points.stream().sorted(Comparator.comparingDouble(ExpressionPoint::seconds)).toList());
  }

  /** Returns the same with this much silence before it, as for an excerpt of a recording. */
  public Performance delayedBy(double seconds) {
    return new Performance(
        new Transcription(
            transcription.notes().stream().map(note -> delayed(note, seconds)).toList(),
            transcription.durationSeconds() + seconds,
            transcription.tuningHz(),
            transcription.family()),
        pedal.stream()
            .map(
                press -> new PedalPress(press.downSeconds() + seconds, press.upSeconds() + seconds))
            .toList(),
        expression.stream()
            .map(point -> new ExpressionPoint(point.seconds() + seconds, point.value()))
            .toList());
  }

  private static Note delayed(Note note, double seconds) {
    return new Note(
        note.onsetSeconds() + seconds,
        note.offsetSeconds() + seconds,
        note.pitch(),
        note.velocity(),
        note.bends().stream()
            .map(bend -> new Bend(bend.seconds() + seconds, bend.cents()))
            .toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Performance that
        && transcription.equals(that.transcription)
        && pedal.equals(that.pedal)
        && expression.equals(that.expression);
  }

  @Override
  public int hashCode() {
    return Objects.hash(transcription, pedal, expression);
  }

  @Override
  public String toString() {
    return "Performance[" + transcription + ", pedal=" + pedal + ", expression=" + expression + "]";
  }
}
