package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.io.Excerpt;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.widgets.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What of a document is exported.
 *
 * @param word for the name of the file; empty for the whole
 * @param span the stretch of time, if not all of it
 */
record ExportScope(String word, Predicate<ProjectNote> includes, Optional<TimeSpan> span) {
  static final ExportScope WHOLE = new ExportScope("", note -> true, Optional.empty());

  /** The whole, the selection if there is one, and each part that is not the only one. */
  static List<ExportScope> of(Draft draft) {
    List<ExportScope> scopes = new ArrayList<>(List.of(WHOLE));
    Selection selection = draft.selection();
    if (!selection.isEmpty()) {
      TimeSpan extent = selection.extent().orElseThrow();
      TimeSpan dragged = selection.passage().orElse(extent);
      TimeSpan both =
          new TimeSpan(
              Math.min(extent.from(), dragged.from()),
              Math.nextUp(Math.max(extent.to(), dragged.to())));
      scopes.add(new ExportScope("selection", selection::contains, Optional.of(both)));
    }
    List<Part> parts =
        Part.BAND.stream().filter(part -> draft.document().notes().count(part) > 0).toList();
    for (Part part : parts.size() > 1 ? parts : List.<Part>of()) {
      scopes.add(new ExportScope(part.word(), note -> note.part() == part, Optional.empty()));
    }
    return scopes;
  }

  /** Notes keep their times and their parts. */
  Project cut(Document document) {
    Project project = document.toProject();
    Project chosen =
        project
            .withParts(document.hasParts())
            .withNotes(project.notes().stream().filter(includes).toList());
    // The pedal is the accompaniment's.
    boolean pedalled =
        chosen.notes().stream().anyMatch(note -> note.part() == Part.ACCOMPANIMENT)
            || word.isEmpty();
    Project played = pedalled ? chosen : chosen.withBacking(chosen.backing().withPedal(List.of()));
    return span.map(time -> excerpt(played, time)).orElse(played);
  }

  /** So that a new decoding of the exported project does not bring the rest back. */
  private static Project excerpt(Project project, TimeSpan time) {
    return project
        .within(time.from(), time.to())
        .withExcerpt(new Excerpt(Math.max(0, time.from()), time.to(), project.excerpt().channel()));
  }

  @Override
  public String toString() {
    return word.isEmpty() ? "Everything" : Style.word(word);
  }
}
