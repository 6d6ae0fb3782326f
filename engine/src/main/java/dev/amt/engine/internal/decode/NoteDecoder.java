package dev.amt.engine.internal.decode;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.ExpressionFollower;
import dev.amt.engine.internal.effects.NoteFilter;
import dev.amt.engine.internal.effects.ScaleQuantizer;
import dev.amt.engine.internal.tracking.FamilyVote;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decodes one instrument, or one part of a band. Its events pass the tracker, the {@link
 * NoteFilter}, the {@link ScaleQuantizer} and the {@link ExpressionFollower}.
 */
final class NoteDecoder implements FrameDecoder {
  private final FamilyVote vote = new FamilyVote();
  private final NoteListener listener;
  private final SampleHistory audio;
  private final ExpressionFollower expression;
  private final ScaleQuantizer keys;
  private final NoteFilter filter;
  private final NoteTracker tracker;
  private double tuningHz;
  private double seconds;
  private double end = Double.POSITIVE_INFINITY;

  NoteDecoder(
      Settings settings,
      SampleHistory audio,
      NoteListener listener,
      Function<NoteSink, NoteTracker> trackers) {
    this.listener = listener;
    this.audio = audio;
    expression = new ExpressionFollower(settings, audio, listener);
    keys = new ScaleQuantizer(settings, audio, expression);
    filter = new NoteFilter(settings, audio, keys);
    tracker = trackers.apply(filter);
    tuningHz = settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ);
  }

  @Override
  public void accept(Frame whole) {
    Frame frame = tracker.heard(whole);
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

  @Override
  public void update(Settings settings) {
    tracker.update(settings);
    expression.settingsChanged(settings, seconds);
    keys.update(settings, seconds);
    filter.update(settings, seconds);
  }

  @Override
  public void endAt(double endSeconds) {
    end = endSeconds;
    filter.endAt(endSeconds);
  }

  @Override
  public void finish(double endSeconds) {
    endAt(endSeconds);
    tracker.finish(endSeconds);
    filter.pedal(false, endSeconds);
  }

  @Override
  public int delayFrames() {
    return tracker.delayFrames();
  }

  @Override
  public double tuningHz() {
    return tuningHz;
  }

  @Override
  public Optional<InstrumentFamily> family() {
    return vote.leader();
  }
}
