package dev.amt.engine.internal.track;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.Tracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Optional;
import java.util.function.Consumer;

/** The tail of the stream: activations in, the listener's events out. */
public final class Decoder implements Consumer<Frame> {
  private final FamilyVote vote = new FamilyVote();
  private final NoteListener listener;
  private final NoteFilter filter;
  private final Tracker tracker;
  private double tuningHz;
  private double seconds;

  /** Makes a decoder for the frames of {@code audio}. */
  public Decoder(Settings settings, SampleHistory audio, NoteListener listener) {
    this.listener = listener;
    filter = new NoteFilter(settings, audio, listener);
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
    filter.heard(frame.heardSamples);
    tracker.frame(frame);
    filter.advance(Clock.seconds((double) (frame.index - tracker.delayFrames())));
  }

  /** Takes new settings while running. */
  public void update(Settings settings) {
    tracker.update(settings);
    filter.update(settings, seconds);
  }

  /** Says that the audio ends here; the frames that follow describe padding. */
  public void endAt(double endSeconds) {
    filter.endAt(endSeconds);
  }

  /** Ends every note. */
  public void finish(double endSeconds) {
    filter.endAt(endSeconds);
    tracker.finish(endSeconds);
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
