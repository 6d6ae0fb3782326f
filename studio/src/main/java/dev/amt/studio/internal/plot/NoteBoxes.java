package dev.amt.studio.internal.plot;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The pitched notes of a picture, in layers: one for each track, or given a reference, for the
 * hits, the extra notes and the missed ones. The first lies on top.
 */
public record NoteBoxes(Performance played, List<Layer> layers) {

  private static final BasicStroke SOLID = new BasicStroke(1.2f);
  private static final BasicStroke DASHED =
      new BasicStroke(
          1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3.5f, 2}, 0);

  /** Notes of one colour, and what the legend calls them. */
  record Layer(String name, Color colour, Color onPaper, boolean missed, List<Note> notes) {}

  public static NoteBoxes of(Performance played) {
    List<Track> tracks =
        played.tracks().stream().filter(one -> one.isPitched() && !one.notes().isEmpty()).toList();
    List<Part> roles = played.tracks().stream().map(Track::role).toList();
    List<Layer> layers = new ArrayList<>();
    for (Track track : tracks) {
      int at = played.tracks().indexOf(track);
      Color onPaper = tracks.size() == 1 ? Theme.PAPER.ink() : Theme.PAPER.colours(roles).get(at);
      Color colour = Theme.DARK.colours(roles).get(at);
      layers.add(new Layer(Labels.printable(track.name()), colour, onPaper, false, track.notes()));
    }
    return new NoteBoxes(played, layers);
  }

  /**
   * Takes which of the found notes, by index, are in a reference, and those of it that were missed.
   */
  public static NoteBoxes compared(Performance played, IntPredicate isRight, List<Note> missed) {
    List<Note> found = played.notes();
    Function<IntPredicate, List<Note>> those =
        test -> IntStream.range(0, found.size()).filter(test).mapToObj(found::get).toList();
    return new NoteBoxes(
        played,
        List.of(
            verdict("hit", 0x4FE0A6, those.apply(isRight)),
            verdict("extra", 0xFF5468, those.apply(isRight.negate())),
            verdict("missed", 0xFFE066, missed)));
  }

  private static Layer verdict(String name, int rgb, List<Note> notes) {
    return new Layer(name, new Color(rgb), new Color(rgb), name.equals("missed"), notes);
  }

  /** A range that holds every box. */
  PitchRange range() {
    return PitchRange.around(layers.stream().flatMap(layer -> layer.notes.stream()));
  }

  /** The number of notes, and the outcome of a comparison. */
  public String summary() {
    String notes = Labels.count(played.notes().size(), "note");
    if (layers.stream().noneMatch(Layer::missed)) {
      return notes;
    }
    int[] n = layers.stream().mapToInt(layer -> layer.notes.size()).toArray();
    double f1 = 200.0 * n[0] / Math.max(1, 2 * n[0] + n[1] + n[2]);
    return String.format(
        Locale.ROOT, "%s: %d hit, %d extra, %d missed, F1 %.1f", notes, n[0], n[1], n[2], f1);
  }

  Legend legend(double opacity) {
    Legend legend = new Legend();
    layers.forEach(layer -> legend.mark(layer.name, (g, box) -> paintBox(g, box, layer, opacity)));
    if (played.notes().stream().anyMatch(note -> !note.bends().isEmpty())) {
      legend.mark(
          "pitch bend",
          (g, box) -> {
            g.translate(box.getX(), box.getCenterY());
            Labels.haloed(
                g, new CubicCurve2D.Double(0, 5, 12, -14, 12, 14, 24, -5), Color.WHITE, 1.2f);
          });
    }
    return legend;
  }

  /** Draws a box for each note. The hardest is filled with this opacity, softer ones with less. */
  void paint(Graphics2D graphics, PitchAxis axis, double opacity) {
    Viewport viewport = axis.viewport();
    Graphics2D g = viewport.clip(graphics);
    double height = Math.max(1.5, axis.rowHeight() - 1.5);
    double sharpBy = PitchAxis.sharpBy(played);
    for (int at = layers.size() - 1; at >= 0; at--) {
      for (Note note : layers.get(at).notes) {
        if (viewport.overlaps(note.onsetSeconds(), note.offsetSeconds())) {
          double left = Math.max(viewport.left() - 10, viewport.x(note.onsetSeconds()));
          double right = Math.min(viewport.right() + 10, viewport.x(note.offsetSeconds()));
          double top = axis.y(note.pitch()) - height / 2;
          Rectangle2D box =
              new Rectangle2D.Double(left, top, Math.max(1.5, right - left - 1.5), height);
          paintBox(g, box, layers.get(at), opacity * (0.45 + 0.55 * note.velocity() / 127));
          Labels.haloed(g, axis.contour(note, sharpBy), Color.WHITE, 1.2f);
        }
      }
    }
    g.dispose();
  }

  private static void paintBox(Graphics2D g, Rectangle2D box, Layer layer, double opacity) {
    double arc = Math.min(5, box.getHeight());
    RoundRectangle2D shape = new RoundRectangle2D.Double(0, 0, 0, 0, arc, arc);
    shape.setFrame(box);
    g.setColor(Theme.fade(layer.colour, layer.missed ? 0 : opacity));
    g.fill(shape);
    g.setColor(layer.colour);
    g.setStroke(layer.missed ? DASHED : SOLID);
    g.draw(shape);
  }
}
