package dev.amt.engine.internal.decode;

import dev.amt.engine.BendMode;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.rhythm.DrumTracker;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tail of the stream: activations in, the events of each of the model's tracks out. */
public final class Decoder implements Consumer<ActivationFrame> {
  // No tracker finds a note on this pitch, so it is the range of a part that is left out.
  private static final int NO_PITCH = 0;

  // A shorter note of an accompaniment is mostly a drum or a consonant. Live, it cannot be awaited.
  private static final double SHORTEST_SECONDS = 0.06;

  private final ModelOutputs outputs;
  private final PerformanceListener out;
  private final List<TrackDecoder> tracks;
  private final @Nullable DrumTracker drums;
  private double tuningHz;
  private double seconds;

  /** Makes a decoder for the frames that a model makes of {@code audio}. */
  public Decoder(
      Settings settings, ModelOutputs outputs, SampleHistory audio, PerformanceListener out) {
    this.outputs = outputs;
    this.out = out;
    tracks =
        outputs.parts().stream()
            .map(part -> new TrackDecoder(part, of(part, settings), outputs.live(), audio, out))
            .toList();
    drums = outputs.rhythm() ? new DrumTracker(settings, outputs.live(), audio, out) : null;
    tuningHz = settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ);
  }

  @Override
  public void accept(ActivationFrame frame) {
    seconds = Clock.seconds((double) frame.first().index);
    tuningHz = frame.first().tuningHz;
    for (int i = 0; i < tracks.size(); i++) { // An iterator would be allocated.
      tracks.get(i).accept(frame);
    }
    if (drums != null) {
      drums.frame(frame);
    }
  }

  /** Takes new settings while running. */
  public void update(Settings settings) {
    out.settingsChanged(settings, seconds);
    if (drums != null) {
      drums.update(settings);
    }
    for (int i = 0; i < tracks.size(); i++) {
      tracks.get(i).update(of(outputs.parts().get(i), settings), seconds);
    }
  }

  /** Says that the audio ends here; the frames that follow describe padding. */
  public void endAt(double endSeconds) {
    tracks.forEach(track -> track.endAt(endSeconds));
    if (drums != null) {
      drums.endAt(endSeconds);
    }
  }

  /** After the padding, ends every note and lifts the pedal. */
  public void finish() {
    tracks.forEach(TrackDecoder::finish);
    if (drums != null) {
      drums.finish();
    }
  }

  /** Returns how many frames its decisions lag, or the beats of a recording. */
  public int delayFrames() {
    return outputs.rhythm() && !outputs.live()
        ? ActivationFrame.BEAT_DELAY
        : tracks.get(0).delayFrames();
  }

  /** Returns the latest frequency of A4. */
  public double tuningHz() {
    return tuningHz;
  }

  /** Returns the family heard most so far on the first track, which in a song is the melody. */
  public Optional<InstrumentFamily> family() {
    return tracks.get(0).family();
  }

  /** Returns the settings of one part. In a song only the melody bends, and nobody has a pedal. */
  private Settings of(Part part, Settings all) {
    if (part == Part.INSTRUMENT) {
      return all;
    }
    Settings own = all.withPedal(false);
    own = part == Part.MELODY ? own : own.withBendMode(BendMode.OFF);
    if (part == Part.ACCOMPANIMENT && !outputs.live()) {
      own = own.withMinDurationSeconds(Math.max(SHORTEST_SECONDS, own.minDurationSeconds()));
    }
    return all.parts().contains(part) ? own : own.withRange(NO_PITCH, NO_PITCH);
  }
}
