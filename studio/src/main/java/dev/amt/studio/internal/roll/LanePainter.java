package dev.amt.studio.internal.roll;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Pitches;
import dev.amt.io.project.Passage;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.BeatGrid;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.TimeSearch;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.PitchRange;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.plot.TimeAxis;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws all of the roll that is not a note: rulers, bars, chords, keyboard and pedal. */
record LanePainter(Graphics2D g, RollLayout layout, Workspace workspace) {
  private static final Color WHITE_KEY = Style.colour(0xC9CDD8, 0xFFFFFF);
  private static final Color BLACK_KEY = Style.colour(0x1B1E26, 0x3A3D46);
  private static final Color KEY_EDGE = new Color(0x8A8F9C);
  private static final Font CHORD_FONT = Labels.SMALL.deriveFont(Font.BOLD, 12f);
  private static final int KEY_LENGTH = 26;
  private static final int LEAST_LINE_PIXELS = 9;
  private static final int LEAST_LABEL_PIXELS = 30;

  /** With fewer pixels in a second, the chords that have room would be a random few. */
  private static final int LEAST_CHORD_PIXELS = 4;

  /** What lies under the notes, but for the spectrogram. */
  void paintUnder() {
    for (RollLayout.Lane lane : RollLayout.Lane.values()) {
      Viewport area = layout.of(lane);
      g.setColor(Style.STAGE);
      g.fillRect(0, area.top(), area.left(), area.height());
      if (lane != RollLayout.Lane.KEYS) {
        boolean holdsNotes = lane == RollLayout.Lane.DRUMS || lane == RollLayout.Lane.VELOCITY;
        g.setColor(
            holdsNotes ? Style.WELL : lane == RollLayout.Lane.BEATS ? Style.PANEL : Style.STAGE);
        g.fillRect(area.left(), area.top(), area.width(), area.height());
        g.setColor(Style.LINE);
        g.fillRect(area.left(), holdsNotes ? area.top() : area.bottom() - 1, area.width(), 1);
      }
    }
    g.setFont(Labels.SMALL);
    paintCaptions();
    paintKeyboard();
    Graphics2D all = (Graphics2D) g.create();
    all.clipRect(RollLayout.GUTTER, 0, Short.MAX_VALUE, Short.MAX_VALUE);
    LanePainter clipped = new LanePainter(all, layout, workspace);
    clipped.paintTimes();
    clipped.paintBeats();
    clipped.paintChords();
    clipped.paintPedal();
    all.dispose();
  }

  private void paintCaptions() {
    g.setColor(Style.FAINT);
    int right = RollLayout.GUTTER - 6;
    Map.of(
            RollLayout.Lane.RULER, "time",
            RollLayout.Lane.BEATS, "bars",
            RollLayout.Lane.CHORDS, "chords",
            RollLayout.Lane.VELOCITY, "velocity")
        .forEach((lane, word) -> Labels.right(g, word, right, middle(lane)));
    Viewport drums = layout.of(RollLayout.Lane.DRUMS);
    g.setFont(Labels.SMALL.deriveFont(layout.drumRowHeight() > 11 ? 10f : 9f));
    for (int row = 0; drums.height() > 0 && row < DrumRows.KINDS.size(); row++) {
      g.setColor(Style.FAINT);
      Labels.right(
          g,
          DrumRows.KINDS.get(row).word(),
          right,
          layout.drumTop(row) + layout.drumRowHeight() / 2.0);
      g.setColor(rule(0.07));
      g.fillRect(drums.left(), layout.drumTop(row), drums.width(), 1);
    }
    g.setFont(Labels.SMALL);
  }

  private double middle(RollLayout.Lane lane) {
    return layout.of(lane).top() + layout.of(lane).height() / 2.0;
  }

  private static Color rule(double opacity) {
    return Theme.fade(Style.INK, opacity);
  }

  /** The keys that sound at the playhead are lit, and a lone selected note has its row marked. */
  private void paintKeyboard() {
    Viewport lane = layout.of(RollLayout.Lane.KEYS);
    double now = workspace.player().seconds();
    Map<Integer, Color> lit = new HashMap<>();
    for (ProjectNote note : workspace.document().notes().during(new TimeSpan(now, now))) {
      if (!note.isDrum() && workspace.reachable().contains(note.part())) {
        lit.put(note.pitch(), PartColours.of(note.part(), workspace.document()));
      }
    }
    Graphics2D keys = (Graphics2D) g.create();
    keys.clipRect(0, lane.top(), lane.right(), lane.height());
    int left = lane.left() - KEY_LENGTH;
    List<ProjectNote> selected = workspace.selection().notes();
    int marked = selected.size() == 1 && !selected.get(0).isDrum() ? selected.get(0).pitch() : -128;
    for (int pitch = layout.key(lane.bottom()); pitch <= layout.key(lane.top()); pitch++) {
      int top = (int) Math.round(layout.y(pitch + 0.5));
      int height = (int) Math.round(layout.y(pitch - 0.5)) - top;
      boolean black = PitchRange.isBlack(pitch);
      keys.setColor(black ? WHITE_KEY : lit.getOrDefault(pitch, WHITE_KEY));
      keys.fillRect(left, top, KEY_LENGTH, height);
      keys.setColor(KEY_EDGE);
      if (black || !PitchRange.isBlack(pitch - 1)) {
        keys.fillRect(left, black ? top + height / 2 : top + height - 1, KEY_LENGTH, 1);
      }
      if (black) {
        keys.setColor(lit.getOrDefault(pitch, BLACK_KEY));
        keys.fillRect(left, top, KEY_LENGTH * 5 / 8, height);
      }
      if (pitch % 12 == 0) {
        keys.setColor(rule(0.13));
        keys.fillRect(lane.left(), top + height - 1, lane.width(), 1);
      }
      if (pitch == marked) {
        keys.setColor(Theme.fade(Style.ACCENT, 0.2));
        keys.fillRect(left, top, lane.right() - left, height);
      }
      if (pitch == marked
          || (pitch % 12 == 0 && Math.abs(pitch - marked) * layout.keyHeight() > 11)) {
        keys.setColor(pitch == marked ? Style.ACCENT : Style.FAINT);
        Labels.right(keys, Pitches.name(pitch), left - 3, layout.y(pitch));
      }
    }
    keys.dispose();
  }

  private void paintTimes() {
    Viewport lane = layout.of(RollLayout.Lane.RULER);
    double step = TimeAxis.step(lane);
    g.setColor(Style.FAINT);
    for (long tick = (long) (lane.from() / step); tick * step <= lane.to(); tick++) {
      int x = (int) Math.round(lane.x(tick * step));
      g.fillRect(x, lane.bottom() - 7, 1, 6);
      Labels.left(g, Labels.clock(tick * step, TimeAxis.decimals(step)), x + 4, lane.top() + 10);
    }
    g.setColor(Style.ACCENT);
    Project rest = workspace.document().rest();
    for (List<Passage> passages : List.of(rest.passages(), rest.passages(workspace.heardPart()))) {
      for (Passage passage : passages) {
        int left = layout.x(passage.fromSeconds());
        g.fillRect(left, lane.bottom() - 2, layout.x(passage.toSeconds()) - left - 1, 2);
      }
    }
  }

  private void paintBeats() {
    Viewport lane = layout.of(RollLayout.Lane.BEATS);
    int top = layout.of(RollLayout.Lane.KEYS).top();
    int height = layout.of(RollLayout.Lane.VELOCITY).top() - top;
    BeatGrid grid = workspace.grid();
    List<Beat> beats = grid.beats();
    int first = Math.max(0, grid.beatBefore(lane.from()));
    int bar = workspace.barsBefore(first);
    double beatPixels = grid.beatSeconds(lane.from()) * lane.pixelsPerSecond();
    boolean roomy = beatPixels >= LEAST_LINE_PIXELS;
    boolean divided =
        workspace.snap() == Workspace.Snap.GRID
            && beatPixels / grid.linesPerBeat() >= LEAST_LINE_PIXELS;
    int barsPerLabel =
        Integer.highestOneBit(
            2 * (int) ((LEAST_LABEL_PIXELS + (roomy ? 0 : 20)) / (3 * beatPixels)) + 1);
    for (int at = first; at < beats.size() && beats.get(at).seconds() <= lane.to(); at++) {
      Beat beat = beats.get(at);
      int x = layout.x(beat.seconds());
      bar += beat.downbeat() ? 1 : 0;
      boolean labelled = beat.downbeat() && (bar - 1) % barsPerLabel == 0;
      if (roomy || labelled) {
        g.setColor(rule(beat.downbeat() ? 0.3 : 0.1));
        g.fillRect(x, top, 1, height);
        g.setColor(beat.downbeat() ? Style.INK : Style.FAINT);
        g.fillRect(x - 1, lane.top() + (beat.downbeat() ? 2 : 9), 2, beat.downbeat() ? 16 : 9);
      }
      if (labelled) {
        Labels.left(g, Integer.toString(bar), x + 5, middle(RollLayout.Lane.BEATS));
      }
      for (int line = 1; divided && line < grid.linesPerBeat(); line++) {
        g.setColor(rule(0.05));
        g.fillRect(layout.x(grid.step(beat.seconds(), line)), top, 1, height);
      }
    }
  }

  /** The chord in force at the left edge stays in sight. One that has no room is left out. */
  private void paintChords() {
    Viewport lane = layout.of(RollLayout.Lane.CHORDS);
    List<ChordChange> chords = workspace.document().rest().chords();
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
        free =
            Labels.left(
                    g, chords.get(at).chord().toString(), left + 2, middle(RollLayout.Lane.CHORDS))
                + 4;
      }
    }
  }

  private void paintPedal() {
    Viewport lane = layout.of(RollLayout.Lane.KEYS);
    g.setColor(Style.FAINT);
    List<PedalPress> pedal = workspace.document().rest().backing().pedal();
    int first = TimeSearch.lastNotAfter(pedal, PedalPress::upSeconds, lane.from()) + 1;
    for (int at = first; at < pedal.size() && pedal.get(at).downSeconds() <= lane.to(); at++) {
      int left = layout.x(pedal.get(at).downSeconds());
      g.fillRect(left, lane.bottom() - 3, layout.x(pedal.get(at).upSeconds()) - left - 1, 3);
    }
  }

  /** What lies over the notes: the selected passage, the loop and the playhead. */
  void paintOver() {
    Graphics2D over = (Graphics2D) g.create();
    over.clipRect(RollLayout.GUTTER, 0, Short.MAX_VALUE, Short.MAX_VALUE);
    int height = layout.of(RollLayout.Lane.VELOCITY).bottom();
    int ruler = layout.of(RollLayout.Lane.RULER).height();
    workspace
        .selection()
        .passage()
        .ifPresent(span -> paintSpan(over, span, Style.ACCENT, ruler, height));
    workspace
        .navigation()
        .loop()
        .ifPresent(span -> paintSpan(over, span, Style.COOL, ruler, height));
    int x = layout.x(workspace.player().seconds());
    over.setColor(Style.INK);
    over.fillRect(x, 0, 1, height);
    over.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    over.fill(new Polygon(new int[] {x - 5, x + 6, x + 1, x}, new int[] {0, 0, 7, 7}, 4));
    over.dispose();
  }

  private void paintSpan(Graphics2D over, TimeSpan span, Color colour, int ruler, int height) {
    int left = layout.x(span.from());
    int right = layout.x(span.to());
    over.setColor(Theme.fade(colour, 0.25));
    over.fillRect(left, 0, right - left, ruler);
    over.setColor(colour);
    over.fillRect(left, 0, 1, height);
    over.fillRect(right, 0, 1, height);
  }
}
