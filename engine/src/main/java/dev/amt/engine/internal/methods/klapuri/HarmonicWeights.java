package dev.amt.engine.internal.methods.klapuri;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The learned matrices W and V (Klapuri 2.3), each stored column after column. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record HarmonicWeights(double[] w, double[] v) {
  /** The frame lengths that weights are shipped for, from low latency to best. */
  public static final List<Integer> FRAMES = List.of(1024, 1536, 2048);

  /** The columns of W: for the whitened spectrum, the noise and the constant. */
  public static final int SPECTRA = 3;

  /** The columns of V: for each copy, and last for the constant. */
  public static final int SALIENCES = PeriodCandidates.COPIES + 1;

  private static final String HEADER = "amt-klapuri 1";

  /** Returns the name of the resource for a frame length. */
  public static String fileName(int frame) {
    return "weights-" + frame + ".txt";
  }

  /** Loads the shipped weights for one of {@link #FRAMES}. */
  public static HarmonicWeights shipped(int frame) {
    try (InputStream in =
        Objects.requireNonNull(
            HarmonicWeights.class.getResourceAsStream(fileName(frame)), fileName(frame))) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what {@link #toText} writes. */
  public static HarmonicWeights parse(String text) {
    if (!text.lines().findFirst().orElse("").equals(HEADER)) {
      throw new IllegalArgumentException("salience weights must start with '" + HEADER + "'");
    }
    return new HarmonicWeights(matrix(text, "W "), matrix(text, "V "));
  }

  /** Returns a header, then one line for each column. */
  public String toText() {
    return HEADER + "\n" + lines("W", w, m()) + lines("V", v, n());
  }

  /** Returns M, the size of the basis over frequency. */
  public int m() {
    return w.length / SPECTRA;
  }

  /** Returns N, the size of the basis over periods. */
  public int n() {
    return v.length / SALIENCES;
  }

  /** Returns the logarithm of equation 3, scaled to run from -1 to 1 over the audible bins. */
  public static double logBin(int bin) {
    return scaled(Math.log(Math.max(bin, 6) + 1.0), Math.log(7), Math.log(Whitener.BINS));
  }

  /** Returns the logarithm of equation 7, scaled to run from -1 to 1. */
  public static double logPeriod(int point) {
    return scaled(
        Math.log(PeriodCandidates.period(point) + 1),
        Math.log(PeriodCandidates.period(PeriodCandidates.COUNT - 1) + 1),
        Math.log(PeriodCandidates.period(0) + 1));
  }

  /** Returns an element of AW. */
  public double response(int column, int bin) {
    return polynomial(w, column * m(), m(), logBin(bin));
  }

  /** Returns an element of BV. */
  public double gain(int column, int point) {
    return polynomial(v, column * n(), n(), logPeriod(point));
  }

  private static double scaled(double value, double least, double most) {
    return 2 * (value - least) / (most - least) - 1;
  }

  private static double polynomial(double[] coefficients, int from, int count, double x) {
    double sum = 0;
    for (int i = from + count - 1; i >= from; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  private static double[] matrix(String text, String prefix) {
    return text.lines()
        .filter(line -> line.startsWith(prefix))
        .flatMap(line -> Arrays.stream(line.split(" ", -1)).skip(1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static String lines(String name, double[] values, int rows) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      text.append(i % rows == 0 ? name : "")
          .append(String.format(Locale.ROOT, " %.6e", values[i]))
          .append(i % rows == rows - 1 ? "\n" : "");
    }
    return text.toString();
  }
}
