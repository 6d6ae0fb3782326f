package dev.amt.studio.internal.document;

import dev.amt.engine.Beat;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import dev.amt.io.project.Project;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.util.List;
import java.util.Optional;

/** Bars, key, chords and sections as the score finds them, to be seen and mended. */
public final class TimelineGuesses {
  private TimelineGuesses() {}

  /** Finds what the project lacks, and keeps what it has. What is found is no edit. */
  public static Project complete(Project project) {
    Performance played = project.playable();
    Timeline known = played.timeline();
    boolean barred = known.tempoMap().filter(TempoMap::hasBars).isPresent();
    if ((barred
            && !known.chords().isEmpty()
            && !known.keys().isEmpty()
            && !known.sections().isEmpty())
        || played.isEmpty()
        || played.notes().size() + played.drums().size() > Score.MAX_NOTES) {
      return project;
    }
    Timeline found = scored(played, known);
    Timeline all =
        (barred ? known : withBars(known, found))
            .withKeys((known.keys().isEmpty() ? found : known).keys())
            .withChords((known.chords().isEmpty() ? found : known).chords())
            .withSections((known.sections().isEmpty() ? found : known).sections());
    return project.withEdits(project.performance().withTimeline(all), project.edits());
  }

  /** Takes the bars that were heard, if any, and else finds them from the notes. */
  public static Timeline barsAgain(Document document, Optional<TempoMap> heard) {
    Timeline old = document.timeline();
    return heard
        .map(old::withTempoMap)
        .orElseGet(() -> withBars(old, scored(document.toProject().playable(), Timeline.EMPTY)));
  }

  /** Finds the chords of the notes, on the beats and in the key as they now are. */
  public static Timeline chordsAgain(Document document) {
    Timeline bare = document.timeline().withChords(List.of());
    return bare.withChords(scored(document.toProject().playable(), bare).chords());
  }

  /**
   * Finds the form of the notes, in the bars as they now are. If they show none, the old one stays.
   */
  public static Timeline sectionsAgain(Document document) {
    List<Section> found =
        scored(document.toProject().playable(), document.timeline().withSections(List.of()))
            .sections();
    return found.isEmpty() ? document.timeline() : document.timeline().withSections(found);
  }

  private static Timeline scored(Performance played, Timeline given) {
    return Score.of(played.withTimeline(given), ScoreSettings.defaults()).performance().timeline();
  }

  /** As single beats, which can be dragged and are stored as they are. */
  private static Timeline withBars(Timeline timeline, Timeline found) {
    TempoMap map = found.tempoMap().orElseThrow();
    List<Beat> beats = map.beats(map.firstBeat(), map.lastBeat());
    return beats.isEmpty()
        ? timeline
        : timeline.withTempoMap(TempoMap.of(beats, map.timeSignature()));
  }
}
