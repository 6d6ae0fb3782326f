package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.PitchAxis;
import dev.amt.studio.internal.plot.Viewport;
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
final class DistantNotes extends LatePicture<DistantNotes.Scene> {
  /** A picture of less time than this is drawn at once, so that the first one comes with no gap. */
  private static final double AT_ONCE_SECONDS = 240;

  record Scene(
      EditState state,
      TrackId chosen,
      Set<TrackId> audible,
      PitchAxis axis,
      Viewport all,
      boolean light) {}

  DistantNotes(Runnable onReady, Consumer<Throwable> onFailure) {
    super(onReady, onFailure);
  }

  void paint(Graphics2D g, RollLayout layout, Workspace workspace) {
    Viewport all = layout.all();
    Scene wanted =
        new Scene(
            workspace.history().state(),
            workspace.track(),
            workspace.player().audible(),
            layout.axis(),
            all,
            Style.isLight());
    if (!wanted.equals(asked)) {
      TrackColours colours = new TrackColours(workspace);
      if (layout.visible().length() < AT_ONCE_SECONDS) {
        set(wanted, draw(layout, wanted, colours));
      } else {
        ask(wanted, () -> draw(layout, wanted, colours));
      }
    }
    if (drawn != null) {
      int left = (int) Math.round(all.x(drawn.all.from()));
      int right = (int) Math.round(all.x(drawn.all.to()));
      Graphics2D lanes = all.clip(g);
      lanes.drawImage(image, left, 0, right - left, all.height(), null);
      lanes.dispose();
    }
  }

  private static BufferedImage draw(RollLayout layout, Scene scene, TrackColours colours) {
    EditState state = scene.state;
    Viewport pitches = layout.of(Lane.PITCHES);
    Viewport drums = layout.of(Lane.DRUMS);
    Viewport stems = layout.of(Lane.VELOCITY);
    BufferedImage image =
        new BufferedImage(pitches.right(), stems.bottom(), BufferedImage.TYPE_INT_ARGB_PRE);
    int width = pitches.right();
    // A line of pixels for each pitch and each drum, and the loudest note of each column.
    int[][] rows = new int[128 + DrumRows.KINDS.size()][];
    int[] loudest = new int[width];
    List<EditorNote> notes = state.document().notes().during(layout.visible());
    for (EditorNote note : notes) {
      if (!note.isOn(scene.chosen) && scene.audible.contains(note.track())) {
        mark(rows, layout, note, colours.of(note).getRGB());
      }
    }
    for (EditorNote note : notes) {
      if (note.isOn(scene.chosen)) {
        int x = mark(rows, layout, note, colours.of(note).getRGB());
        loudest[x] = Math.max(loudest[x], note.velocity());
      }
    }
    int selected = Style.DANGER.getRGB();
    for (EditorNote note : state.selection().notes()) {
      if (note.offset() >= pitches.from() && note.onset() <= pitches.to()) {
        mark(rows, layout, note, selected);
      }
    }
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();

    for (int y = pitches.top(); y < pitches.bottom(); y++) {
      copy(rows[layout.pitch(y)], pixels, y);
    }
    for (int y = drums.top(); y < drums.bottom(); y++) {
      if (y > layout.drumTop(layout.drumRow(y)) + 1) {
        copy(rows[128 + layout.drumRow(y)], pixels, y);
      }
    }
    int stem = Style.LINE.getRGB();
    for (int x = 0; x < width; x++) {
      for (int y = layout.velocityY(loudest[x]); loudest[x] > 0 && y < stems.bottom(); y++) {
        pixels[y * width + x] = stem;
      }
    }
    return image.getSubimage(pitches.left(), 0, pitches.width(), image.getHeight());
  }

  private static void copy(int @Nullable [] row, int[] pixels, int y) {
    if (row != null) {
      System.arraycopy(row, 0, pixels, y * row.length, row.length);
    }
  }

  /** Returns the column in which the note starts. */
  private static int mark(int[][] rows, RollLayout layout, EditorNote note, int colour) {
    int row = note.row();
    int width = layout.of(Lane.PITCHES).right();
    if (rows[row] == null) {
      rows[row] = new int[width];
    }
    int left = Math.min(width - 1, Math.max(layout.gutter(), layout.x(note.onset())));
    Arrays.fill(
        rows[row], left, Math.max(left + 1, Math.min(width, layout.x(note.offset()))), colour);
    return left;
  }
}
