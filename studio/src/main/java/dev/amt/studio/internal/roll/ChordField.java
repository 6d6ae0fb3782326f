package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.BeatGrid;
import dev.amt.studio.internal.plot.Viewport;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The field in which a chord is retyped, in its place in the roll. */
final class ChordField extends JTextField {
  private static final long serialVersionUID = 1L;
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
    setToolTipText("C, F#m7, Bbmaj7/D or N.C.; nothing for no change of chord");
    setVisible(false);
    addActionListener(event -> commit());
    registerKeyboardAction(event -> close(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_FOCUSED);
  }

  /** Opens on the beat at or before a time. */
  void open(double near) {
    BeatGrid grid = workspace.grid();
    int beat = grid.beatBefore(near + layout.get().duration(RollGestures.DRAG_PIXELS));
    seconds = beat < 0 ? near : grid.beats().get(beat).seconds();
    if (!layout.get().visible().contains(seconds)) {
      workspace.navigation().scrollTo(seconds);
    }
    Viewport lane = layout.get().of(RollLayout.Lane.CHORDS);
    int left = Math.min(layout.get().x(seconds), lane.right() - WIDTH_PIXELS);
    setBounds(left, lane.top() - 3, WIDTH_PIXELS, lane.height() + 6);
    setText(
        BarEdits.chordAt(workspace.document().rest(), seconds)
            .map(change -> change.chord().toString())
            .orElse(""));
    setVisible(true);
    selectAll();
    // Later, or the letter of the key that opened it would be typed into it.
    SwingUtilities.invokeLater(this::requestFocusInWindow);
  }

  /** Takes what was typed, if the field is open. It stays open if that is no chord. */
  void commit() {
    try {
      if (isVisible()) {
        workspace
            .history()
            .apply(
                "Chord",
                draft -> draft.withRest(rest -> BarEdits.setChord(rest, seconds, getText())));
        close();
      }
    } catch (IllegalArgumentException e) {
      onFailure.accept(e);
      selectAll();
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
