package dev.amt.engine.internal.track;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The tail of the stream: activations in, the listener's events out. They pass the tracker, the
 * {@link NoteFilter}, the {@link KeyMapper} and the {@link ExpressionFollower}.
 */
public final class NoteDecoder implements Consumer<Frame> {
  private final FamilyVote vote = new FamilyVote();
  private final NoteListener listener;
  private final SampleHistory audio;
  private final ExpressionFollower expression;
  private final KeyMapper keys;
  private final NoteFilter filter;
  private final NoteTracker tracker;
  private double tuningHz;
  private double seconds;
  private double end = Double.POSITIVE_INFINITY;

  /** Makes a decoder for the frames of {@code audio}. */
  public NoteDecoder(Settings settings, SampleHistory audio, NoteListener listener) {
    this.listener = listener;
    this.audio = audio;
    expression = new ExpressionFollower(settings, audio, listener);
    keys = new KeyMapper(settings, audio, expression);
    filter = new NoteFilter(settings, audio, keys);
    tracker = Trackers.create(settings, audio, filter);
    tuningHz = settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ);
  }

  @Override
  public void accept(Frame frame) {
    seconds = Clock.seconds((double) frame.index);
    tuningHz = frame.tuningHz;
    if (vote.add(frame)) {
      listener.instrument(vote.leader().orElseThrow(), seconds);
    }
    long heard = Math.min(frame.heardSamples, audio.end());
    filter.heard(heard);
    keys.heard(heard, tuningHz);
    expression.heard(heard);
    tracker.frame(frame);
    double decided = Math.min(end, Clock.seconds((double) (frame.index - tracker.delayFrames())));
    filter.advance(decided);
    expression.advance(decided);
  }

  /** Takes new settings while running. */
  public void update(Settings settings) {
    tracker.update(settings);
    expression.settingsChanged(settings, seconds);
    keys.update(settings, seconds);
    filter.update(settings, seconds);
  }

  /** Says that the audio ends here; the frames that follow describe padding. */
  public void endAt(double endSeconds) {
    end = endSeconds;
    filter.endAt(endSeconds);
  }

  /** Ends every note, and lifts the pedal. */
  public void finish(double endSeconds) {
    endAt(endSeconds);
    tracker.finish(endSeconds);
    filter.pedal(false, endSeconds);
  }

  /** Returns how many frames the tracker's decisions lag. */
  public int delayFrames() {
    return tracker.delayFrames();
  }

  /** Returns the latest frequency of A4. */
  public double tuningHz() {
    return tuningHz;
  }

  /** Returns the family heard most so far. */
  public Optional<InstrumentFamily> family() {
    return vote.leader();
  }
}
