package dev.amt.engine.internal.network;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named matrices of a weights file; docs/training.md gives the format. */
public final class WeightsFile {
  private static final int MAGIC = 0x414d5457; // "AMTW"
  private static final int VERSION = 1;

  private final Map<String, float[][]> matrices = new HashMap<>();

  private WeightsFile() {}

  /** Reads a resource of this package. */
  static WeightsFile resource(String name) {
    return read(name, WeightsFile.class.getResourceAsStream(name));
  }

  /** Reads a resource that its own module has opened, and closes it. */
  public static WeightsFile read(String name, @Nullable InputStream in) {
    try (in) {
      if (in == null) {
        throw new IOException("it is not on the class path");
      }
      return parse(in.readAllBytes());
    } catch (IOException e) {
      throw new IllegalStateException(name + ": " + e.getMessage(), e);
    }
  }

  static WeightsFile parse(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (bytes.length < 12 || in.readInt() != MAGIC) {
      throw new IOException("not a weights file");
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw new IOException(
          "weights of format " + version + ", but this engine reads format " + VERSION);
    }
    WeightsFile weights = new WeightsFile();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      int rows = in.readInt();
      int columns = in.readInt();
      if (rows < 1 || columns < 1 || (long) rows * columns > in.available() / Float.BYTES) {
        throw new IOException("the weights are damaged or cut short");
      }
      float[][] matrix = new float[rows][columns];
      for (float[] row : matrix) {
        ByteBuffer.wrap(in.readNBytes(columns * Float.BYTES)).asFloatBuffer().get(row);
      }
      weights.matrices.put(name, matrix);
    }
    return weights;
  }

  boolean has(String name) {
    return matrices.containsKey(name);
  }

  public float[][] matrix(String name) {
    float[][] matrix = matrices.get(name);
    if (matrix == null) {
      throw new IllegalStateException("the weights have no " + name);
    }
    return matrix;
  }

  float[] column(String name, int column) {
    float[][] matrix = matrix(name);
    float[] values = new float[matrix.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = matrix[i][column];
    }
    return values;
  }

  /** Returns a column that holds whole numbers. */
  int[] integers(String name, int column) {
    float[] values = column(name, column);
    int[] whole = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      whole[i] = Math.round(values[i]);
    }
    return whole;
  }
}
