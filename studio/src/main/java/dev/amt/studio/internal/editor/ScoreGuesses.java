package dev.amt.studio.internal.editor;

import dev.amt.engine.Beat;
import dev.amt.io.project.Project;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.document.Document;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Bars, key and chords as the score finds them, put into a project to be seen and mended. */
final class ScoreGuesses {
  private ScoreGuesses() {}

  /** Finds what the project lacks, and keeps what it has. */
  static Project complete(Project project) {
    boolean lacksNothing =
        !project.beats().isEmpty()
            && !project.chords().isEmpty()
            && project.key().isPresent()
            && project.timeSignature().isPresent();
    if (lacksNothing || project.notes().isEmpty() || project.notes().size() > Score.MAX_NOTES) {
      return project;
    }
    Score score = score(project);
    return project
        .withBeats(project.beats().isEmpty() ? beats(score) : project.beats())
        .withChords(project.chords().isEmpty() ? score.chords() : project.chords())
        .withKey(project.key().orElse(score.key()))
        .withTimeSignature(project.timeSignature().orElse(score.timeSignature()));
  }

  /** Finds the beats and the metre again, from the notes unless some beats were heard. */
  static Project barsAgain(Document document, List<Beat> heard) {
    Project bare =
        Project.of(document.toProject().performance().withBeats(heard), document.rest().settings());
    Score score = score(bare);
    return document
        .rest()
        .withBeats(heard.isEmpty() ? beats(score) : heard)
        .withTimeSignature(score.timeSignature());
  }

  /** Finds the chords of the notes, on the beats and in the key as they now are. */
  static Project chordsAgain(Document document) {
    return document.rest().withChords(score(document.toProject().withChords(List.of())).chords());
  }

  private static Score score(Project project) {
    return Score.of(project.performance(), ScoreSettings.defaults());
  }

  private static List<Beat> beats(Score score) {
    Set<Double> downbeats = new HashSet<>(score.downbeats());
    return score.beats().stream()
        .filter(seconds -> seconds > -0.05)
        .map(seconds -> new Beat(Math.max(0, seconds), downbeats.contains(seconds)))
        .toList();
  }
}
