package dev.amt.bench;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import dev.amt.app.cli.UserError;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Map;

/**
 * Basic Pitch's bare network on ONNX Runtime, on one thread. Only its warmed-up runs are timed: not
 * start-up, decoding, resampling or note tracking.
 */
final class BasicPitchPeer {
  private static final int RATE = 22_050;
  private static final int WINDOW = 43_844;
  private static final int ADVANCE = 36_164;
  private static final int WARM_UP_WINDOWS = 5;

  private BasicPitchPeer() {}

  static double seconds(Path model, Music music, int audioSeconds) {
    OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      runtime.setTelemetry(false);
      options.setIntraOpNumThreads(1);
      options.setInterOpNumThreads(1);
      try (OrtSession session = runtime.createSession(model.toString(), options)) {
        for (int i = 0; i < WARM_UP_WINDOWS; i++) {
          run(runtime, session, music.cut(0, WINDOW, RATE));
        }
        long nanos = 0;
        for (long start = 0; start < (long) audioSeconds * RATE; start += ADVANCE) {
          nanos += run(runtime, session, music.cut(start, WINDOW, RATE));
        }
        return nanos * 1e-9;
      }
    } catch (OrtException e) {
      throw new UserError(model + ": not Basic Pitch's nmp.onnx: " + e.getMessage(), e);
    }
  }

  private static long run(OrtEnvironment runtime, OrtSession session, float[] window)
      throws OrtException {
    String input = session.getInputNames().iterator().next();
    try (OnnxTensor tensor =
        OnnxTensor.createTensor(runtime, FloatBuffer.wrap(window), new long[] {1, WINDOW, 1})) {
      long start = System.nanoTime();
      session.run(Map.of(input, tensor)).close();
      return System.nanoTime() - start;
    }
  }
}
