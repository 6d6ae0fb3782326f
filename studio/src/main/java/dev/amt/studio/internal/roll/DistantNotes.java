package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws notes that are too small for details. They go straight into pixels, and in the background,
 * since an hour has too many for a frame. Until a new picture is ready, the last one is stretched
 * into place.
 */
final class DistantNotes {
  /** A picture of less time than this is drawn at once, so that the first one comes with no gap. */
  private static final double AT_ONCE_SECONDS = 240;

  private record Picture(Viewport keys, BufferedImage image) {}

  private final BackgroundWorker worker;
  private final Runnable onReady;
  private List<Object> asked = List.of();
  private @Nullable Picture picture;

  DistantNotes(Runnable onReady, Consumer<Throwable> onFailure) {
    this.onReady = onReady;
    worker = new BackgroundWorker("distant notes", onFailure);
  }

  boolean isBusy() {
    return worker.isBusy();
  }

  void paint(Graphics2D g, RollLayout layout, Workspace workspace) {
    Viewport keys = layout.of(RollLayout.Lane.KEYS);
    int height = layout.of(RollLayout.Lane.VELOCITY).bottom();
    Draft draft = workspace.history().draft();
    Part lit = workspace.part();
    Set<Part> reachable = workspace.reachable();
    List<Object> wanted =
        List.of(
            draft,
            lit,
            workspace.player().transport().audible(),
            keys,
            height,
            layout.y(0),
            layout.keyHeight(),
            Style.isLight());
    if (!wanted.equals(asked)) {
      asked = wanted;
      NoteShades shades = new NoteShades(workspace);
      if (layout.visible().length() < AT_ONCE_SECONDS) {
        worker.cancel();
        picture = draw(layout, draft, lit, reachable, shades);
      } else {
        worker.follow(progress -> draw(layout, draft, lit, reachable, shades), this::take);
      }
    }
    if (picture != null) {
      Viewport drawn = picture.keys();
      int left = (int) Math.round(keys.x(drawn.from()));
      int right = (int) Math.round(keys.x(drawn.to()));
      Graphics2D lanes = (Graphics2D) g.create();
      lanes.clipRect(keys.left(), 0, keys.width(), height);
      lanes.drawImage(
          picture.image(),
          left,
          0,
          right,
          height,
          drawn.left(),
          0,
          drawn.right(),
          picture.image().getHeight(),
          null);
      lanes.dispose();
    }
  }

  private void take(Picture drawn) {
    picture = drawn;
    onReady.run();
  }

  private static Picture draw(
      RollLayout layout, Draft draft, Part lit, Set<Part> reachable, NoteShades shades) {
    Viewport keys = layout.of(RollLayout.Lane.KEYS);
    Viewport drums = layout.of(RollLayout.Lane.DRUMS);
    Viewport stems = layout.of(RollLayout.Lane.VELOCITY);
    BufferedImage image =
        new BufferedImage(keys.right(), stems.bottom(), BufferedImage.TYPE_INT_ARGB_PRE);
    int width = keys.right();
    // A line of pixels for each key and each drum, and the loudest note of each column.
    int[][] rows = new int[128 + DrumRows.KINDS.size()][];
    int[] loudest = new int[width];
    List<ProjectNote> notes = draft.document().notes().during(layout.visible());
    for (ProjectNote note : notes) {
      if (note.part() != lit && reachable.contains(note.part())) {
        mark(rows, layout, note, shades.of(note).getRGB());
      }
    }
    for (ProjectNote note : notes) {
      if (note.part() == lit) {
        int x = mark(rows, layout, note, shades.of(note).getRGB());
        loudest[x] = Math.max(loudest[x], note.note().velocity());
      }
    }
    int selected = Style.DANGER.getRGB();
    for (ProjectNote note : draft.selection().notes()) {
      if (note.offset() >= keys.from() && note.onset() <= keys.to()) {
        mark(rows, layout, note, selected);
      }
    }
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();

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
    return new Picture(keys, image);
  }

  /** Returns the column in which the note starts. */
  private static int mark(int[][] rows, RollLayout layout, ProjectNote note, int colour) {
    int slot = DrumRows.slot(note);
    int width = layout.of(RollLayout.Lane.KEYS).right();
    if (rows[slot] == null) {
      rows[slot] = new int[width];
    }
    int left = Math.min(width - 1, Math.max(RollLayout.GUTTER, layout.x(note.onset())));
    Arrays.fill(
        rows[slot], left, Math.max(left + 1, Math.min(width, layout.x(note.offset()))), colour);
    return left;
  }
}
