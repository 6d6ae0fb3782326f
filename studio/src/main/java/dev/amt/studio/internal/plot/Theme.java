package dev.amt.studio.internal.plot;

import dev.amt.engine.Part;
import java.awt.Color;

/**
 * The colours of a picture.
 *
 * @param page around the plot
 * @param ink text and marks
 * @param faint axis labels
 * @param rule grid lines, translucent
 */
public record Theme(Color page, Color ink, Color faint, Color rule) {
  public static final Theme DARK =
      new Theme(
          new Color(0x14161C),
          new Color(0xE8EAF0),
          new Color(0x9299AB),
          new Color(255, 255, 255, 28));

  public static final Theme PAPER =
      new Theme(
          new Color(0xFCFAF4), new Color(0x1C1D22), new Color(0x6B6E78), new Color(0, 0, 0, 36));

  /** The colour of a note that was found. */
  public static final Color NOTE = new Color(0xFFB23E);

  /** The colour of a part's notes, in every picture and window. */
  public static Color colour(Part part) {
    return switch (part) {
      case MELODY, INSTRUMENT -> NOTE;
      case BASS -> new Color(0xF06FD0);
      case ACCOMPANIMENT -> new Color(0x5FD6A0);
      case DRUMS -> new Color(0xE4E7EE);
    };
  }

  /** The same, but dark enough for paper. */
  public Color of(Part part) {
    if (!isPaper()) {
      return colour(part);
    }
    return switch (part) {
      case MELODY, INSTRUMENT -> new Color(0xD96A00);
      case BASS -> new Color(0xB82A96);
      case ACCOMPANIMENT -> new Color(0x0B6B45);
      case DRUMS -> ink;
    };
  }

  boolean isPaper() {
    return equals(PAPER);
  }

  /** The same colour with an opacity from 0 to 1. */
  public static Color fade(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }
}
