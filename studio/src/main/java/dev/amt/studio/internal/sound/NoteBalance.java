package dev.amt.studio.internal.sound;

import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.StoredSound;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** How much to amplify the synthesizer, so that the notes are as loud as the recording. */
final class NoteBalance {
  private static final double TRIAL_SECONDS = 8;

  private NoteBalance() {}

  /** Judged from a few seconds at the middle note; 1 if there are no notes. */
  static double of(Document document, StoredSound sound, Synth synth, DoubleConsumer progress)
      throws IOException {
    List<ProjectNote> all = document.notes().all();
    if (all.isEmpty()) {
      return 1;
    }
    double middle = all.get(all.size() / 2).onset();
    TimeSpan trial =
        new TimeSpan(middle, middle).widened(TRIAL_SECONDS / 2).within(sound.seconds());
    Project notes = document.rest().withNotes(document.notes().startingIn(trial));
    try (StoredSound excerpt = Excerpts.of(sound, trial, progress);
        Resynthesis both =
            Resynthesis.render(excerpt, Excerpts.of(notes, trial), synth, progress)) {
      return both.gain() / both.sourceGain();
    }
  }
}
