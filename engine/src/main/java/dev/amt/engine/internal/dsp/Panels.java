package dev.amt.engine.internal.dsp;

/**
 * The right side of a matrix product as the Vector API's tiles read it: a few columns at a time,
 * row after row in one array. Plain loops leave it empty.
 */
public final class Panels {
  /** Whether the right side is packed anew for each product. If not, threads may share it. */
  final boolean changing;

  volatile float[][] packed = {};

  /** Makes panels that are filled when they are first needed. */
  public Panels(boolean changing) {
    this.changing = changing;
  }
}
