package dev.amt.engine.internal.decode;

import dev.amt.engine.BandListener;
import dev.amt.engine.BendMode;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Latency;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Part;
import dev.amt.engine.PartMerger;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.BandFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.monophonic.PathTracker;
import dev.amt.engine.internal.rhythm.BeatDecoder;
import dev.amt.engine.internal.rhythm.DrumTracker;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes a band: a {@link NoteDecoder} for each pitched part, the drums, and the beats. */
final class BandDecoder implements FrameDecoder {
  // No tracker finds a note on this key, so it is the range of a part that is left out.
  private static final int NO_KEY = 0;
  // A shorter note of an accompaniment is mostly a drum or a consonant. Live, it cannot be awaited.
  private static final double SHORTEST_SECONDS = 0.06;

  private final BandListener out;
  private final List<NoteDecoder> parts;
  private final DrumTracker drums;
  private final @Nullable BeatDecoder beats;
  private double seconds;

  BandDecoder(Settings settings, SampleHistory audio, NoteListener listener) {
    out = PartMerger.before(listener);
    parts =
        Part.PITCHED.stream()
            .map(
                part ->
                    new NoteDecoder(
                        of(part, settings),
                        audio,
                        listener(part),
                        sink -> tracker(part, of(part, settings), audio, sink)))
            .toList();
    drums = new DrumTracker(settings, audio, out);
    beats = settings.latency() == Latency.BEST && out == listener ? new BeatDecoder() : null;
  }

  @Override
  public void accept(Frame frame) {
    seconds = Clock.seconds((double) frame.index);
    BandFrame band = (BandFrame) frame;
    for (int i = 0; i < parts.size(); i++) { // An iterator would be allocated.
      parts.get(i).accept(frame);
    }
    drums.frame(band);
    if (beats != null) {
      beats.harmony.add(band);
      beats.add(frame.heardSamples / Clock.HOP - BandFrame.BEAT_DELAY, band.beat, band.downbeat);
    }
  }

  @Override
  public void update(Settings settings) {
    out.settingsChanged(settings, seconds);
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).update(of(Part.PITCHED.get(i), settings));
    }
    drums.update(settings);
  }

  @Override
  public void endAt(double endSeconds) {
    parts.forEach(part -> part.endAt(endSeconds));
    drums.endAt(endSeconds);
  }

  @Override
  public void finish(double endSeconds) {
    parts.forEach(part -> part.finish(endSeconds));
    if (beats != null) {
      beats.find(endSeconds).forEach(beat -> out.beat(beat.downbeat(), beat.seconds()));
    }
  }

  @Override
  public int delayFrames() {
    return beats == null ? parts.get(0).delayFrames() : BandFrame.BEAT_DELAY;
  }

  @Override
  public double tuningHz() {
    return parts.get(0).tuningHz();
  }

  @Override
  public Optional<InstrumentFamily> family() {
    return parts.get(0).family();
  }

  /** Returns the settings of one part. Only the melody bends. */
  private static Settings of(Part part, Settings band) {
    Settings own = band.withPedal(false);
    own = part == Part.MELODY ? own : own.withBendMode(BendMode.OFF);
    if (part == Part.ACCOMPANIMENT && band.latency() == Latency.BEST) {
      own = own.withMinDurationSeconds(Math.max(SHORTEST_SECONDS, own.minDurationSeconds()));
    }
    return band.parts().contains(part) ? own : own.withRange(NO_KEY, NO_KEY);
  }

  private static NoteTracker tracker(Part part, Settings own, SampleHistory audio, NoteSink sink) {
    return part == Part.ACCOMPANIMENT
        ? NetworkTracker.create(own, audio, sink)
        : new PathTracker(part, own, sink);
  }

  private NoteListener listener(Part part) {
    return new NoteListener() {
      @Override
      public void noteOn(int pitch, int velocity, double at) {
        out.noteOn(part, pitch, velocity, at);
      }

      @Override
      public void noteOff(int pitch, double at) {
        out.noteOff(part, pitch, at);
      }

      @Override
      public void bend(int pitch, double cents, double at) {
        out.bend(part, pitch, cents, at);
      }

      @Override
      public void instrument(InstrumentFamily family, double at) {
        if (part == Part.MELODY) {
          out.instrument(family, at);
        }
      }
    };
  }
}
