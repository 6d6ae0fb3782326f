package dev.amt.studio.internal.roll;

import dev.amt.engine.Beat;
import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.BeatGrid;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.sound.DocumentPlayer;
import dev.amt.synth.Synth;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A document that is being edited, and the tools as the user has set them. */
public final class Workspace {
  /** What a note that is added or dragged lands on. */
  public enum Snap {
    ATTACKS,
    GRID,
    OFF
  }

  /** A new note looks at least this far for its attack. */
  public static final double ATTACK_REACH_SECONDS = 0.1;

  private static final List<Integer> LINES_PER_BEAT = List.of(1, 2, 3, 4, 6, 8);

  private final EditHistory history;
  private final Navigation navigation;
  private Suggestions suggestions = Suggestions.NONE;
  private Part part;
  private Snap snap = Snap.ATTACKS;
  private int linesPerBeat = 4;
  private boolean showsFaint = true;
  private List<Beat> countedBeats = List.of();
  private int[] barsBefore = {0};

  public Workspace(Document document, Synth synth, Consumer<Throwable> onFailure) {
    history = new EditHistory(document);
    navigation =
        new Navigation(history::document, new DocumentPlayer(history::document, synth, onFailure));
    part = document.hasParts() ? Part.MELODY : Part.ACCOMPANIMENT;
  }

  public EditHistory history() {
    return history;
  }

  public Document document() {
    return history.document();
  }

  public Selection selection() {
    return history.selection();
  }

  public Navigation navigation() {
    return navigation;
  }

  public DocumentPlayer player() {
    return navigation.player();
  }

  public Suggestions suggestions() {
    return suggestions;
  }

  public void setSuggestions(Suggestions found) {
    suggestions = found;
  }

  /** The part that new notes go into. */
  public Part part() {
    return part;
  }

  public void setPart(Part chosen) {
    part = chosen;
  }

  public Snap snap() {
    return snap;
  }

  public void setSnap(Snap chosen) {
    snap = chosen;
  }

  public BeatGrid grid() {
    return new BeatGrid(document().rest().beats(), linesPerBeat);
  }

  /** How many bars start before the beat of an index. They are counted once for each edit. */
  int barsBefore(int beat) {
    List<Beat> beats = document().rest().beats();
    if (!beats.equals(countedBeats)) {
      barsBefore = new int[beats.size() + 1];
      for (int at = 0; at < beats.size(); at++) {
        barsBefore[at + 1] = barsBefore[at] + (beats.get(at).downbeat() ? 1 : 0);
      }
    }
    countedBeats = beats;
    return barsBefore[beat];
  }

  /** Takes the next finer (1) or coarser (-1) grid. */
  public void stepGrid(int step) {
    int at = LINES_PER_BEAT.indexOf(linesPerBeat) + step;
    linesPerBeat = LINES_PER_BEAT.get(Math.max(0, Math.min(LINES_PER_BEAT.size() - 1, at)));
  }

  public boolean showsFaint() {
    return showsFaint;
  }

  public void setShowsFaint(boolean shown) {
    showsFaint = shown;
  }

  /** The faint notes of a span, if they are shown. */
  public List<ProjectNote> faint(TimeSpan span) {
    return showsFaint ? suggestions.faint(document(), span) : List.of();
  }

  /** Where a time lands, for a note on a key that looks so far for an attack. */
  public double snapped(double seconds, double reach, int pitch) {
    return switch (snap) {
      case ATTACKS -> suggestions.attackNear(seconds, reach, pitch).orElse(seconds);
      case GRID -> grid().nearest(seconds);
      case OFF -> seconds;
    };
  }

  /** Selects one note, and sounds it. New notes then go into its part. */
  public void touch(ProjectNote note) {
    history.select(Selection.of(List.of(note)));
    part = note.part();
    player().touch(List.of(note));
  }

  /** Runs a command, and sounds what it leaves selected. */
  public void applyAloud(String name, UnaryOperator<Draft> command) {
    if (history.apply(name, command)) {
      player().touch(selection().notes());
    }
  }

  /** The command that adds a note: as long as others that start with it, or else a beat. */
  public UnaryOperator<Draft> adding(Part into, int pitch, double onset) {
    double seconds =
        document().notes().startingIn(new TimeSpan(onset, onset).widened(0.05)).stream()
            .filter(other -> other.part() == into)
            .mapToDouble(other -> other.note().durationSeconds())
            .min()
            .orElseGet(() -> grid().beatSeconds(onset));
    return draft -> NoteEdits.add(draft, into, pitch, onset, seconds);
  }
}
