package dev.amt.studio.internal.plot;

import dev.amt.engine.salience.SpectrogramStream;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A level from 0 to 1 for each of the engine's frames and each fifth of a semitone of the piano.
 */
public final class PitchMap {
  private static final int BINS_PER_NOTE = 5;
  private static final double LOWEST_PITCH = 20.6;

  private static final int BINS = 88 * BINS_PER_NOTE;

  private List<byte[]> frames = new ArrayList<>();
  private double sharpBy;

  /** The same levels, drawn so that a sound this many semitones sharp lies on its note. */
  PitchMap retuned(double semitones) {
    PitchMap view = new PitchMap();
    view.frames = frames;
    view.sharpBy = semitones;
    return view;
  }

  /** Appends a frame, given its level at any pitch. */
  void add(DoubleUnaryOperator levelAtPitch) {
    byte[] frame = new byte[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      double pitch = LOWEST_PITCH + (double) bin / BINS_PER_NOTE;
      frame[bin] = (byte) Math.max(0, Math.min(255, 255 * levelAtPitch.applyAsDouble(pitch)));
    }
    frames.add(frame);
  }

  /** Makes the top {@code span} of the levels that occur fill the whole range. */
  void keepTop(double span) {
    int top = 0;
    for (byte[] frame : frames) {
      for (byte level : frame) {
        top = Math.max(top, Byte.toUnsignedInt(level));
      }
    }
    double floor = Math.max(0, top - 255 * span);
    for (byte[] frame : frames) {
      for (int bin = 0; bin < BINS; bin++) {
        frame[bin] =
            (byte) Math.max(0, Math.min(255, (Byte.toUnsignedInt(frame[bin]) - floor) / span));
      }
    }
  }

  /** Draws the viewport of an axis, as a spectrogram. */
  public BufferedImage image(PitchAxis axis, boolean light) {
    return image(axis.viewport(), light ? Palette.WASH : Palette.NIGHT, axis::pitch);
  }

  /** Fills the viewport. The vertical scale may be warped: {@code pitchAtY} must only fall. */
  void paint(Graphics2D g, Viewport viewport, Palette palette, DoubleUnaryOperator pitchAtY) {
    g.drawImage(image(viewport, palette, pitchAtY), viewport.left(), viewport.top(), null);
  }

  private BufferedImage image(Viewport viewport, Palette palette, DoubleUnaryOperator pitchAtY) {
    int width = viewport.width();
    int height = viewport.height();
    double[] edges = new double[height + 1];
    double shift = sharpBy - LOWEST_PITCH;
    Arrays.setAll(edges, y -> (pitchAtY.applyAsDouble(viewport.top() + y) + shift) * BINS_PER_NOTE);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    float[] column = new float[BINS];
    for (int x = 0; x < width; x++) {
      double from = viewport.seconds(viewport.left() + x) / SpectrogramStream.FRAME_SECONDS;
      double to = viewport.seconds(viewport.left() + x + 1) / SpectrogramStream.FRAME_SECONDS;
      column(from, to, column);
      for (int row = 0; row < height; row++) {
        pixels[row * width + x] = palette.rgb(level(column, edges[row + 1], edges[row]));
      }
    }
    return image;
  }

  /**
   * A pixel takes the largest level that it covers, so that no short note is lost when zoomed out.
   */
  private void column(double from, double to, float[] column) {
    Arrays.fill(column, 0);
    double middle = (from + to) / 2;
    int before = (int) Math.floor(middle);
    for (int frame = Math.max(0, before); frame <= before + 1 && frame < frames.size(); frame++) {
      byte[] levels = frames.get(frame);
      float weight = (float) (1 - Math.abs(frame - middle)) / 255;
      for (int bin = 0; bin < BINS; bin++) {
        column[bin] += weight * Byte.toUnsignedInt(levels[bin]);
      }
    }
    double end = Math.min(to, frames.size());
    for (int frame = Math.max(0, (int) Math.ceil(from)); frame < end; frame++) {
      byte[] levels = frames.get(frame);
      for (int bin = 0; bin < BINS; bin++) {
        column[bin] = Math.max(column[bin], Byte.toUnsignedInt(levels[bin]) / 255f);
      }
    }
  }

  private static double level(float[] column, double from, double to) {
    double middle = (from + to) / 2;
    if (middle < 0 || middle >= BINS - 1) {
      return 0;
    }
    int below = (int) middle;
    double level = column[below] + (middle - below) * (column[below + 1] - column[below]);
    for (int bin = Math.max(0, (int) Math.ceil(from)); bin < Math.min(to, BINS); bin++) {
      level = Math.max(level, column[bin]);
    }
    return level;
  }
}
