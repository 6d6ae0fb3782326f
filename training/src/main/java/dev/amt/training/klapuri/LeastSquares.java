package dev.amt.training.klapuri;

/** Linear least squares by the normal equations, which rows are added to one by one. */
final class LeastSquares {
  // Far too small to change a fit; it keeps unused directions from blowing up.
  private static final double RIDGE = 1e-9;

  private final int size;
  // The last column is the right-hand side.
  private final double[][] system;

  LeastSquares(int size) {
    this.size = size;
    system = new double[size][size + 1];
  }

  void add(double[] row, double target) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        system[i][j] += row[i] * row[j];
      }
      system[i][size] += row[i] * target;
    }
  }

  /** Solves once. The matrix is positive definite, so elimination needs no pivoting. */
  double[] solve() {
    for (int i = 0; i < size; i++) {
      system[i][i] += RIDGE * (1 + system[i][i]);
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int i = 0; i < size; i++) {
        double factor = i == pivot ? 0 : system[i][pivot] / system[pivot][pivot];
        for (int j = pivot; j <= size; j++) {
          system[i][j] -= factor * system[pivot][j];
        }
      }
    }
    double[] solution = new double[size];
    for (int i = 0; i < size; i++) {
      solution[i] = system[i][size] / system[i][i];
    }
    return solution;
  }
}
