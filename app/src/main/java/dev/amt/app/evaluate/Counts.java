package dev.amt.app.evaluate;

/** How many of the found things are among the true ones. A share of nothing is 0. */
record Counts(long hits, long reference, long found) {
  double precision() {
    return hits == 0 ? 0 : (double) hits / found;
  }

  double recall() {
    return hits == 0 ? 0 : (double) hits / reference;
  }

  double f1() {
    return hits == 0 ? 0 : 2.0 * hits / (reference + found);
  }
}
