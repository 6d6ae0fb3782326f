package dev.amt.studio.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** What became of a note, and how its box looks. */
enum NoteVerdict {
  FOUND("note", Theme.NOTE.getRGB()),
  HIT("hit", 0x4FE0A6),
  EXTRA("extra", 0xFF5468),
  MISSED("missed", 0xFFE066);

  private static final BasicStroke SOLID = new BasicStroke(1.2f);
  private static final BasicStroke DASHED =
      new BasicStroke(
          1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3.5f, 2}, 0);

  private final String word;
  private final int rgb;

  NoteVerdict(String word, int rgb) {
    this.word = word;
    this.rgb = rgb;
  }

  String word() {
    return word;
  }

  Color colour() {
    return new Color(rgb);
  }

  void paint(Graphics2D g, Rectangle2D box, Color colour, double opacity) {
    double arc = Math.min(5, box.getHeight());
    RoundRectangle2D shape =
        new RoundRectangle2D.Double(
            box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    if (this != MISSED) {
      g.setColor(Theme.fade(colour, opacity));
      g.fill(shape);
    }
    g.setColor(colour);
    g.setStroke(this == MISSED ? DASHED : SOLID);
    g.draw(shape);
  }
}
