package dev.amt.studio.internal.roll;

import dev.amt.engine.Bend;
import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Draws the notes in sight with their velocities. They are plain boxes, which are quick to fill.
 */
final class NotePainter {
  private static final Color EDGE = Style.colour(0x0B0D12, 0x4A4030);
  private static final Color NAME = new Color(0x14161C);
  private static final Font NAME_FONT = Labels.SMALL.deriveFont(9f);
  private static final int SHADES = 8;

  /** With fewer pixels in a second, a note is too small for an edge, a contour or a name. */
  private static final int DETAILED_PIXELS = 20;

  private final RollLayout layout;
  private final Workspace workspace;
  private final Selection selection;
  private final Set<Part> audible;
  private final Map<Part, Color[]> shades = new EnumMap<>(Part.class);
  private final boolean detailed;
  private final double sharpBy;

  /** The recording's tuning lies so many semitones above A = 440 Hz. */
  NotePainter(RollLayout layout, Workspace workspace, double sharpBy) {
    this.layout = layout;
    this.workspace = workspace;
    this.sharpBy = sharpBy;
    selection = workspace.selection();
    audible = workspace.player().transport().audible();
    detailed = isDetailed(layout);
  }

  /** Whether notes are large enough for their details, and for the faint ones to be drawn. */
  static boolean isDetailed(RollLayout layout) {
    return layout.duration(DETAILED_PIXELS) <= 1;
  }

  void paint(Graphics2D g) {
    TimeSpan span = layout.visible().widened(layout.duration(4));
    List<ProjectNote> notes = workspace.document().notes().during(span);
    List<ProjectNote> faint = detailed ? workspace.faint(span) : List.of();
    Graphics2D keys = layout.of(RollLayout.Lane.KEYS).clip(g);
    Graphics2D drums = layout.of(RollLayout.Lane.DRUMS).clip(g);
    Graphics2D stems = layout.of(RollLayout.Lane.VELOCITY).clip(g);
    keys.setFont(NAME_FONT);
    faint.forEach(note -> paintFaint(note.isDrum() ? drums : keys, note));
    // What the mouse would take lies on top.
    for (int layer = 0; layer < 3; layer++) {
      for (ProjectNote note : notes) {
        if (layer(workspace, note) == layer) {
          paintNote(note.isDrum() ? drums : keys, note, layer == 2);
          if (layer > 0 || detailed) {
            paintStem(stems, note, layer);
          }
        }
      }
    }
    List.of(keys, drums, stems).forEach(Graphics2D::dispose);
  }

  /** 2 for a selected note, 1 for one of the part that is being drawn in, and else 0. */
  static int layer(Workspace workspace, ProjectNote note) {
    return workspace.selection().contains(note) ? 2 : note.part() == workspace.part() ? 1 : 0;
  }

  /** A soft note is paler, and one that cannot be heard is grey. */
  private Color fill(ProjectNote note) {
    Color[] scale =
        shades.computeIfAbsent(
            note.part(),
            part -> {
              Color full =
                  audible.contains(part) ? PartColours.of(part, workspace.document()) : Style.LINE;
              return IntStream.range(0, SHADES)
                  .mapToObj(
                      shade ->
                          PartColours.between(Style.WELL, full, 0.6 + 0.4 * shade / (SHADES - 1)))
                  .toArray(Color[]::new);
            });
    return scale[note.note().velocity() * SHADES / 128];
  }

  private void paintFaint(Graphics2D g, ProjectNote note) {
    Rectangle box = layout.box(note);
    Color colour = PartColours.of(note.part(), workspace.document());
    // The spectrogram is toned down under it, or it would be lost on the brightest sounds.
    g.setColor(Theme.fade(PartColours.between(Style.WELL, colour, 0.2), 0.6));
    g.fillRect(box.x, box.y, box.width, box.height);
    g.setColor(Theme.fade(Style.isLight() ? colour.darker() : colour, 0.8));
    for (int x = box.x; x < box.x + box.width; x += 8) {
      g.fillRect(x, box.y, Math.min(5, box.x + box.width - x), 1);
      g.fillRect(x, box.y + box.height - 1, Math.min(5, box.x + box.width - x), 1);
    }
    g.fillRect(box.x, box.y + 1, 1, box.height - 2);
  }

  private void paintNote(Graphics2D g, ProjectNote note, boolean selected) {
    Rectangle box = layout.box(note);
    if (!detailed) {
      g.setColor(selected ? Style.DANGER : fill(note));
      g.fillRect(
          note.isDrum() ? box.x + box.width / 2 : box.x,
          box.y,
          note.isDrum() ? 1 : box.width,
          box.height);
      return;
    }
    if (selected) {
      g.setColor(note.isDrum() ? Style.ACCENT : Style.INK);
      g.fillRect(box.x - 2, box.y - 2, box.width + 4, box.height + 4);
    }
    int edge = box.height > 4 && box.width > 3 ? 1 : 0;
    g.setColor(EDGE);
    g.fillRect(box.x, box.y, box.width, box.height);
    g.setColor(fill(note));
    g.fillRect(box.x + edge, box.y + edge, box.width - 2 * edge, box.height - 2 * edge);
    g.setColor(NAME);
    if (note.edited() && box.width > 9) {
      g.fillRect(box.x + box.width - 6, box.y + box.height / 2 - 1, 3, 3);
    }
    if (box.height >= 11 && box.width >= 32 && note.note().bends().isEmpty()) {
      Labels.left(
          g, Pitches.name(note.pitch()), Math.max(RollLayout.GUTTER, box.x) + 3, box.getCenterY());
    }
    paintContour(g, note);
  }

  private void paintContour(Graphics2D g, ProjectNote note) {
    List<Bend> bends = note.note().bends();
    if (bends.size() > 1) {
      int[] xs = new int[bends.size()];
      int[] ys = new int[bends.size()];
      for (int at = 0; at < xs.length; at++) {
        xs[at] = layout.x(bends.get(at).seconds());
        ys[at] = (int) layout.y(note.pitch() + bends.get(at).cents() / 100 - sharpBy);
      }
      g.setColor(Style.INK);
      g.drawPolyline(xs, ys, xs.length);
    }
  }

  private void paintStem(Graphics2D g, ProjectNote note, int layer) {
    int x = layout.x(note.onset());
    int top = layout.velocityY(note.note().velocity());
    Color own = Style.isLight() ? fill(note).darker() : fill(note);
    g.setColor(layer == 2 ? Style.INK : layer == 1 && selection.isEmpty() ? own : Style.LINE);
    g.fillRect(x, top, 1, layout.of(RollLayout.Lane.VELOCITY).bottom() - top);
    if (detailed) {
      g.fillRect(x, top, 5, 2);
    }
  }
}
