package dev.amt.studio.internal.editor;

import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileProblem;
import dev.amt.io.ProgressStages;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.synth.StoredSound;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * An open recording and its analysis.
 *
 * @param warnings what was wrong with the file
 * @param settings those of the analysis
 */
record OpenRecording(
    Path file,
    StoredSound sound,
    List<FileProblem> warnings,
    Waveform waveform,
    SoundFeatures features,
    Analysis analysis,
    Settings settings) {
  /** A recording that is closed if nobody takes it. */
  record Opened(OpenRecording recording) implements AutoCloseable {
    @Override
    public void close() {
      recording.sound().close();
    }
  }

  static Opened open(Path file, Settings settings, DoubleConsumer progress) {
    ProgressStages stages = new ProgressStages(progress);
    List<FileProblem> warnings = new ArrayList<>();
    StoredSound sound;
    try (AudioSource audio =
        AudioSource.open(file, Excerpt.WHOLE, warnings::add, stages.next(0.15))) {
      sound = StoredSound.of(audio);
    }
    try {
      Waveform waveform = Waveform.of(sound, stages.next(0.05));
      SoundFeatures features = new SoundFeatures(sound);
      Analysis analysis = features.analyse(settings, stages.next(0.8));
      return new Opened(
          new OpenRecording(file, sound, warnings, waveform, features, analysis, settings));
    } catch (RuntimeException | OutOfMemoryError e) {
      sound.close();
      throw e;
    }
  }

  /** Whether the analysis serves these settings, so that only the notes need decoding again. */
  boolean serves(Settings other) {
    return other.method().equals(settings.method()) && other.latency() == settings.latency();
  }

  OpenRecording analysedWith(Settings other, DoubleConsumer progress) {
    return new OpenRecording(
        file, sound, warnings, waveform, features, features.analyse(other, progress), other);
  }

  double seconds() {
    return sound.seconds();
  }
}
