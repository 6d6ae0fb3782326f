package dev.amt.studio.internal.document;

import dev.amt.engine.Syllable;
import dev.amt.engine.Timeline;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** A document and what is selected in it: what a command takes, and gives. */
public record EditState(Document document, Selection selection) {
  public EditState select(Selection other) {
    return new EditState(document, other);
  }

  /** Changes the bars, the key or the chords. */
  public EditState withTimeline(UnaryOperator<Timeline> change) {
    return new EditState(document.with(change.apply(document.timeline())), selection);
  }

  /** Changes what is not a note. */
  public EditState withDocument(UnaryOperator<Document> change) {
    return new EditState(change.apply(document), selection);
  }

  /** Gives some notes other syllables. Those that were selected stay so. */
  EditState sing(List<EditorNote> notes, List<Syllable> sung) {
    IdentityHashMap<EditorNote, EditorNote> changed = new IdentityHashMap<>();
    for (int at = 0; at < notes.size(); at++) {
      if (!notes.get(at).lyric().equals(sung.get(at))) {
        changed.put(notes.get(at), notes.get(at).singing(sung.get(at)));
      }
    }
    List<EditorNote> selected =
        selection.notes().stream().map(note -> changed.getOrDefault(note, note)).toList();
    return new EditState(
        document.withWords(List.copyOf(changed.keySet()), List.copyOf(changed.values())),
        selection.withNotes(selected));
  }

  /** Replaces the track of an id. */
  public EditState with(EditorTrack track) {
    return new EditState(document.with(track), selection);
  }

  /**
   * Replaces each selected note. One that comes back equal stays as it was, and so does a passage
   * in which none moves.
   */
  EditState map(UnaryOperator<EditorNote> change) {

    List<EditorNote> out = new ArrayList<>();
    List<EditorNote> in = new ArrayList<>();
    List<EditorNote> selected = new ArrayList<>();
    boolean inPlace = true;
    for (EditorNote old : selection.notes()) {
      EditorNote changed = change.apply(old);
      // An edited note is certain, which alone is no change.
      boolean same =
          changed.isOn(old.track())
              && changed.pitch() == old.pitch()
              && changed.onset() == old.onset()
              && changed.offset() == old.offset()
              && changed.velocity() == old.velocity();
      if (!same) {
        out.add(old);
        in.add(changed);
      }
      selected.add(same ? old : changed);
      inPlace &= changed.onset() == old.onset();
    }
    return out.isEmpty()
        ? this
        : new EditState(
            changed(out, in), inPlace ? selection.withNotes(selected) : Selection.of(selected));
  }

  /** Replaces some notes with others, which are then the selection. */
  EditState replace(List<EditorNote> out, List<EditorNote> in) {
    return out.isEmpty() && in.isEmpty() ? this : new EditState(changed(out, in), Selection.of(in));
  }

  /** What was heard and is replaced, and all that is deleted, must not be heard again. */
  private Document changed(List<EditorNote> out, List<EditorNote> in) {
    List<EditorNote> erased = new ArrayList<>(out.size());
    for (EditorNote note : out) {
      if (in.isEmpty() || !note.edited()) {
        erased.add(note.withoutBends());
      }
    }
    return document.withNotes(
        document.notes().change(out, in), document.erased().change(List.of(), erased));
  }
}
