package dev.amt.studio.internal.document;

import dev.amt.engine.BendMode;
import dev.amt.engine.Settings;
import dev.amt.io.ProgressStages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

/**
 * Every note that the activations may hold, whatever the document's sensitivity and edits: the
 * source of faint notes, and of the attacks that notes snap to.
 */
public record Suggestions(NoteIndex candidates) {
  public static final Suggestions NONE = new Suggestions(NoteIndex.EMPTY);

  /**
   * Drums hear one another, so the highest sensitivity gives a hit at most strokes of the others.
   */
  private static final double LEAST_HIT_CONFIDENCE = 0.15;

  /** A candidate this near to the start of an edited note is that note before it was moved. */
  private static final double MOVED_SECONDS = 0.15;

  /** Decodes the activations twice, and reads them once more for each monophonic track. */
  public static Suggestions of(
      Document document, Activations activations, DoubleConsumer progress) {
    ProgressStages stages = new ProgressStages(progress);
    Settings settings = document.settings();
    List<EditorTrack> monophonic = new ArrayList<>(document.tracks());
    monophonic.removeIf(one -> document.monophonicReach(one.id()) == 0);
    monophonic.removeIf(one -> !document.source(one.id()).equals(one.id()));
    Settings usual = settings.withSensitivity(Settings.defaults().sensitivity());
    Settings measuring = monophonic.isEmpty() ? usual : usual.withBendMode(BendMode.ON);
    List<EditorNote> heard =
        Redecoding.notesOf(activations.decode(measuring, TimeSpan.ALL, stages.next(0.4)), document);
    List<EditorNote> most =
        Redecoding.notesOf(
            activations.decode(settings.withSensitivity(1), TimeSpan.ALL, stages.next(0.4)),
            document);
    most.removeIf(note -> note.isDrum() && note.note().confidence() < LEAST_HIT_CONFIDENCE);
    boolean bent =
        document.soloist().isEmpty() ? settings.bendMode() != BendMode.OFF : settings.bends();
    NoteIndex all =
        withNew(
            NoteIndex.of(bent ? heard : heard.stream().map(EditorNote::withoutBends).toList()),
            most);
    for (EditorTrack track : monophonic) {
      List<EditorNote> own = heard.stream().filter(note -> note.isOn(track.id())).toList();
      MonophonicAlternatives others = new MonophonicAlternatives(document, track, own, activations);
      NoteIndex known = withNew(all, others.neighbours());
      List<EditorNote> weak = others.weakAttacks(stages.next(0.2 / monophonic.size()));
      weak.removeIf(
          one ->
              known.startingIn(TimeSpan.around(one.onset(), EditorNote.SAME_SECONDS)).stream()
                  .anyMatch(other -> document.areRivals(other, one)));
      all = withNew(known, weak);
    }
    return new Suggestions(all);
  }

  private static NoteIndex withNew(NoteIndex known, List<EditorNote> notes) {
    return known.change(
        List.of(), notes.stream().filter(note -> known.twin(note).isEmpty()).toList());
  }

  /** The candidates of a track in a span that the document has no note for. */
  public List<FaintNote> faint(Document document, TrackId track, TimeSpan span) {
    List<EditorNote> found = candidates.during(span);
    found.removeIf(note -> !note.isOn(track));
    if (found.isEmpty()) {
      return List.of();
    }

    List<EditorNote> present =
        document
            .notes()
            .during(new TimeSpan(found.get(0).onset(), span.to()).widened(MOVED_SECONDS));
    // The user may have shared a soloist's notes among tracks.
    boolean shared = document.soloist().equals(Optional.of(track));
    present.removeIf(note -> shared ? note.isDrum() : !note.isOn(track));
    // Both lists are in order, so one sweep does: a look-up for each would slow a repaint down.
    List<FaintNote> faint = new ArrayList<>();
    List<EditorNote> near = new ArrayList<>();
    int next = 0;
    for (EditorNote candidate : found) {
      for (;
          next < present.size() && present.get(next).onset() < candidate.onset() + MOVED_SECONDS;
          next++) {
        near.add(present.get(next));
      }
      near.removeIf(note -> note.offset() + MOVED_SECONDS < candidate.onset());
      kind(document, candidate, near).ifPresent(kind -> faint.add(new FaintNote(candidate, kind)));
    }
    return faint;
  }

  private static Optional<FaintNote.Kind> kind(
      Document document, EditorNote candidate, List<EditorNote> near) {
    FaintNote.Kind kind = FaintNote.Kind.MISSING;
    for (EditorNote note : near) {
      boolean samePitch = note.row() == candidate.row();
      boolean moved =
          note.edited()
              && !note.isDrum()
              && Math.abs(note.onset() - candidate.onset()) < MOVED_SECONDS;
      if (samePitch
          && (moved
              || note.startsWith(candidate)
              || (!note.isOn(candidate.track()) && note.covers(candidate)))) {
        return Optional.empty();
      }
      if (note.covers(candidate) && document.areRivals(note, candidate)) {
        kind = samePitch ? FaintNote.Kind.SPLIT : FaintNote.Kind.OTHER_PITCH;
      }
    }
    return Optional.of(kind);
  }

  /**
   * The nearest attack within reach of a time: on this track and at this pitch, if there is one.
   */
  public OptionalDouble attackNear(double seconds, double reach, TrackId track, int pitch) {
    return candidates.startingIn(TimeSpan.around(seconds, reach)).stream()
        .sorted(
            Comparator.comparing((EditorNote note) -> !note.isOn(track))
                .thenComparing(note -> note.pitch() != pitch)
                .thenComparingDouble(note -> Math.abs(note.onset() - seconds)))
        .mapToDouble(EditorNote::onset)
        .findFirst();
  }

  /**
   * The track's next unedited note in the order of confidence, forward (1) or back (-1) and round
   * the end. The least sure comes first.
   */
  public Optional<EditorNote> nextDoubt(
      Document document, TrackId track, Optional<EditorNote> last, int step) {
    Comparator<EditorNote> rising =
        Comparator.comparingDouble(this::confidence).thenComparing(EditorNote.BY_ONSET);
    Comparator<EditorNote> order = step > 0 ? rising : rising.reversed();
    List<EditorNote> open = document.notes().all();
    open.removeIf(note -> !note.isOn(track) || note.edited() || confidence(note) == 1);
    return last.filter(note -> note.isOn(track))
        .flatMap(from -> open.stream().filter(note -> order.compare(note, from) > 0).min(order))
        .or(() -> open.stream().min(order));
  }

  /** Projects before version 3 kept no confidence, so their notes have that of their candidates. */
  private double confidence(EditorNote note) {
    return (note.note().confidence() < 1 ? note : candidates.twin(note).orElse(note))
        .note()
        .confidence();
  }
}
