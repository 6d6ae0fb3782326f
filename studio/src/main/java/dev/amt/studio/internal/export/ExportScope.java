package dev.amt.studio.internal.export;

import dev.amt.engine.Performance;
import dev.amt.io.Excerpt;
import dev.amt.io.FileNames;
import dev.amt.io.project.Project;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.NoteIndex;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What of a document is exported.
 *
 * @param span the stretch of time, if not all of it
 * @param track the one track, if it is that
 * @param withParts whether each track gets a file of its own too; of a track, that it is one of
 *     those
 */
public record ExportScope(
    String name,
    Predicate<EditorNote> includes,
    Optional<TimeSpan> span,
    Optional<TrackId> track,
    boolean withParts) {
  static final ExportScope WHOLE =
      new ExportScope("Everything", note -> true, Optional.empty(), Optional.empty(), false);

  private static final ExportScope ALL_PARTS =
      new ExportScope(
          "Everything and all parts", note -> true, Optional.empty(), Optional.empty(), true);

  /** The whole, alone and with its parts, the selection if there is one, and the tracks. */
  static List<ExportScope> of(EditState state) {
    List<ExportScope> scopes = new ArrayList<>(List.of(WHOLE));
    Selection selection = state.selection();
    if (!selection.isEmpty()) {
      TimeSpan extent = selection.extent().orElseThrow();
      TimeSpan dragged = selection.passage().orElse(extent);
      double end = Math.nextUp(Math.max(extent.to(), dragged.to()));
      TimeSpan both = new TimeSpan(Math.min(extent.from(), dragged.from()), end);
      scopes.add(
          new ExportScope(
              "Selection", selection::contains, Optional.of(both), Optional.empty(), false));
    }
    List<ExportScope> tracks = tracks(state.document(), false);
    if (!tracks.isEmpty()) {
      scopes.add(1, ALL_PARTS);
    }
    scopes.addAll(tracks);
    return scopes;
  }

  /** Each track that has notes, unless it is the only one. */
  static List<ExportScope> tracks(Document document, boolean asParts) {
    List<ExportScope> scopes = new ArrayList<>();
    for (EditorTrack one : document.listedTracks()) {
      int count = document.notes().count(one.id());
      if (count > 0 && count < document.count(true) + document.count(false)) {
        scopes.add(
            new ExportScope(
                one.name(),
                note -> note.isOn(one.id()),
                Optional.empty(),
                Optional.of(one.id()),
                asParts));
      }
    }
    return scopes;
  }

  /** For the name of the file; empty for the whole. */
  String word() {
    return equals(WHOLE) || equals(ALL_PARTS) ? "" : FileNames.word(name);
  }

  /** Notes keep their times and their tracks. */
  Project cut(Document document) {
    Project chosen = keep(document, includes);
    if (span.isEmpty()) {
      return chosen;
    }
    // An excerpt, so that a new decoding of the exported project does not bring the rest back.
    double from = Math.max(0, span.get().from());
    Excerpt excerpt = new Excerpt(from, span.get().to(), chosen.excerpt().channel());
    Performance within = chosen.performance().within(from, excerpt.endSeconds());
    return chosen.withEdits(within, chosen.edits()).withExcerpt(excerpt);
  }

  /** The page of a track is a view of the whole: it has the same key, chords and bar numbers. */
  Score score(Document document, ScoreSettings page) {
    if (track.isEmpty()) {
      return Score.of(cut(document).playable(), page);
    }
    Performance whole = document.toProject().playable();
    Score part = withParts ? Score.of(whole, page).parts().get(name) : null;
    return part != null ? part : Score.of(whole, page.withTrack(name));
  }

  /** The score, and then those of its parts if they are wanted. */
  List<Score> scores(Document document, ScoreSettings page) {
    List<Score> all = new ArrayList<>(List.of(score(document, page)));
    if (withParts) {
      all.addAll(all.get(0).parts().values());
    }
    return all;
  }

  private static Project keep(Document document, Predicate<EditorNote> wanted) {
    return document
        .withNotes(NoteIndex.of(document.notes().all().stream().filter(wanted).toList()))
        .toProject();
  }
}
