package dev.amt.studio.internal.plot;

import dev.amt.engine.Part;
import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The colours of a picture.
 *
 * @param page around the plot
 * @param ink text and marks
 * @param faint axis labels
 * @param rule grid lines, translucent
 */
public record Theme(Color page, Color ink, Color faint, Color rule) {
  public static final Theme DARK = of(0x14161C, 0xE8EAF0, 0x9299AB, new Color(255, 255, 255, 28));
  public static final Theme PAPER = of(0xFCFAF4, 0x1C1D22, 0x6B6E78, new Color(0, 0, 0, 36));

  /** The colour of a note that was found. */
  public static final Color NOTE = new Color(0xFFB23E);

  // For the melody, the bass and the accompaniment, and then for further tracks.
  private static final int[] ON_DARK = {
    0xFFB23E, 0xF06FD0, 0x5FD6A0, 0xFF7A5C, 0xD8E060, 0xB69CFF, 0x55E0E8, 0xD9B38C
  };
  private static final int[] ON_PAPER = {
    0xD96A00, 0xB82A96, 0x0B6B45, 0xC23A1E, 0x7A8200, 0x6A45D0, 0x007F8A, 0x8A5A2B
  };

  private static Theme of(int page, int ink, int faint, Color rule) {
    return new Theme(new Color(page), new Color(ink), new Color(faint), rule);
  }

  /**
   * A colour for each of some tracks, in every picture and window: that of its role, or if an
   * earlier track has it, the next that is free. Drums have that of the text.
   */
  public List<Color> colours(List<Part> roles) {
    int[] rgb = isPaper() ? ON_PAPER : ON_DARK;
    BitSet taken = new BitSet();
    List<Color> colours = new ArrayList<>();
    for (Part role : roles) {
      int free = taken.nextClearBit(Math.max(0, Part.PITCHED.indexOf(role)));
      taken.set(free, role != Part.DRUMS);
      colours.add(
          role == Part.DRUMS ? ink : free < rgb.length ? new Color(rgb[free]) : further(free));
    }
    return colours;
  }

  /** Steps of the golden angle keep the hues apart, however many there are. */
  private Color further(int number) {
    return Color.getHSBColor(
        number * 0.381966f, isPaper() ? 0.9f : 0.35f + number % 3 * 0.2f, isPaper() ? 0.6f : 1);
  }

  /** The colour of the first track of a role. */
  public Color of(Part role) {
    return colours(List.of(role)).get(0);
  }

  boolean isPaper() {
    return equals(PAPER);
  }

  /** The same colour with an opacity from 0 to 1. */
  public static Color fade(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }
}
