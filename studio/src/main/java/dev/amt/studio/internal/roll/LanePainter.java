package dev.amt.studio.internal.roll;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.PedalPress;
import dev.amt.engine.TempoMap;
import dev.amt.io.project.Passage;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.KeySpelling;
import dev.amt.studio.internal.document.SnapGrid;
import dev.amt.studio.internal.document.TimeSearch;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.PitchAxis;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.plot.TimeAxis;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws all of the piano roll that is not a note: rulers, bars, chords, keyboard and pedal.
 *
 * @param hasNotes if not, another view lies under the chords, and is left alone
 */
record LanePainter(Graphics2D g, RollLayout layout, Workspace workspace, boolean hasNotes) {

  private static final Font CHORD_FONT = Labels.SMALL.deriveFont(Font.BOLD, 12f);

  private static final int LEAST_LINE_PIXELS = 9;
  private static final int LEAST_LABEL_PIXELS = 30;

  /** With fewer pixels in a second, the chords that have room would be a random few. */
  private static final int LEAST_CHORD_PIXELS = 4;

  /** What lies under the notes, but for the spectrogram. */
  void paintUnder() {
    g.setFont(Labels.SMALL);
    for (Lane lane : EnumSet.range(Lane.RULER, hasNotes ? Lane.VELOCITY : Lane.CHORDS)) {
      Viewport area = layout.of(lane);
      g.setColor(Style.STAGE);
      g.fillRect(0, area.top(), area.left(), area.height());
      g.setColor(Style.FAINT);
      Labels.right(g, area.height() > 0 ? lane.caption : "", area.left() - 6, middle(lane));
      if (lane != Lane.PITCHES) {
        boolean holdsNotes = lane == Lane.DRUMS || lane == Lane.VELOCITY;
        g.setColor(holdsNotes ? Style.WELL : lane == Lane.BEATS ? Style.PANEL : Style.STAGE);
        g.fillRect(area.left(), area.top(), area.width(), area.height());
        g.setColor(Style.LINE);
        g.fillRect(area.left(), holdsNotes ? area.top() : area.bottom() - 1, area.width(), 1);
      }
    }
    if (hasNotes) {
      paintKit();
      paintKeyboard();
    }
    Graphics2D all = layout.all().clip(g);
    LanePainter clipped = new LanePainter(all, layout, workspace, hasNotes);
    clipped.paintTimes();
    new FormPainter(all, layout, workspace).paint();
    clipped.paintBeats();
    clipped.paintChords();
    if (hasNotes) {
      clipped.paintPedal();
    }
    all.dispose();
  }

  private void paintKit() {
    int right = layout.gutter() - 6;
    Viewport drums = layout.of(Lane.DRUMS);
    g.setFont(Labels.SMALL.deriveFont(layout.drumRowHeight() > 11 ? 10f : 9f));
    for (int row = 0; drums.height() > 0 && row < DrumRows.KINDS.size(); row++) {
      g.setColor(Style.FAINT);
      double y = layout.drumTop(row) + layout.drumRowHeight() / 2.0;
      Labels.right(g, DrumRows.KINDS.get(row).word(), right, y);
      g.setColor(Theme.fade(Style.INK, 0.07));
      g.fillRect(drums.left(), layout.drumTop(row), drums.width(), 1);
    }
    g.setFont(Labels.SMALL);
  }

  private double middle(Lane lane) {
    return layout.of(lane).top() + layout.of(lane).height() / 2.0;
  }

  /** The keys that sound at the playhead are lit, and a lone selected note has its row marked. */
  private void paintKeyboard() {
    double now = workspace.player().seconds();
    TrackColours colours = new TrackColours(workspace);
    Map<Integer, Color> lit = new HashMap<>();
    for (EditorNote note : workspace.document().notes().during(new TimeSpan(now, now))) {
      if (!note.isDrum() && workspace.reachable().contains(note.track())) {
        lit.put(note.pitch(), colours.of(note.track()));
      }
    }
    PitchAxis axis = layout.axis();
    axis.paint(g, Style.theme(), lit);
    List<EditorNote> selected = workspace.selection().notes();
    if (selected.size() == 1 && !selected.get(0).isDrum()) {
      int pitch = selected.get(0).pitch();
      int left = layout.gutter() - PitchAxis.KEY_LENGTH;
      Graphics2D row = (Graphics2D) g.create();
      row.clipRect(0, axis.viewport().top(), axis.viewport().right(), axis.viewport().height());
      row.setColor(Theme.fade(Style.ACCENT, 0.2));
      row.fill(axis.row(pitch, left, axis.viewport().right()));
      row.setColor(Style.STAGE);
      row.fillRect(0, (int) axis.y(pitch) - 8, left, 16);
      row.setColor(Style.ACCENT);
      Labels.right(
          row,
          KeySpelling.of(workspace.document(), pitch, selected.get(0).onset()),
          left - 3,
          axis.y(pitch));
      row.dispose();
    }
  }

  private void paintTimes() {
    Viewport lane = layout.of(Lane.RULER);
    double step = TimeAxis.step(lane);
    g.setColor(Style.FAINT);
    for (long tick = (long) (lane.from() / step); tick * step <= lane.to(); tick++) {
      int x = (int) Math.round(lane.x(tick * step));
      g.fillRect(x, lane.bottom() - 7, 1, 6);
      Labels.left(g, TimeAxis.label(tick * step, step), x + 4, lane.top() + 10);
    }
    g.setColor(Style.ACCENT);
    Document document = workspace.document();
    List<Passage> own = document.track(workspace.sourceTrack()).passages();
    for (List<Passage> passages : List.of(document.rest().passages(), own)) {
      for (Passage passage : passages) {
        int left = layout.x(passage.fromSeconds());
        g.fillRect(left, lane.bottom() - 2, layout.x(passage.toSeconds()) - left - 1, 2);
      }
    }
  }

  /** The bars have the numbers of the page. Only a beat that can be dragged has a tick. */
  private void paintBeats() {
    Viewport lane = layout.of(Lane.BEATS);
    int top = layout.of(Lane.PITCHES).top();
    int height = hasNotes ? layout.of(Lane.VELOCITY).top() - top : 0;
    SnapGrid grid = workspace.grid();
    TempoMap map = grid.map();
    List<Beat> beats = workspace.document().beats();
    double beatPixels = grid.beatSeconds(lane.from()) * lane.pixelsPerSecond();
    boolean roomy = beatPixels >= LEAST_LINE_PIXELS;
    boolean divided =
        workspace.snap() == Workspace.Snap.GRID
            && beatPixels / grid.linesPerBeat() >= LEAST_LINE_PIXELS;
    int barsPerLabel =
        Integer.highestOneBit(
            2 * (int) ((LEAST_LABEL_PIXELS + (roomy ? 0 : 20)) / (3 * beatPixels)) + 1);
    double last = beats.isEmpty() ? Integer.MIN_VALUE : map.beatAt(lane.to());
    for (int beat = (int) Math.floor(map.beatAt(lane.from())); beat <= last; beat++) {
      boolean down = map.isDownbeat(beat);
      int bar = down ? map.barAt(beat).number() : 0;
      boolean labelled = bar > 0 && beat <= map.lastBeat() && (bar - 1) % barsPerLabel == 0;
      if (roomy || labelled) {
        double seconds = map.secondsAt(beat);
        int x = layout.x(seconds);
        g.setColor(Theme.fade(Style.INK, down ? 0.3 : 0.1));
        g.fillRect(x, top, 1, height);
        g.setColor(down ? Style.INK : Style.FAINT);
        if (Math.abs(beats.get(BarEdits.nearest(beats, seconds)).seconds() - seconds) < 0.001) {
          g.fillRect(x - 1, lane.top() + (down ? 2 : 9), 2, down ? 16 : 9);
        }
        Labels.left(g, labelled ? Integer.toString(bar) : "", x + 5, middle(Lane.BEATS));
      }
      for (int line = 1; divided && line < grid.linesPerBeat(); line++) {
        g.setColor(Theme.fade(Style.INK, 0.05));
        g.fillRect(
            layout.x(map.secondsAt(beat + (double) line / grid.linesPerBeat())), top, 1, height);
      }
    }
  }

  /** The chord in force at the left edge stays in sight. One that has no room is left out. */
  private void paintChords() {
    Viewport lane = layout.of(Lane.CHORDS);
    List<ChordChange> chords = workspace.document().timeline().chords();
    g.setFont(CHORD_FONT);
    double free = 0;
    int first = Math.max(0, TimeSearch.lastNotAfter(chords, ChordChange::seconds, lane.from()));
    for (int at = first; at < chords.size() && chords.get(at).seconds() <= lane.to(); at++) {
      int left = Math.max(lane.left(), layout.x(chords.get(at).seconds()));
      int right = at + 1 < chords.size() ? layout.x(chords.get(at + 1).seconds()) : lane.right();
      boolean cutOff =
          left == lane.left()
              && right < left + 2 * LEAST_LABEL_PIXELS
              && chords.get(at).seconds() < lane.from();
      if (!cutOff && left >= free && lane.pixelsPerSecond() >= LEAST_CHORD_PIXELS) {
        g.setColor(Style.COOL);
        String name = chords.get(at).chord().toString();
        free = Labels.left(g, name, left + 2, middle(Lane.CHORDS)) + 4;
      }
    }
  }

  private void paintPedal() {
    Viewport lane = layout.of(Lane.PITCHES);
    g.setColor(Style.FAINT);
    for (EditorTrack track : workspace.document().tracks()) {
      List<PedalPress> pedal = track.pedal();
      int first = TimeSearch.lastNotAfter(pedal, PedalPress::upSeconds, lane.from()) + 1;
      for (int at = first; at < pedal.size() && pedal.get(at).downSeconds() <= lane.to(); at++) {
        int left = layout.x(pedal.get(at).downSeconds());
        g.fillRect(left, lane.bottom() - 3, layout.x(pedal.get(at).upSeconds()) - left - 1, 3);
      }
    }
  }

  /** What lies over the notes: the selected passage, the loop and the playhead. */
  void paintOver(int height) {
    Viewport all = layout.all().rows(0, height);
    Graphics2D over = all.clip(g);

    workspace.selection().passage().ifPresent(span -> paintSpan(over, span, Style.ACCENT));
    workspace.navigation().loop().ifPresent(span -> paintSpan(over, span, Style.COOL));
    int x = layout.x(workspace.player().seconds());
    over.setColor(hasNotes ? Style.INK : Style.FAINT);
    over.fillRect(x, 0, 1, height);
    Labels.smooth(over);
    over.fill(new Polygon(new int[] {x - 5, x + 6, x + 1, x}, new int[] {0, 0, 7, 7}, 4));
    over.dispose();
  }

  private void paintSpan(Graphics2D over, TimeSpan span, Color colour) {
    int left = layout.x(span.from());
    int right = layout.x(span.to());
    over.setColor(Theme.fade(colour, 0.25));
    over.fillRect(left, 0, right - left, layout.of(Lane.RULER).height());
    over.setColor(colour);
    over.drawRect(left, -1, right - left, layout.all().height() + 1);
  }
}
