package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Draws notes that are too small for details. They go straight into pixels, since filling a shape
 * for each of an hour's notes would take several frames.
 */
final class DistantNotes {
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);

  void paint(Graphics2D g, RollLayout layout, Workspace workspace) {
    Viewport keys = layout.of(RollLayout.Lane.KEYS);
    Viewport drums = layout.of(RollLayout.Lane.DRUMS);
    Viewport stems = layout.of(RollLayout.Lane.VELOCITY);
    if (image.getWidth() != keys.right() || image.getHeight() != stems.bottom()) {
      image = new BufferedImage(keys.right(), stems.bottom(), BufferedImage.TYPE_INT_ARGB_PRE);
    }
    int width = keys.right();
    // A line of pixels for each key and each drum, and the loudest note of each column.
    int[][] rows = new int[128 + DrumRows.KINDS.size()][];
    int[] loudest = new int[width];
    NoteShades shades = new NoteShades(workspace);
    Set<Part> reachable = workspace.reachable();
    List<ProjectNote> notes = workspace.document().notes().during(layout.visible());
    for (ProjectNote note : notes) {
      if (note.part() != workspace.part() && reachable.contains(note.part())) {
        mark(rows, layout, note, shades.of(note).getRGB());
      }
    }
    for (ProjectNote note : notes) {
      if (note.part() == workspace.part()) {
        int x = mark(rows, layout, note, shades.of(note).getRGB());
        loudest[x] = Math.max(loudest[x], note.note().velocity());
      }
    }
    int selected = Style.DANGER.getRGB();
    for (ProjectNote note : workspace.selection().notes()) {
      if (note.offset() >= keys.from() && note.onset() <= keys.to()) {
        mark(rows, layout, note, selected);
      }
    }
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, 0);
    for (int y = keys.top(); y < drums.bottom(); y++) {
      int[] row = rows[y < keys.bottom() ? layout.key(y) : 128 + layout.drumRow(y)];
      if (row != null && (y < keys.bottom() || y > layout.drumTop(layout.drumRow(y)) + 1)) {
        System.arraycopy(row, 0, pixels, y * width, width);
      }
    }
    int stem = Style.LINE.getRGB();
    for (int x = 0; x < width; x++) {
      for (int y = layout.velocityY(loudest[x]); loudest[x] > 0 && y < stems.bottom(); y++) {
        pixels[y * width + x] = stem;
      }
    }
    g.drawImage(image, 0, 0, null);
  }

  /** Returns the column in which the note starts. */
  private int mark(int[][] rows, RollLayout layout, ProjectNote note, int colour) {
    int slot = note.isDrum() ? 128 + DrumRows.of(note.pitch()) : note.pitch();
    int width = image.getWidth();
    if (rows[slot] == null) {
      rows[slot] = new int[width];
    }
    int left = Math.min(width - 1, Math.max(RollLayout.GUTTER, layout.x(note.onset())));
    Arrays.fill(
        rows[slot], left, Math.max(left + 1, Math.min(width, layout.x(note.offset()))), colour);
    return left;
  }
}
