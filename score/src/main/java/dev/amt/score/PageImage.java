package dev.amt.score;

import java.util.List;

/**
 * One engraved page, and where its bars are.
 *
 * @param png a PNG file at {@link #DOTS_PER_INCH}, whose paper is white or transparent
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed to a decoder as it is.
public record PageImage(byte[] png, List<BarBox> bars) {
  /** The resolution. */
  public static final int DOTS_PER_INCH = 150;

  /**
   * The box around a bar on all its staves, in pixels from the top left corner.
   *
   * @param number as printed; 0 for a pickup
   * @param count more than 1 for a rest of several bars
   */
  public record BarBox(int number, int count, double x, double y, double width, double height) {}
}
