package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.PitchMap;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * The notes over the spectrogram, under the bars and the chords, to be edited with the mouse.
 * Another view can take the place of the notes.
 */
public final class PianoRoll extends JComponent {
  private static final double WHEEL_ZOOM = 1.25;
  private static final int WHEEL_SEMITONES = 2;

  /** It opens with rows that are at least this tall, so that their notes can show their names. */
  private static final double FIRST_ROW_PIXELS = 9;

  /** Likewise a second is at least this wide, for the syllables. */
  private static final double FIRST_SECOND_PIXELS = 100;

  private final Workspace workspace;
  private final SpectrogramBackdrop backdrop;
  private final RollGestures gestures;
  private final ChordField chordField;
  private final SectionField sectionField;
  private final WordField wordField;
  private final List<LaneField> fields;
  private final DistantNotes distant;
  private final PlotPicture picture;
  private final Mouse mouse;
  private Function<Lane, JPopupMenu> menus = lane -> new JPopupMenu();
  private @Nullable PlotRow plot;
  private @Nullable Rectangle band;
  private List<Object> shown = List.of();

  public PianoRoll(Workspace workspace, Consumer<Throwable> onFailure) {
    this.workspace = workspace;
    mouse = new Mouse();
    backdrop = new SpectrogramBackdrop(this::repaint, onFailure);
    distant = new DistantNotes(this::repaint, onFailure);
    picture = new PlotPicture(this::repaint, onFailure);
    gestures = new RollGestures(workspace, this::lanes, area -> band = area);
    chordField = new ChordField(workspace, this::lanes, onFailure);
    sectionField = new SectionField(workspace, this::lanes, onFailure);
    wordField = new WordField(workspace, this::lanes, onFailure);
    fields = List.of(chordField, sectionField, wordField);
    fields.forEach(this::add);
    setName("Piano roll");
    setOpaque(true);
    setFocusable(true);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  public void setSpectrogram(PitchMap spectrogram) {
    backdrop.setSource(spectrogram);
    repaint();
  }

  /** Shows another view. With none it shows the notes, and lets go of the view's 100 MB. */
  public void setPlot(@Nullable PlotRow other) {
    plot = other;
    if (other == null) {
      picture.set(null, null);
    }
    repaint();
  }

  public Optional<PlotRow> plot() {
    return Optional.ofNullable(plot);
  }

  /** Takes the menu for a right click on a lane. */
  public void setContextMenus(Function<Lane, JPopupMenu> popup) {
    menus = popup;
  }

  /** Whether what is drawn in the background is that of the last repaint. */
  public boolean isSettled() {
    return !backdrop.isBusy() && !distant.isBusy() && !picture.isBusy();
  }

  /** Lets the user type the chord of the beat at a time. */
  public void typeChord(double seconds) {
    chordField.open(seconds);
  }

  /** Lets the user rename a section, or all that have its label. */
  public void renameSection(int index, boolean repeatsToo) {
    sectionField.open(index, repeatsToo);
  }

  /** Lets the user type words, from a note on. */
  public void typeWords(EditorNote first) {
    wordField.open(first);
  }

  /** What can be typed, while a field is open. */
  public Optional<String> hint() {
    return fields.stream().filter(LaneField::isVisible).findFirst().map(LaneField::hint);
  }

  /** Takes what is being typed, and closes its field. */
  public void stopTyping() {
    fields.forEach(LaneField::commit);
    fields.forEach(LaneField::close);
  }

  /** Takes back the drag that is going on, if any. */
  public void cancelDrag() {
    workspace.history().cancelDrag();
    mouse.gesture = RollGestures.Gesture.NONE;
    band = null;
  }

  public boolean isDragging() {
    return !mouse.gesture.equals(RollGestures.Gesture.NONE);
  }

  /** Scrolls while a drag is past the edge, and returns whether anything in sight has changed. */
  public boolean tick() {
    mouse.scrollAtTheEdge();
    fields.stream().filter(LaneField::isVisible).forEach(LaneField::follow);
    List<Object> now =
        List.of(
            workspace.history().state(),
            workspace.suggestions().candidates(),
            workspace.track(),
            workspace.snap(),
            workspace.grid().linesPerBeat(),
            workspace.showsFaint(),
            lanes().axis(),
            workspace.navigation().loop(),
            workspace.player().seconds(),
            workspace.player().audible());
    boolean changed = !now.equals(shown);
    shown = now;
    return changed;
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean first = getHeight() <= 0 && height > 0;
    super.setBounds(x, y, width, height);
    if (first) {
      double rows = lanes().of(Lane.PITCHES).height() / FIRST_ROW_PIXELS;
      Navigation navigation = workspace.navigation();
      navigation.fitPitches(workspace.track());
      navigation.narrowPitches(rows, workspace.track());
      navigation.zoom(
          Math.min(1, lanes().all().width() / FIRST_SECOND_PIXELS / navigation.visible().length()),
          navigation.visible().from());
    }
  }

  RollLayout lanes() {
    return new RollLayout(workspace, getWidth(), getHeight(), plot);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    RollLayout layout = lanes();
    Document document = workspace.document();
    LanePainter lanes = new LanePainter(g, layout, workspace, plot == null);
    Viewport notes = layout.of(Lane.PITCHES);
    if (plot != null) {
      picture.paint(g, notes, getSize(), plot, workspace.player().seconds());
      lanes.paintUnder();
      // Time does not run across a picture of one moment.
      lanes.paintOver(plot.showsMoments() ? notes.top() : notes.bottom());
    } else {
      backdrop.paint(g, layout.axis(), document.sharpBy() - document.settings().transpose());
      lanes.paintUnder();
      if (NotePainter.isDetailed(layout)) {
        new NotePainter(layout, workspace).paint(g);
      } else {
        distant.paint(g, layout, workspace);
      }
      lanes.paintOver(getHeight());
    }
    if (band != null) {
      g.setColor(Style.INK);
      g.draw(band);
    }
    g.dispose();
  }

  private final class Mouse extends MouseAdapter {
    private RollGestures.Gesture gesture = RollGestures.Gesture.NONE;
    private Point pressed = new Point();
    private int button;
    private List<Boolean> pressedOn = List.of();
    private TrackId firstOn = workspace.track();
    private @Nullable MouseEvent dragged;

    @Override
    public void mousePressed(MouseEvent event) {
      stopTyping();
      // Takes the keys back from whichever control had them.
      requestFocusInWindow();
      if (isDragging()) {
        return;
      }
      workspace.history().finish();
      if (event.isPopupTrigger() || SwingUtilities.isRightMouseButton(event)) {
        showMenu(event);
      } else if (SwingUtilities.isMiddleMouseButton(event)) {
        begin(event, gestures.panning(event, true));
      } else if (SwingUtilities.isLeftMouseButton(event) && !startsTyping(event)) {
        Point at = event.getPoint();
        List<Boolean> on =
            List.of(gestures.noteAt(at).isPresent(), gestures.faintAt(at).isPresent());
        firstOn = event.getClickCount() == 1 ? workspace.track() : firstOn;
        begin(
            event,
            gestures.start(event, event.getClickCount() == 2 && on.equals(pressedOn), firstOn));
        pressedOn = on;
      }
      repaint();
    }

    private boolean startsTyping(MouseEvent press) {
      double seconds = lanes().seconds(press.getX());
      int section = SectionEdits.at(workspace.document().timeline(), seconds);
      Lane lane = press.getX() < lanes().gutter() ? Lane.RULER : lanes().laneAt(press.getY());
      if (lane == Lane.CHORDS) {
        typeChord(seconds);
      } else if (lane == Lane.WORDS) {
        gestures.sungAt(press.getX()).ifPresent(wordField::open);
      } else if (lane == Lane.SECTIONS && press.getClickCount() == 2 && section >= 0) {
        renameSection(section, false);
      }
      return hint().isPresent();
    }

    /** The playhead comes to the pointer, so that a split, a paste or a beat is made there. */
    private void showMenu(MouseEvent event) {
      boolean onBars = event.getY() < lanes().of(Lane.PITCHES).top();
      if (onBars) {
        workspace.player().pause();
      }
      if (!workspace.player().isPlaying() && event.getX() >= lanes().gutter()) {
        gestures.seek(lanes().seconds(event.getX()));
      }
      gestures
          .noteAt(event.getPoint())
          .filter(note -> !workspace.selection().contains(note))
          .ifPresent(workspace::touch);
      menus
          .apply(onBars || plot == null ? lanes().laneAt(event.getY()) : Lane.PITCHES)
          .show(PianoRoll.this, event.getX(), event.getY());
    }

    private void begin(MouseEvent press, RollGestures.Gesture next) {
      pressed = press.getPoint();
      button = press.getButton();
      dragged = null;
      gesture = next;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (dragged != null || pressed.distance(event.getPoint()) >= RollGestures.DRAG_PIXELS) {
        dragged = event;
        gesture.drag().accept(event);
        repaint();
      }
    }

    void scrollAtTheEdge() {
      MouseEvent last = dragged;
      Viewport lane = lanes().of(Lane.PITCHES);
      if (last == null
          || !isDragging()
          || button != MouseEvent.BUTTON1
          || pressed.x < lane.left()) {
        return;
      }
      int past =
          Math.min(0, last.getX() - lane.left()) + Math.max(0, last.getX() - lane.right() + 1);
      boolean transposes =
          gesture.name().matches("Move|Copy") && lanes().laneAt(pressed.y) == Lane.PITCHES;
      int y = transposes ? last.getY() : lane.top();
      int above = Math.max(0, lane.top() - y) + Math.min(0, lane.bottom() - y);
      if (past != 0 || above != 0) {
        workspace.navigation().scrollBy(Math.max(-0.05, Math.min(0.05, past / 1000.0)));
        workspace.navigation().scrollPitches(Math.max(-0.5, Math.min(0.5, above / 50.0)));
        mouseDragged(last);
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (event.getButton() == button) {
        if (dragged == null) {
          gesture.click().run();
        }
        workspace.history().drop(gesture.name());
        cancelDrag();
        repaint();
      }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      Optional<RollGestures.Grip> grip =
          gestures.noteAt(event.getPoint()).map(note -> gestures.grip(note, event.getX()));
      Lane lane = lanes().laneAt(event.getY());
      int cursor = Cursor.DEFAULT_CURSOR;
      if (grip.isPresent()) {
        cursor = grip.get() == RollGestures.Grip.BODY ? Cursor.MOVE_CURSOR : Cursor.E_RESIZE_CURSOR;
      } else if ((lane == Lane.BEATS && gestures.beatAt(event.getX()).isPresent())
          || (lane == Lane.SECTIONS && gestures.sectionStartAt(event.getX()).isPresent())) {
        cursor = Cursor.E_RESIZE_CURSOR;
      } else if (lane == Lane.CHORDS || lane == Lane.WORDS) {
        cursor = Cursor.TEXT_CURSOR;
      } else if (gestures.faintAt(event.getPoint()).isPresent()) {
        cursor = Cursor.HAND_CURSOR;
      }
      setCursor(Cursor.getPredefinedCursor(cursor));
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      Navigation navigation = workspace.navigation();
      double turns = event.getPreciseWheelRotation();
      stopTyping();
      if (event.isControlDown() || event.isMetaDown()) {
        navigation.zoom(Math.pow(WHEEL_ZOOM, turns), lanes().seconds(event.getX()));
      } else if (event.isAltDown()) {
        navigation.zoomPitches(Math.pow(WHEEL_ZOOM, turns));
      } else if (event.isShiftDown() || lanes().laneAt(event.getY()) != Lane.PITCHES) {
        navigation.scrollBy(turns / 10);
      } else {
        navigation.scrollPitches(-WHEEL_SEMITONES * turns);
      }
      repaint();
    }
  }
}
