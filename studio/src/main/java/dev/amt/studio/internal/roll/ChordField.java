package dev.amt.studio.internal.roll;

import dev.amt.engine.ChordChange;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.SnapGrid;
import dev.amt.studio.internal.document.TimeSearch;
import dev.amt.studio.internal.plot.Viewport;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The field in which a chord is retyped, in its place in the piano roll. */
final class ChordField extends JTextField {
  private static final int WIDTH_PIXELS = 96;

  private final Workspace workspace;
  private final Supplier<RollLayout> layout;
  private final Consumer<Throwable> onFailure;
  private double seconds;

  ChordField(Workspace workspace, Supplier<RollLayout> layout, Consumer<Throwable> onFailure) {
    this.workspace = workspace;
    this.layout = layout;
    this.onFailure = onFailure;
    setName("Chord");
    setToolTipText("C, F#m7, Bbmaj7/D or N.C.; nothing for no change. Tab goes to the next beat");
    setVisible(false);
    addActionListener(event -> commit());
    registerKeyboardAction(event -> close(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_FOCUSED);
    setFocusTraversalKeysEnabled(false);
    registerKeyboardAction(event -> stepOn(1), KeyStroke.getKeyStroke("TAB"), WHEN_FOCUSED);
    registerKeyboardAction(event -> stepOn(-1), KeyStroke.getKeyStroke("shift TAB"), WHEN_FOCUSED);
  }

  /** Takes what was typed, and opens on the next beat (1) or the one before (-1). */
  private void stepOn(int beats) {
    if (take()) {
      SnapGrid grid = workspace.grid();
      double next = grid.step(seconds, beats * grid.linesPerBeat());
      openAt(Math.max(0, Math.min(workspace.navigation().end(), next)));
    }
  }

  /** Opens on the last beat or chord up to a time: a chord may have lost its beat. */
  void open(double near) {
    Document document = workspace.document();
    double reach = near + layout.get().duration(RollGestures.DRAG_PIXELS);
    double beat = document.bars().secondsAt(Math.floor(document.bars().beatAt(reach)));
    Optional<ChordChange> chord =
        TimeSearch.last(document.timeline().chords(), ChordChange::seconds, reach);
    openAt(Math.max(beat, chord.map(ChordChange::seconds).orElse(0.0)));
  }

  private void openAt(double time) {
    seconds = time;
    if (!layout.get().visible().contains(seconds)) {
      workspace.navigation().scrollTo(seconds);
    }
    Viewport lane = layout.get().of(Lane.CHORDS);
    int left = Math.min(layout.get().x(seconds), lane.right() - WIDTH_PIXELS);
    setBounds(left, lane.top() - 3, WIDTH_PIXELS, lane.height() + 6);
    setText(
        BarEdits.chordAt(workspace.document().timeline(), seconds)
            .map(change -> change.chord().toString())
            .orElse(""));
    setVisible(true);
    selectAll();
    // Later, or the letter of the key that opened it would be typed into it.
    SwingUtilities.invokeLater(this::requestFocusInWindow);
  }

  /** Takes what was typed, if the field is open. It stays open if that is no chord. */
  void commit() {
    if (isVisible() && take()) {
      close();
    }
  }

  private boolean take() {
    try {
      workspace.editTimeline("Chord", timeline -> BarEdits.setChord(timeline, seconds, getText()));
      return true;
    } catch (IllegalArgumentException e) {
      onFailure.accept(e);
      selectAll();
      return false;
    }
  }

  void close() {
    if (isVisible()) {
      getParent().requestFocusInWindow();
      setVisible(false);
    }
  }

  /** No letter that is typed here may also be a shortcut of the menus. */
  @Override
  protected boolean processKeyBinding(
      KeyStroke key, KeyEvent event, int condition, boolean pressed) {
    super.processKeyBinding(key, event, condition, pressed);
    return true;
  }
}
