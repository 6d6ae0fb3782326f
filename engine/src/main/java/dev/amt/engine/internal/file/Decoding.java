package dev.amt.engine.internal.file;

import dev.amt.engine.NoteCollector;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.decode.Decoder;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.engine.internal.rhythm.BeatDecoder;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The second half of the file driver: a recording's activations in, its performance out. The notes
 * are decoded as the frames come. The passes that need the whole recording follow at the end.
 */
public final class Decoding implements FrameSink {
  private final Settings settings;
  private final boolean live;
  private final boolean whole;
  private final NoteCollector notes = new NoteCollector();
  private final Decoder decoder;
  private final @Nullable BeatDecoder beats;
  private double end;

  /** The arguments are those of a {@link FrameSink.Factory}. */
  public Decoding(Settings settings, ModelOutputs outputs, SampleHistory audio) {
    this.settings = settings;
    live = outputs.live();
    // The bars, keys and chords of a part are those of the whole song.
    whole = !live && settings.preset() == Preset.BAND;
    decoder =
        new Decoder(
            whole ? settings.withParts(EnumSet.allOf(Part.class)) : settings,
            outputs,
            audio,
            notes);
    beats = outputs.rhythm() && !live ? new BeatDecoder() : null;
  }

  @Override
  public void accept(ActivationFrame frame) {
    decoder.accept(frame);
    if (beats != null) {
      beats.add(frame);
    }
  }

  @Override
  public int endAt(double seconds) {
    end = seconds;
    decoder.endAt(seconds);
    return decoder.delayFrames();
  }

  /** Returns all that was found. At a live latency, that is what a live stream would have given. */
  public Performance finish() {
    decoder.finish();
    Performance played =
        notes.performance().withRecording(end, decoder.tuningHz(), decoder.family());
    Performance found =
        TimelineFinder.heard(
            live ? played : StrayParts.removed(played, settings),
            beats == null ? List.of() : beats.find(end));
    return whole ? found.only(settings.parts()) : found;
  }
}
