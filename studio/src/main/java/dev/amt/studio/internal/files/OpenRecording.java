package dev.amt.studio.internal.files;

import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileProblem;
import dev.amt.io.ProgressStages;
import dev.amt.io.project.RecordingLink;
import dev.amt.studio.internal.plot.PitchMap;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.synth.StoredSound;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;

/**
 * A recording, decoded and ready to be drawn.
 *
 * @param warnings what was wrong with the file
 */
public record OpenRecording(
    RecordingLink link,
    StoredSound sound,
    List<FileProblem> warnings,
    FloatBuffer waveform,
    SoundFeatures features,
    PitchMap spectrogram)
    implements AutoCloseable {

  public static OpenRecording open(Path file, OptionalInt channel, DoubleConsumer progress) {
    ProgressStages stages = new ProgressStages(progress);
    List<FileProblem> warnings = new ArrayList<>();
    Excerpt whole = new Excerpt(0, Double.POSITIVE_INFINITY, channel);
    StoredSound sound;
    try (AudioSource audio = AudioSource.open(file, whole, warnings::add, stages.next(0.3))) {
      sound = StoredSound.of(audio);
    }
    try {
      SoundFeatures features = new SoundFeatures(sound);
      return new OpenRecording(
          RecordingLink.to(file),
          sound,
          warnings,
          features.waveform(4096, stages.next(0.05)),
          features,
          features.spectrogram(stages.next(0.65)));
    } catch (RuntimeException | OutOfMemoryError e) {
      sound.close();
      throw e;
    }
  }

  @Override
  public void close() {
    sound.close();
  }
}
