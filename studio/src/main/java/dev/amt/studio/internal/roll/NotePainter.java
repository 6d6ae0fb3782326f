package dev.amt.studio.internal.roll;

import dev.amt.engine.Bend;
import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Draws the notes in sight with their velocities. They are plain boxes, which are quick to fill.
 */
final class NotePainter {
  private static final Color EDGE = Style.colour(0x0B0D12, 0x4A4030);
  private static final Color NAME = new Color(0x14161C);
  private static final Font NAME_FONT = Labels.SMALL.deriveFont(9f);

  /** With fewer pixels in a second, a note is too small for an edge, a contour or a name. */
  private static final int DETAILED_PIXELS = 20;

  private final RollLayout layout;
  private final Workspace workspace;
  private final NoteShades shades;
  private final double sharpBy;

  /** The recording's tuning lies so many semitones above A = 440 Hz. */
  NotePainter(RollLayout layout, Workspace workspace, double sharpBy) {
    this.layout = layout;
    this.workspace = workspace;
    this.sharpBy = sharpBy;
    shades = new NoteShades(workspace);
  }

  /** Whether notes are large enough for their details, and for the faint ones to be drawn. */
  static boolean isDetailed(RollLayout layout) {
    return layout.duration(DETAILED_PIXELS) <= 1;
  }

  void paint(Graphics2D g) {
    TimeSpan span = layout.visible().widened(layout.duration(4));
    Set<Part> reachable = workspace.reachable();
    Map<Integer, List<ProjectNote>> layers =
        workspace.document().notes().during(span).stream()
            .collect(Collectors.groupingBy(note -> layer(workspace, note)));
    List<FaintNote> faint = workspace.faint(span);
    Graphics2D keys = layout.of(RollLayout.Lane.KEYS).clip(g);
    Graphics2D drums = layout.of(RollLayout.Lane.DRUMS).clip(g);
    Graphics2D stems = layout.of(RollLayout.Lane.VELOCITY).clip(g);
    keys.setFont(NAME_FONT);
    // What the mouse would take lies on top.
    for (int layer = 0; layer < 3; layer++) {
      for (ProjectNote note : layers.getOrDefault(layer, List.of())) {
        if (layer == 2 || reachable.contains(note.part())) {
          paintNote(note.isDrum() ? drums : keys, note, layer);
          paintStem(stems, note, layer);
        } else {
          paintGhost(note.isDrum() ? drums : keys, note);
        }
      }
      for (FaintNote one : faint) {
        if (layer == 0 && one.kind() != FaintNote.Kind.SPLIT) {
          paintFaint(one.note().isDrum() ? drums : keys, one);
        } else if (layer == 2 && one.kind() == FaintNote.Kind.SPLIT) {
          paintSplit(keys, one);
        }
      }
    }
    List.of(keys, drums, stems).forEach(Graphics2D::dispose);
  }

  /** 2 for a selected note, 1 for one of the lit part, and else 0. */
  static int layer(Workspace workspace, ProjectNote note) {
    return workspace.selection().contains(note) ? 2 : note.part() == workspace.part() ? 1 : 0;
  }

  /** A note that is neither heard nor within reach is a thin line. */
  private void paintGhost(Graphics2D g, ProjectNote note) {
    Rectangle box = layout.box(note);
    g.setColor(shades.of(note));
    g.fillRect(box.x, box.y + box.height / 2, box.width - 1, 1);
  }

  private Color colour(FaintNote faint) {
    Color colour = PartColours.of(faint.note().part(), workspace.document());
    return Style.isLight() ? colour.darker() : colour;
  }

  private void paintFaint(Graphics2D g, FaintNote faint) {
    Rectangle box = layout.box(faint);
    // The spectrogram is toned down under it, or it would be lost on the brightest sounds.
    g.setColor(Theme.fade(PartColours.between(Style.WELL, colour(faint), 0.2), 0.6));
    g.fillRect(box.x, box.y, box.width, box.height);
    g.setColor(Theme.fade(colour(faint), faint.note().isDrum() ? 0.4 : 0.7));
    int dash = faint.note().isDrum() ? box.width : 3;
    for (int x = box.x; x < box.x + box.width; x += 2 * dash) {
      g.fillRect(x, box.y, Math.min(dash, box.x + box.width - x), 1);
      g.fillRect(x, box.y + box.height - 1, Math.min(dash, box.x + box.width - x), 1);
    }
    g.fillRect(box.x, box.y + 1, 1, box.height - 2);
    g.fillRect(box.x + box.width - 1, box.y + 1, 1, box.height - 2);
  }

  /** A wedge that points at the place of the cut. */
  private void paintSplit(Graphics2D g, FaintNote faint) {
    Rectangle box = layout.box(faint);
    g.setColor(Theme.fade(colour(faint), 0.85));
    for (int row = 0; row < 4; row++) {
      g.fillRect(box.x + 1 + row, box.y + 3 + row, 7 - 2 * row, 1);
    }
  }

  private void paintNote(Graphics2D g, ProjectNote note, int layer) {
    Rectangle box = layout.box(note);
    if (layer == 2) {
      g.setColor(note.isDrum() ? Style.ACCENT : Style.INK);
      g.fillRect(box.x - 2, box.y - 2, box.width + 4, box.height + 4);
    }
    int edge = box.height > 4 && box.width > 3 ? 1 : 0;
    g.setColor(layer == 0 && Style.isLight() ? shades.of(note).darker() : EDGE);
    g.fillRect(box.x, box.y, box.width, box.height);
    g.setColor(shades.of(note));
    g.fillRect(box.x + edge, box.y + edge, box.width - 2 * edge, box.height - 2 * edge);
    g.setColor(NAME);
    if (note.edited() && box.width > 9 && !note.isDrum()) {
      g.fillRect(box.x + box.width - 6, box.y + box.height / 2 - 1, 3, 3);
    }
    if (layer > 0 && box.height >= 11 && box.width >= 32 && note.note().bends().isEmpty()) {
      Labels.left(
          g, Pitches.name(note.pitch()), Math.max(RollLayout.GUTTER, box.x) + 3, box.getCenterY());
    }
    paintContour(g, note, layer);
  }

  private void paintContour(Graphics2D g, ProjectNote note, int layer) {
    List<Bend> bends = note.note().bends();
    if (bends.size() > 1) {
      int[] xs = new int[bends.size()];
      int[] ys = new int[bends.size()];
      for (int at = 0; at < xs.length; at++) {
        xs[at] = layout.x(bends.get(at).seconds());
        ys[at] = (int) layout.y(note.pitch() + bends.get(at).cents() / 100 - sharpBy);
      }
      g.setColor(layer == 0 ? Style.FAINT : Style.INK);
      g.drawPolyline(xs, ys, xs.length);
    }
  }

  private void paintStem(Graphics2D g, ProjectNote note, int layer) {
    int x = layout.x(note.onset());
    int top = layout.velocityY(note.note().velocity());
    Color own = Style.isLight() ? shades.of(note).darker() : shades.of(note);
    g.setColor(layer == 2 ? Style.INK : layer == 1 ? own : Style.LINE);
    g.fillRect(x, top, 1, layout.of(RollLayout.Lane.VELOCITY).bottom() - top);
    g.fillRect(x, top, 5, 2);
  }
}
