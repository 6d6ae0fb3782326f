package dev.amt.engine.internal.decode;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The network's own tracker. It tracks chords or a single line as the preset says; {@code auto}
 * takes a single line while it hears one voice singing alone.
 */
final class NetworkTracker implements NoteTracker {
  // The share of chords among the sounding frames forgets in about two seconds.
  private static final double MEMORY = 0.008;

  private final FamilyVote vote = new FamilyVote();
  private final Thresholds thresholds;
  private final PolyphonicTracker polyphonic;
  private final MonophonicTracker monophonic;
  private final PedalTracker pedal;
  private Settings settings;
  private @Nullable ActivationFrame all;
  private boolean single;
  private double chordShare;

  NetworkTracker(Settings settings, boolean live, SampleHistory audio, NoteSink listener) {
    this.settings = settings;
    thresholds = new Thresholds(settings);
    pedal = new PedalTracker(listener);
    polyphonic = new PolyphonicTracker(settings, live, thresholds, pedal, audio, listener);
    monophonic =
        new MonophonicTracker(Part.INSTRUMENT, settings, live, thresholds, audio, listener);
    single = settings.preset().isMonophonic();
  }

  @Override
  public void context(ActivationFrame all) {
    this.all = all;
  }

  @Override
  public void frame(Frame frame) {
    vote.add(frame);
    thresholds.follow(vote);
    pedal.frame(frame, thresholds.hasKeys());
    int sounding = 0;
    for (float activation : frame.sounding) {
      sounding += activation > 0.6f ? 1 : 0;
    }
    if (sounding > 0) {
      chordShare += MEMORY * ((sounding > 1 ? 1 : 0) - chordShare);
    }
    boolean automatic = settings.preset() == Preset.AUTO;
    boolean wanted = automatic ? singsAlone() : settings.preset().isMonophonic();
    // By itself it changes between notes, unless chords are being lost.
    if (wanted != single && (!automatic || sounding != 1)) {
      finish(Clock.seconds((double) frame.index));
      single = wanted;
    }
    NoteTracker chosen = single ? monophonic : polyphonic;
    chosen.context(Objects.requireNonNull(all));
    chosen.frame(frame);
  }

  @Override
  public void finish(double seconds) {
    (single ? monophonic : polyphonic).finish(seconds);
  }

  @Override
  public void update(Settings settings) {
    this.settings = settings;
    thresholds.update(settings);
    polyphonic.update(settings);
    monophonic.update(settings);
  }

  @Override
  public int delayFrames() {
    return single ? monophonic.delayFrames() : 2;
  }

  private boolean singsAlone() {
    return settings.players().isEmpty()
        && vote.share(InstrumentFamily.VOICE) > (single ? 0.35 : 0.45)
        && chordShare < (single ? 0.12 : 0.05);
  }
}
