package dev.amt.studio.internal.roll;

import dev.amt.engine.Beat;
import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.BeatGrid;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.PartSpan;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.sound.DocumentPlayer;
import dev.amt.synth.Synth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  /** The grids that there are. */
  public static final List<Integer> LINES_PER_BEAT = List.of(1, 2, 3, 4, 6, 8);

  private final EditHistory history;
  private final Navigation navigation;
  private Suggestions suggestions = Suggestions.NONE;
  private Part part;
  private Part pitchedPart;
  private Snap snap = Snap.ATTACKS;
  private int linesPerBeat = 4;
  private boolean showsFaint = true;
  private List<Beat> countedBeats = List.of();
  private int[] barsBefore = {0};

  public Workspace(Document document, Synth synth, Consumer<Throwable> onFailure) {
    history = new EditHistory(document);
    navigation =
        new Navigation(history::document, new DocumentPlayer(history::document, synth, onFailure));
    part = leadingPart(document);
    pitchedPart = part == Part.DRUMS ? Part.ACCOMPANIMENT : part;
  }

  private static Part leadingPart(Document document) {
    return document.isKitAlone()
        ? Part.DRUMS
        : document.notes().count(Part.MELODY) > 0 ? Part.MELODY : Part.ACCOMPANIMENT;
  }

  /**
   * Lights the part that it would open with, as is due when the recording is heard as something
   * else.
   */
  public void lightLeadingPart() {
    setPart(leadingPart(document()));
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

  /** The lit part: new notes go into it, and the network's help is for it. */
  public Part part() {
    return part;
  }

  /**
   * The part that the network gave the lit part's notes to. One instrument is the accompaniment.
   */
  public Part heardPart() {
    return document().rest().hasParts() || part == Part.DRUMS ? part : Part.ACCOMPANIMENT;
  }

  /** The parts that the mouse can take: the lit one, and those that can be heard. */
  Set<Part> reachable() {
    Set<Part> parts = player().transport().audible();
    parts.add(part);
    return parts;
  }

  /**
   * What the sensitivity and the range act on, unless that is the whole: in a band, the lit part of
   * the selected passage.
   */
  public Optional<PartSpan> passage() {
    return selection()
        .passage()
        .map(
            span ->
                new PartSpan(span, Optional.of(part).filter(any -> document().rest().hasParts())));
  }

  /** A part that is soloed is lit as well, and the keys in sight are fitted to what is heard. */
  public void toggleSolo(Part chosen) {
    player().transport().toggleSolo(chosen);
    setPart(player().transport().isSoloed(chosen) ? chosen : part);
    navigation.fitKeysToWhatIsHeard();
  }

  /** Lights a part, and brings it into sight. */
  public void workOn(Part chosen) {
    setPart(chosen);
    navigation.reveal(chosen);
  }

  public void setPart(Part chosen) {
    part = chosen;
    pitchedPart = chosen == Part.DRUMS ? pitchedPart : chosen;
  }

  /** The lit part, or the last one before the drums. */
  Part pitchedPart() {
    return pitchedPart;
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
  @SuppressWarnings("ReferenceEquality") // Comparing the beats would take as long as counting.
  int barsBefore(int beat) {
    List<Beat> beats = document().rest().beats();
    if (beats != countedBeats) {
      barsBefore = new int[beats.size() + 1];
      for (int at = 0; at < beats.size(); at++) {
        barsBefore[at + 1] = barsBefore[at] + (beats.get(at).downbeat() ? 1 : 0);
      }
    }
    countedBeats = beats;
    return barsBefore[beat];
  }

  public void setLinesPerBeat(int lines) {
    linesPerBeat = lines;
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

  /** The lit part's faint notes in a span, if they are shown. */
  public List<FaintNote> faint(TimeSpan span) {
    return showsFaint ? suggestions.faint(document(), heardPart(), span) : List.of();
  }

  /** Where a time lands, for a note on a key that looks so far for an attack. */
  public double snapped(double seconds, double reach, int pitch) {
    return switch (snap) {
      case ATTACKS -> suggestions.attackNear(seconds, reach, heardPart(), pitch).orElse(seconds);
      case GRID -> grid().nearest(seconds);
      case OFF -> seconds;
    };
  }

  /** Selects one note, and sounds it. New notes then go into its part. */
  public void touch(ProjectNote note) {
    history.select(Selection.of(List.of(note)));
    setPart(note.part());
    player().touch(List.of(note));
  }

  /** Runs a command, and sounds what it leaves selected. */
  public void applyAloud(String name, UnaryOperator<Draft> command) {
    applyAloud(name, selection().notes().size(), command, () -> {});
  }

  /** Likewise for a command on so many notes, with something to do once it has changed them. */
  public void applyAloud(String name, int notes, UnaryOperator<Draft> command, Runnable changed) {
    history.start(
        name,
        notes,
        command,
        () -> {
          player().touch(selection().notes());
          changed.run();
        });
  }

  /** The command that adds a note: as long as the rest of its chord, or else up to a beat. */
  public UnaryOperator<Draft> adding(Part into, int pitch, double onset) {
    double seconds =
        document().notes().startingIn(new TimeSpan(onset, onset).widened(0.05)).stream()
            .filter(other -> other.part() == into && into == Part.ACCOMPANIMENT)
            .mapToDouble(other -> other.note().durationSeconds())
            .min()
            .orElseGet(() -> untilTheNext(into, onset, grid().beatSeconds(onset)));
    return draft -> NoteEdits.add(draft, into, pitch, onset, seconds);
  }

  private double untilTheNext(Part in, double onset, double most) {
    return document().notes().startingIn(new TimeSpan(onset + 0.1, onset + most)).stream()
        .filter(next -> next.part() == in)
        .mapToDouble(next -> next.onset() - onset)
        .findFirst()
        .orElse(most);
  }
}
