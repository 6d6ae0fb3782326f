package dev.amt.engine.internal.decode;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.ConfidenceMeter;
import dev.amt.engine.internal.effects.ExpressionFollower;
import dev.amt.engine.internal.effects.NoteFilter;
import dev.amt.engine.internal.effects.ScaleQuantizer;
import dev.amt.engine.internal.tracking.FamilyVote;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleToIntFunction;

/**
 * Decodes one pitched track. Its events pass the tracker, the {@link NoteFilter}, the {@link
 * ScaleQuantizer} and the {@link ExpressionFollower}.
 */
final class TrackDecoder {
  private final FamilyVote vote = new FamilyVote();
  final Part part;
  private final PerformanceListener listener;
  private final SampleHistory audio;
  private final ExpressionFollower expression;
  private final ScaleQuantizer scale;
  private final ConfidenceMeter confidence;
  private final NoteFilter filter;
  private final NoteTracker tracker;
  private Track track;
  // The program that the role or the preset fixes, or else that of the family heard.
  private OptionalInt program;
  private boolean playing;
  private Optional<InstrumentFamily> family = Optional.empty();
  private double end = Double.POSITIVE_INFINITY;

  TrackDecoder(
      Part part,
      Settings settings,
      boolean live,
      SampleHistory audio,
      PerformanceListener listener) {
    this.part = part;
    this.listener = listener;
    this.audio = audio;
    track = Track.of(part);
    program = program(settings);
    expression = new ExpressionFollower(settings, audio, listener);
    confidence = new ConfidenceMeter(live);
    scale = new ScaleQuantizer(settings, audio, confidence, expression);
    filter = new NoteFilter(settings, audio, scale);
    tracker = Trackers.create(part, settings, live, vote, audio, filter);
  }

  void foresee(ActivationFrame all) {
    vote.add(all.of(part));
    tracker.foresee(all.of(part));
  }

  void accept(ActivationFrame all) {
    Frame frame = all.of(part);
    playing = true;
    int wanted = program.orElse(vote.guess().program());
    track = track.program() == wanted ? track : track.withProgram(wanted);
    if (!vote.leader().equals(family) && (part == Part.INSTRUMENT || part == Part.MELODY)) {
      family = vote.leader();
      listener.instrument(track, family.orElseThrow(), Clock.seconds((double) frame.index));
    }
    long heard = Math.min(frame.heardSamples, audio.end());
    filter.heard(heard);
    scale.heard(track, heard, frame.tuningHz);
    expression.heard(heard);
    confidence.frame(frame);
    tracker.context(all);
    tracker.frame(frame);
    double decided = Math.min(end, Clock.seconds((double) (frame.index - tracker.delayFrames())));
    filter.advance(decided);
    expression.advance(decided);
  }

  void update(Settings settings, double seconds) {
    program = program(settings);
    tracker.update(settings);
    expression.settingsChanged(settings, seconds);
    scale.update(settings, seconds);
    filter.update(settings, seconds);
  }

  void followSinger(DoubleToIntFunction meant) {
    scale.followSinger(meant);
  }

  void endAt(double seconds) {
    end = seconds;
    filter.endAt(seconds);
  }

  /** Ends its notes and lifts the pedal, at this time or where the audio ends. */
  void rest(double seconds) {
    if (playing) {
      playing = false;
      tracker.finish(Math.min(end, seconds));
      filter.pedal(false, Math.min(end, seconds));
    }
  }

  int delayFrames() {
    return tracker.delayFrames();
  }

  Optional<InstrumentFamily> family() {
    return family;
  }

  private OptionalInt program(Settings settings) {
    return part == Part.INSTRUMENT ? settings.preset().program() : OptionalInt.of(part.program());
  }
}
