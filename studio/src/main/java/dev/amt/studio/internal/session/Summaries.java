package dev.amt.studio.internal.session;

import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.io.Excerpt;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.KeySpelling;
import dev.amt.studio.internal.document.TrackSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lines of text about a document and its selection. */
public final class Summaries {
  private static final String DOT = "  ·  ";

  private Summaries() {}

  public static String of(Document document) {
    List<String> facts = new ArrayList<>();
    boolean pitched = !document.isKitAlone();
    if (pitched) {
      facts.add(Labels.count(document.count(false), "note"));
    }
    if (document.count(true) > 0) {
      facts.add(Labels.count(document.count(true), "hit"));
    }
    Excerpt excerpt = document.rest().excerpt();
    if (isExcerpt(document)) {
      double end = Math.min(excerpt.endSeconds(), document.rest().performance().durationSeconds());
      facts.add(
          "excerpt " + Labels.clock(excerpt.startSeconds(), 1) + " to " + Labels.clock(end, 1));
    }
    Timeline timeline = document.timeline();
    timeline.key().filter(key -> pitched).ifPresent(key -> facts.add(key.toString()));
    timeline.timeSignature().ifPresent(signature -> facts.add(signature.toString()));
    timeline.tempoMap().ifPresent(map -> facts.add(Math.round(map.bpm()) + " BPM"));
    if (pitched) {
      facts.add("A = " + Math.round(document.rest().performance().tuningHz()) + " Hz");
    }
    return String.join(DOT, facts);
  }

  private static boolean isExcerpt(Document document) {
    Excerpt excerpt = document.rest().excerpt();
    return excerpt.startSeconds() > 0 || Double.isFinite(excerpt.endSeconds());
  }

  /** What the sensitivity and the range act on, such as "Bass, 0:02.0–0:06.5". */
  public static String scope(Workspace workspace) {
    Document document = workspace.document();
    if (workspace.passage().isEmpty()) {
      return isExcerpt(document) ? "the whole excerpt" : "the whole recording";
    }
    TrackSpan where = workspace.passage().get();
    return where.track().map(id -> document.track(id).name() + ", ").orElse("")
        + Labels.clock(where.span().from(), 1)
        + "–"
        + Labels.clock(where.span().to(), 1);
  }

  public static String status(Workspace workspace) {
    List<EditorNote> selected = workspace.selection().notes();
    if (selected.isEmpty()) {
      return "Double-click to add a note, click a faint one to take it, N for a doubtful one, Space to play, F1 for all keys";
    }
    if (selected.size() > 1) {
      return selected.size() + " selected";
    }
    EditorNote one = selected.get(0);
    List<String> facts = new ArrayList<>();
    facts.add(
        one.isDrum()
            ? DrumRows.name(one.pitch())
            : KeySpelling.of(workspace.document(), one.pitch(), one.onset()));
    facts.add(workspace.document().track(one.track()).name());
    facts.add("at " + Labels.clock(one.onset(), 2));
    if (!one.isDrum()) {
      facts.add(String.format(Locale.ROOT, "%.2f s", one.note().durationSeconds()));
    }
    facts.add("velocity " + one.velocity());
    double confidence = one.note().confidence();
    facts.add(
        one.edited()
            ? "edited"
            : confidence < 1 ? Math.round(100 * confidence) + " % sure" : "as heard");
    return String.join(DOT, facts);
  }

  public static String range(Settings settings) {
    return Pitches.name(settings.lowestPitch()) + "-" + Pitches.name(settings.highestPitch());
  }
}
