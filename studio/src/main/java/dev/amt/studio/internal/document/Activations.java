package dev.amt.studio.internal.document;

import dev.amt.engine.Analysis;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.salience.SpectrogramStream;
import dev.amt.io.project.ProjectNote;

/** What a method heard at each moment, from 0 to 1, on the keys that the settings play. */
public interface Activations {
  /** The time from one moment to the next. */
  double STEP_SECONDS = SpectrogramStream.FRAME_SECONDS;

  /** The evidence that a key of a part sounds. */
  double salience(Part part, double seconds, int pitch);

  /** The evidence that a note starts on it, or that its drum is hit. */
  double attack(Part part, double seconds, int pitch);

  static Activations of(Analysis analysis, Settings settings) {
    return new Activations() {
      @Override
      public double salience(Part part, double seconds, int pitch) {
        return analysis.salience(part, seconds, pitch - settings.transpose());
      }

      @Override
      public double attack(Part part, double seconds, int pitch) {
        return analysis.attack(
            part, seconds, part == Part.DRUMS ? pitch : pitch - settings.transpose());
      }
    };
  }

  /** The strongest attack on a note's key within three steps of its onset. */
  default double attackOf(ProjectNote note) {
    double most = 0;
    for (int step = -3; step <= 3; step++) {
      most = Math.max(most, attack(note.part(), note.onset() + step * STEP_SECONDS, note.pitch()));
    }
    return most;
  }
}
