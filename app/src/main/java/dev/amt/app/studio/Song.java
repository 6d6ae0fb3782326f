package dev.amt.app.studio;

import dev.amt.app.audio.Excerpt;
import dev.amt.app.check.Recording;
import dev.amt.app.check.Stages;
import dev.amt.app.plot.Evidence;
import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/**
 * An open recording and its analysis.
 *
 * @param settings those of the analysis
 */
record Song(
    Recording recording,
    Waveform waveform,
    Evidence evidence,
    Analysis analysis,
    Settings settings) {
  /** A song whose recording is closed if nobody takes it. */
  record Opened(Song song) implements AutoCloseable {
    @Override
    public void close() {
      song.recording().close();
    }
  }

  static Opened open(Path file, Settings settings, DoubleConsumer progress) {
    Stages stages = new Stages(progress);
    Recording recording = Recording.read(file, Excerpt.WHOLE, stages.next(0.15));
    try {
      Waveform waveform = Waveform.of(recording.tape(), stages.next(0.05));
      Analysis analysis = recording.analyse(settings, stages.next(0.8));
      return new Opened(new Song(recording, waveform, new Evidence(recording), analysis, settings));
    } catch (RuntimeException | OutOfMemoryError e) {
      recording.close();
      throw e;
    }
  }

  /** Whether the analysis serves these settings, so that only the notes need decoding again. */
  boolean serves(Settings other) {
    return other.method().equals(settings.method()) && other.latency() == settings.latency();
  }

  Song analysedWith(Settings other, DoubleConsumer progress) {
    return new Song(recording, waveform, evidence, recording.analyse(other, progress), other);
  }

  double seconds() {
    return recording.tape().seconds();
  }
}
