package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.network.FrontEnd;
import dev.amt.engine.internal.stream.HopCutter;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Signals;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;

/**
 * The features and labels of one piece, as the bytes that {@code examples.py} reads. Row {@code r}
 * is frame {@code r + 1}: the features, five labels for each key, the level and the pedal.
 */
final class Example {
  static final int ROWS = Signals.LENGTH / Clock.HOP;

  /** A peak around each onset. */
  static final int ONSET = FrontEnd.FEATURES;

  static final int SOUNDING = ONSET + Frame.KEYS;

  /** 255 in the hop in which a note starts, and one less in each of the next few. */
  static final int YOUTH = SOUNDING + Frame.KEYS;

  /** From the hop in which a note starts: its loudness in the unit of the level; 0 if unknown. */
  static final int LOUDNESS = YOUTH + Frame.KEYS;

  static final int FAMILY = LOUDNESS + Frame.KEYS;

  /** In half decibels above -120 dB. */
  static final int LEVEL = FAMILY + Frame.KEYS;

  static final int LABEL_BYTES = LEVEL - ONSET;
  static final int PEDAL = LEVEL + 1;
  static final int ROW_BYTES = PEDAL + 1;

  private static final List<InstrumentFamily> FAMILIES = List.of(InstrumentFamily.values());
  private static final float FEATURE_SCALE = 110;
  private static final int YOUNG_ROWS = 24;
  // A note has risen this many frames after its onset.
  private static final int LEVEL_LAG = 3;

  /** Takes each row's features. */
  interface FeatureListener {
    void row(int row, float[] features, float levelDb);
  }

  final byte[] bytes;
  private final int rowBytes;
  private final float[] levelsDb = new float[ROWS];

  Example(int rowBytes) {
    this.rowBytes = rowBytes;
    bytes = new byte[ROWS * rowBytes];
  }

  static byte[] encode(float[] audio, Piece piece) {
    Example example = new Example(ROW_BYTES);
    example.features(
        audio,
        (row, features, levelDb) ->
            example.set(
                row, PEDAL, piece.pedalling().isDown((row + 1) * Clock.HOP_SECONDS) ? 1 : 0));
    List<Part> parts = piece.parts().stream().filter(part -> !part.labels().isEmpty()).toList();
    for (Part part : parts) {
      example.label(part, ONSET, parts.size() == 1 ? example.gain(part.labels()) : Double.NaN);
    }
    return example.bytes;
  }

  /** Writes the features and the level. */
  void features(float[] audio, FeatureListener listener) {
    SampleHistory history = new SampleHistory(Clock.RATE);
    FrontEnd frontEnd = new FrontEnd(OptionalDouble.of(Pitches.STANDARD_TUNING_HZ));
    float[] features = new float[FrontEnd.FEATURES];
    Runnable hop =
        () -> {
          int row = (int) (history.end() / Clock.HOP) - 1;
          frontEnd.features(history, features);
          levelsDb[row] = frontEnd.levelDb();
          write(row, 0, features);
          set(row, LEVEL, level(levelsDb[row]));
          listener.row(row, features, levelsDb[row]);
        };
    new HopCutter(Clock.RATE, 1, history, hop).push(audio, 0, audio.length);
  }

  void write(int row, int first, float[] features) {
    for (int i = 0; i < features.length; i++) {
      set(row, first + i, Math.min(255, FEATURE_SCALE * features[i]));
    }
  }

  /**
   * Writes a part's five labels from a column on; {@code gain} is NaN if its loudness is unknown.
   */
  void label(Part part, int first, double gain) {
    int family = part.family() == null ? 0 : family(part.family());
    int shift = first - ONSET - Frame.LOWEST_PITCH;
    for (Played note : part.labels()) {
      double onset = Math.max(0, row(note.onset()));
      double offset = row(note.offset());
      for (int row = (int) onset; row < Math.min(ROWS, offset + 2); row++) {
        int key = (int) Math.round(note.pitchAt((row + 1) * Clock.HOP_SECONDS));
        if (isKey(key)) {
          raise(
              row,
              shift + SOUNDING + key,
              255 * Math.min(1, Math.min(row - onset, offset - row) + 0.5));
          raise(row, shift + FAMILY + key, row >= onset ? family : 0);
        }
      }
      if (isKey(note.key())) {
        int column = shift + note.key();
        double loudness = Double.isNaN(gain) ? 0 : level(decibels(note) + gain);
        peak(column + ONSET, Math.max(Clock.HOP_SECONDS, note.onset()));
        youth(column + YOUTH, note.onset(), row -> set(row, column + LOUDNESS, loudness));
      }
    }
  }

  /** Writes a peak around a moment. */
  void peak(int column, double seconds) {
    double at = row(seconds);
    for (int row = Math.max(0, (int) at - 2); row < Math.min(ROWS, at + 2); row++) {
      raise(row, column, 255 * Math.min(1, 1.25 - Math.abs(row - at) / 1.6));
    }
  }

  /**
   * Writes the youth of what starts at a moment, and reports the rows in which it is the latest.
   */
  void youth(int column, double seconds, IntConsumer latest) {
    int first = Math.max(0, (int) Math.ceil(row(seconds)));
    for (int row = first; row < Math.min(ROWS, first + YOUNG_ROWS); row++) {
      if (raise(row, column, 255 - (row - first))) {
        latest.accept(row);
      }
    }
  }

  /** Returns what to add to the notes' decibels, so that a typical one is at the level. */
  double gain(List<Played> notes) {
    return notes.stream()
        .filter(note -> row(note.onset()) + LEVEL_LAG + 2 < ROWS)
        .mapToDouble(
            note -> levelsDb[(int) Math.round(row(note.onset())) + LEVEL_LAG] - decibels(note))
        .average()
        .orElse(0);
  }

  /** Sets a label unless it is higher already, and returns whether it did. */
  boolean raise(int row, int column, double value) {
    boolean higher = value > Byte.toUnsignedInt(bytes[row * rowBytes + column]);
    if (higher) {
      set(row, column, value);
    }
    return higher;
  }

  void set(int row, int column, double value) {
    bytes[row * rowBytes + column] = (byte) (int) (value + 0.5);
  }

  static int family(InstrumentFamily family) {
    return FAMILIES.indexOf(family) + 1;
  }

  static double level(double decibels) {
    return Math.max(1, Math.min(255, 2 * (decibels + 120)));
  }

  static double decibels(Played note) {
    return 20 * Math.log10(note.amplitude());
  }

  static double row(double seconds) {
    return seconds / Clock.HOP_SECONDS - 1;
  }

  private static boolean isKey(int pitch) {
    return pitch >= Frame.LOWEST_PITCH && pitch < Frame.LOWEST_PITCH + Frame.KEYS;
  }
}
