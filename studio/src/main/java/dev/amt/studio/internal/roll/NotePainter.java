package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.KeySpelling;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws the notes in sight with their velocities. They are plain boxes, which are quick to fill.
 */
final class NotePainter {
  private static final Color EDGE = Style.colour(0x0B0D12, 0x4A4030);
  private static final Color NAME = new Color(0x14161C);
  private static final Font NAME_FONT = Labels.SMALL.deriveFont(10f);
  private static final int NAME_PIXELS = 11;

  /** Among more notes than this, names are clutter. */
  private static final int MOST_NAMES = 300;

  /** With fewer pixels in a second, a note is too small for an edge, a contour or a name. */
  private static final int DETAILED_PIXELS = 20;

  private final RollLayout layout;
  private final Workspace workspace;
  private final TrackColours colours;

  NotePainter(RollLayout layout, Workspace workspace) {
    this.layout = layout;
    this.workspace = workspace;
    colours = new TrackColours(workspace);
  }

  /** Whether notes are large enough for their details, and for the faint ones to be drawn. */
  static boolean isDetailed(RollLayout layout) {
    return layout.duration(DETAILED_PIXELS) <= 1;
  }

  void paint(Graphics2D g) {
    TimeSpan span = layout.visible().widened(layout.duration(4));
    Set<TrackId> reachable = workspace.reachable();
    Map<Integer, List<EditorNote>> layers =
        workspace.document().notes().during(span).stream()
            .collect(Collectors.groupingBy(note -> layer(workspace, note)));
    List<FaintNote> faint = workspace.faint(span);
    Graphics2D pitches = layout.of(Lane.PITCHES).clip(g);
    Graphics2D drums = layout.of(Lane.DRUMS).clip(g);
    Graphics2D stems = layout.of(Lane.VELOCITY).clip(g);
    pitches.setFont(NAME_FONT);
    // What the mouse would take lies on top.
    for (int layer = 0; layer < 3; layer++) {
      for (EditorNote note : layers.getOrDefault(layer, List.of())) {
        if (layer == 2 || reachable.contains(note.track())) {
          paintNote(note.isDrum() ? drums : pitches, note, layer);
          paintStem(stems, note, layer);
        } else {
          paintGhost(note.isDrum() ? drums : pitches, note);
        }
      }
      for (FaintNote one : faint) {
        if (layer == 0 && one.kind() != FaintNote.Kind.SPLIT) {
          paintFaint(one.note().isDrum() ? drums : pitches, one);
        } else if (layer == 2 && one.kind() == FaintNote.Kind.SPLIT) {
          paintSplit(pitches, one);
        }
      }
    }
    paintNames(
        pitches,
        Stream.of(2, 1)
            .flatMap(layer -> layers.getOrDefault(layer, List.of()).stream())
            .filter(note -> !note.isDrum())
            .toList());
    List.of(pitches, drums, stems).forEach(Graphics2D::dispose);
  }

  /**
   * A name stands in its note, or if that is too small or has a contour, over it. One that would
   * hide another or a note is left out.
   */
  private void paintNames(Graphics2D g, List<EditorNote> notes) {
    if (notes.size() > MOST_NAMES) {
      return;
    }
    List<Rectangle> taken = new ArrayList<>(notes.stream().map(layout::box).toList());
    for (EditorNote note : notes) {
      Rectangle box = layout.box(note);
      String name = KeySpelling.of(workspace.document(), note.pitch(), note.onset());
      int left = Math.max(layout.gutter(), box.x);
      int width = g.getFontMetrics().stringWidth(name) + 3;
      Rectangle above = new Rectangle(left, box.y - NAME_PIXELS - 2, width, NAME_PIXELS);
      if (box.height >= NAME_PIXELS - 2
          && left + width <= box.getMaxX()
          && note.bends().size() < 2) {
        g.setColor(NAME);
        Labels.left(g, name, left + 2, box.getCenterY());
      } else if (left < box.getMaxX() && taken.stream().noneMatch(above::intersects)) {
        taken.add(above);
        g.setColor(Style.WELL);
        g.fill(above);
        g.setColor(Style.INK);
        Labels.left(g, name, left + 1, above.getCenterY());
      }
    }
  }

  /** 2 for a selected note, 1 for one of the selected track, and else 0. */
  static int layer(Workspace workspace, EditorNote note) {
    return workspace.selection().contains(note) ? 2 : note.isOn(workspace.track()) ? 1 : 0;
  }

  /** A note that is neither heard nor within reach is a thin line. */
  private void paintGhost(Graphics2D g, EditorNote note) {
    Rectangle box = layout.box(note);
    g.setColor(colours.of(note));
    g.fillRect(box.x, box.y + box.height / 2, box.width - 1, 1);
  }

  private Color colour(FaintNote faint) {
    Color colour = colours.of(faint.note().track());
    return Style.isLight() ? colour.darker() : colour;
  }

  private void paintFaint(Graphics2D g, FaintNote faint) {
    Rectangle box = layout.box(faint);
    // The spectrogram is toned down under it, or it would be lost on the brightest sounds.
    g.setColor(Theme.fade(TrackColours.paler(colour(faint), 0.2), 0.6));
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

  private void paintNote(Graphics2D g, EditorNote note, int layer) {
    Rectangle box = layout.box(note);
    if (layer == 2) {
      g.setColor(note.isDrum() ? Style.ACCENT : Style.INK);
      g.fillRect(box.x - 2, box.y - 2, box.width + 4, box.height + 4);
    }
    int edge = box.height > 4 && box.width > 3 ? 1 : 0;
    g.setColor(layer == 0 && Style.isLight() ? colours.of(note).darker() : EDGE);
    g.fillRect(box.x, box.y, box.width, box.height);
    g.setColor(colours.of(note));
    g.fillRect(box.x + edge, box.y + edge, box.width - 2 * edge, box.height - 2 * edge);
    g.setColor(NAME);
    if (note.edited() && box.width > 9 && !note.isDrum()) {
      g.fillRect(box.x + box.width - 6, box.y + box.height / 2 - 1, 3, 3);
    }

    if (note.bends().size() > 1) {
      g.setColor(layer == 0 ? Style.FAINT : Style.INK);
      g.draw(layout.axis().contour(note.note(), workspace.document().sharpBy()));
    }
  }

  private void paintStem(Graphics2D g, EditorNote note, int layer) {
    int x = layout.x(note.onset());
    int top = layout.velocityY(note.velocity());
    Color own = Style.isLight() ? colours.of(note).darker() : colours.of(note);
    g.setColor(layer == 2 ? Style.INK : layer == 1 ? own : Style.LINE);
    g.fillRect(x, top, 1, layout.of(Lane.VELOCITY).bottom() - top);
    g.fillRect(x, top, 5, 2);
  }
}
