package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.io.Excerpt;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.PartSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lines of text about a document and its selection. */
final class Summaries {
  private static final String DOT = "  ·  ";

  private Summaries() {}

  static String of(Document document) {
    List<String> facts = new ArrayList<>();
    boolean pitched = !document.isKitAlone();
    if (pitched) {
      facts.add(
          Labels.count(Part.PITCHED.stream().mapToInt(document.notes()::count).sum(), "note"));
    }
    if (document.notes().count(Part.DRUMS) > 0) {
      facts.add(Labels.count(document.notes().count(Part.DRUMS), "hit"));
    }
    Project rest = document.rest();
    if (isExcerpt(document)) {
      facts.add(
          "excerpt "
              + Labels.clock(rest.excerpt().startSeconds(), 1)
              + " to "
              + Labels.clock(
                  Math.min(rest.excerpt().endSeconds(), rest.backing().durationSeconds()), 1));
    }
    rest.key().filter(key -> pitched).ifPresent(key -> facts.add(key.toString()));
    rest.timeSignature().ifPresent(signature -> facts.add(signature.toString()));
    if (rest.beats().size() > 1) {
      facts.add(Math.round(BarEdits.tempo(rest.beats())) + " BPM");
    }
    if (pitched) {
      facts.add("A = " + Math.round(rest.backing().tuningHz()) + " Hz");
    }
    return String.join(DOT, facts);
  }

  private static boolean isExcerpt(Document document) {
    Excerpt excerpt = document.rest().excerpt();
    return excerpt.startSeconds() > 0 || Double.isFinite(excerpt.endSeconds());
  }

  /** What the settings act on while no passage is selected. */
  static String whole(Document document) {
    return isExcerpt(document) ? "whole excerpt" : "whole recording";
  }

  static String status(Workspace workspace) {
    List<ProjectNote> selected = workspace.selection().notes();
    if (selected.isEmpty()) {
      return "Double-click to add a note, click a faint one to take it, N for a doubtful one, Space to play";
    }
    if (selected.size() > 1) {
      return selected.size() + " selected";
    }
    ProjectNote one = selected.get(0);
    List<String> facts = new ArrayList<>();
    facts.add(one.isDrum() ? DrumRows.name(one.pitch()) : Pitches.name(one.pitch()));
    if (workspace.document().hasParts()) {
      facts.add(one.part().word());
    }
    facts.add("at " + Labels.clock(one.onset(), 2));
    if (!one.isDrum()) {
      facts.add(String.format(Locale.ROOT, "%.2f s", one.note().durationSeconds()));
    }
    facts.add("velocity " + one.note().velocity());
    facts.add(one.edited() ? "edited" : "as heard");
    return String.join(DOT, facts);
  }

  /** Such as "bass, 0:02.0–0:06.5". */
  static String passage(PartSpan where) {
    return where.part().map(part -> part.word() + ", ").orElse("of ")
        + Labels.clock(where.span().from(), 1)
        + "–"
        + Labels.clock(where.span().to(), 1);
  }

  static String range(Settings settings) {
    return Pitches.name(settings.lowestPitch()) + "-" + Pitches.name(settings.highestPitch());
  }
}
