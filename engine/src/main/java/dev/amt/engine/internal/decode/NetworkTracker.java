package dev.amt.engine.internal.decode;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.monophonic.MonophonicTracker;
import dev.amt.engine.internal.polyphonic.PedalTracker;
import dev.amt.engine.internal.polyphonic.PolyphonicTracker;
import dev.amt.engine.internal.tracking.FamilyVote;
import dev.amt.engine.internal.tracking.Thresholds;

/** The network's own tracker: polyphonic or monophonic, as the preset says. */
final class NetworkTracker implements NoteTracker {
  private final FamilyVote vote;
  private final Thresholds thresholds;
  private final PolyphonicTracker polyphonic;
  private final MonophonicTracker monophonic;
  private final PedalTracker pedal;
  private NoteTracker chosen;
  private NoteTracker wanted;

  NetworkTracker(
      Settings settings, boolean live, FamilyVote vote, SampleHistory audio, NoteSink listener) {
    this.vote = vote;
    thresholds = new Thresholds(settings);
    pedal = new PedalTracker(listener);
    polyphonic = new PolyphonicTracker(settings, live, thresholds, audio, listener);
    monophonic =
        new MonophonicTracker(Part.INSTRUMENT, settings, live, thresholds, vote, audio, listener);
    chosen = wanted = settings.preset().isMonophonic() ? monophonic : polyphonic;
  }

  @Override
  public void foresee(Frame frame) {
    pedal.foresee(frame);
  }

  @Override
  public void context(ActivationFrame all) {
    if (chosen != wanted) {
      finish(Clock.seconds((double) all.first().index));
      chosen = wanted;
    }
    chosen.context(all);
  }

  @Override
  public void frame(Frame frame) {
    thresholds.follow(vote);
    pedal.frame(frame, thresholds.hasKeys());
    chosen.frame(frame);
  }

  @Override
  public void finish(double seconds) {
    chosen.finish(seconds);
  }

  @Override
  public void update(Settings settings) {
    thresholds.update(settings);
    polyphonic.update(settings);
    monophonic.update(settings);
    wanted = settings.preset().isMonophonic() ? monophonic : polyphonic;
  }

  @Override
  public int delayFrames() {
    return chosen == monophonic ? monophonic.delayFrames() : 2;
  }
}
