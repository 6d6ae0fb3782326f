package dev.amt.studio.internal.plot;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The notes of a picture: those that were found and, given a reference, how each of them fared. */
public final class NoteBoxes {
  /** The part is empty for one instrument, and in a comparison. */
  record Mark(Note note, NoteVerdict verdict, Optional<Part> part) {
    Mark(Note note, NoteVerdict verdict) {
      this(note, verdict, Optional.empty());
    }

    Color colour() {
      return part.map(Theme::colour).orElse(verdict.colour());
    }
  }

  private static final Color HALO = new Color(0, 0, 0, 150);

  private final Performance found;
  private final List<Mark> boxes;
  private final List<Part> parts;
  private final boolean compared;

  private NoteBoxes(Performance found, List<Mark> boxes, List<Part> parts, boolean compared) {
    this.parts = parts;
    this.found = found;
    this.boxes = boxes;
    this.compared = compared;
  }

  /** Gives each part its colour, and puts the melody on top. */
  public static NoteBoxes of(Performance played) {

    List<Part> parts = Part.PITCHED.stream().filter(part -> !played.notes(part).isEmpty()).toList();
    List<Mark> boxes = new ArrayList<>();
    played.notes(Part.INSTRUMENT).forEach(note -> boxes.add(new Mark(note, NoteVerdict.FOUND)));
    for (int i = parts.size() - 1; i >= 0; i--) {
      Optional<Part> part = Optional.of(parts.get(i));
      played
          .notes(parts.get(i))
          .forEach(note -> boxes.add(new Mark(note, NoteVerdict.FOUND, part)));
    }
    return new NoteBoxes(played, boxes, parts, false);
  }

  /**
   * Takes which of the found notes, by index, are in a reference, and those of it that were missed.
   */
  public static NoteBoxes compared(Performance played, IntPredicate isRight, List<Note> missed) {
    List<Note> found = played.notes();
    List<Mark> boxes = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      boxes.add(new Mark(found.get(i), isRight.test(i) ? NoteVerdict.HIT : NoteVerdict.EXTRA));
    }
    missed.forEach(note -> boxes.add(new Mark(note, NoteVerdict.MISSED)));
    return new NoteBoxes(played, boxes, List.of(), true);
  }

  List<Note> found() {
    return found.notes();
  }

  /** The notes that were found, with the melody's last. */
  List<Mark> marks() {
    return boxes.stream().filter(mark -> mark.verdict() != NoteVerdict.MISSED).toList();
  }

  /** The parts that have notes; none for one instrument. */
  List<Part> parts() {
    return parts;
  }

  double tuningHz() {
    return found.tuningHz();
  }

  /** How far the recording's tuning lies above A = 440 Hz, in semitones. */
  double sharpBy() {
    return Pitches.pitch(tuningHz()) - Pitches.pitch(Pitches.STANDARD_TUNING_HZ);
  }

  /** A range that holds every mark. */
  public PitchRange range() {
    return PitchRange.around(boxes.stream().map(Mark::note));
  }

  public String summary() {
    String notes = Labels.count(found().size(), "note");
    if (!compared) {
      return notes;
    }
    long hits = count(NoteVerdict.HIT);
    double f1 = 200.0 * hits / Math.max(1, found().size() + hits + count(NoteVerdict.MISSED));
    return String.format(
        Locale.ROOT,
        "%s: %d hit, %d extra, %d missed, F1 %.1f",
        notes,
        hits,
        count(NoteVerdict.EXTRA),
        count(NoteVerdict.MISSED),
        f1);
  }

  private long count(NoteVerdict verdict) {
    return boxes.stream().filter(mark -> mark.verdict() == verdict).count();
  }

  Legend legend(double opacity) {
    Legend legend = new Legend();
    for (Part part : parts) {
      legend.mark(
          part.word(), (g, box) -> NoteVerdict.FOUND.paint(g, box, Theme.colour(part), opacity));
    }
    for (NoteVerdict verdict : NoteVerdict.values()) {
      if (parts.isEmpty() && compared != (verdict == NoteVerdict.FOUND)) {
        legend.mark(verdict.word(), (g, box) -> verdict.paint(g, box, verdict.colour(), opacity));
      }
    }
    if (found().stream().anyMatch(note -> !note.bends().isEmpty())) {
      legend.mark(
          "pitch bend",
          (g, box) ->
              paintContour(
                  g,
                  new CubicCurve2D.Double(
                      box.getMinX(),
                      box.getMaxY(),
                      box.getCenterX(),
                      box.getMinY() - 9,
                      box.getCenterX(),
                      box.getMaxY() + 9,
                      box.getMaxX(),
                      box.getMinY())));
    }
    return legend;
  }

  /** Draws a box for each note. The hardest is filled with this opacity, softer ones with less. */
  void paint(Graphics2D graphics, PitchAxis axis, double opacity) {
    Viewport viewport = axis.viewport();
    Graphics2D g = viewport.clip(graphics);
    double height = Math.max(1.5, axis.keyHeight() - 1.5);
    for (Mark mark : boxes) {
      Note note = mark.note();
      if (viewport.overlaps(note.onsetSeconds(), note.offsetSeconds())) {
        double left = Math.max(viewport.left() - 10, viewport.x(note.onsetSeconds()));
        double right = Math.min(viewport.right() + 10, viewport.x(note.offsetSeconds()));
        Rectangle2D box =
            new Rectangle2D.Double(
                left, axis.y(note.pitch()) - height / 2, Math.max(1.5, right - left - 1.5), height);
        mark.verdict()
            .paint(g, box, mark.colour(), opacity * (0.45 + 0.55 * note.velocity() / 127));
        paintBends(g, note, axis);
      }
    }
    g.dispose();
  }

  private void paintBends(Graphics2D g, Note note, PitchAxis axis) {
    Path2D contour = new Path2D.Double();
    for (Bend bend : note.bends()) {
      double x = axis.viewport().x(bend.seconds());
      double y = axis.y(note.pitch() + bend.cents() / 100 - sharpBy());
      if (contour.getCurrentPoint() == null) {
        contour.moveTo(x, y);
      }
      contour.lineTo(x, y);
    }
    paintContour(g, contour);
  }

  /** The halo keeps it in sight on the brightest salience. */
  private static void paintContour(Graphics2D g, Shape contour) {
    g.setColor(HALO);
    g.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(contour);
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(contour);
  }
}
