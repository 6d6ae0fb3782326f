package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;

/** The colours of notes in the editor. */
public final class PartColours {
  private PartColours() {}

  /** One instrument has the colour of a melody; the drums that of the text, to suit each theme. */
  public static Color of(Part part, Document document) {
    if (part == Part.DRUMS) {
      return Style.INK;
    }
    return part == Part.ACCOMPANIMENT && !document.hasParts() ? Theme.NOTE : Theme.colour(part);
  }

  /** An opaque colour that lies a share of the way from one to another. */
  static Color between(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
