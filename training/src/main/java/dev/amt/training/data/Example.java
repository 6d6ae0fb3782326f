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

  static final int PEDAL = LEVEL + 1;
  static final int ROW_BYTES = PEDAL + 1;

  private static final List<InstrumentFamily> FAMILIES = List.of(InstrumentFamily.values());
  private static final float FEATURE_SCALE = 110;
  private static final int YOUNG_ROWS = 24;
  // A note has risen this many frames after its onset.
  private static final int LEVEL_LAG = 3;

  private final byte[] bytes = new byte[ROWS * ROW_BYTES];
  private final float[] levelsDb = new float[ROWS];

  private Example() {}

  static byte[] encode(float[] audio, Piece piece) {
    Example example = new Example();
    example.features(audio);
    List<Part> parts = piece.parts().stream().filter(part -> !part.labels().isEmpty()).toList();
    for (Part part : parts) {
      double gain = parts.size() == 1 ? example.gain(part.labels()) : Double.NaN;
      int family = part.family() == null ? 0 : FAMILIES.indexOf(part.family()) + 1;
      part.labels().forEach(note -> example.label(note, family, decibels(note) + gain));
    }
    for (int row = 0; row < ROWS; row++) {
      example.bytes[row * ROW_BYTES + LEVEL] = level(example.levelsDb[row]);
      example.bytes[row * ROW_BYTES + PEDAL] =
          (byte) (piece.pedalling().isDown((row + 1) * Clock.HOP_SECONDS) ? 1 : 0);
    }
    return example.bytes;
  }

  private void features(float[] audio) {
    SampleHistory history = new SampleHistory(Clock.RATE);
    FrontEnd frontEnd = new FrontEnd(OptionalDouble.of(Pitches.STANDARD_TUNING_HZ));
    float[] features = new float[FrontEnd.FEATURES];
    Runnable hop =
        () -> {
          int row = (int) (history.end() / Clock.HOP) - 1;
          frontEnd.features(history, features);
          levelsDb[row] = frontEnd.levelDb();
          for (int i = 0; i < features.length; i++) {
            bytes[row * ROW_BYTES + i] = (byte) (int) (FEATURE_SCALE * features[i] + 0.5f);
          }
        };
    new HopCutter(Clock.RATE, 1, history, hop).push(audio, 0, audio.length);
  }

  private void label(Played note, int family, double loudnessDb) {
    double onset = Math.max(0, row(note.onset()));
    double offset = row(note.offset());
    for (int row = Math.max(0, (int) onset - 2); row < Math.min(ROWS, offset + 2); row++) {
      int key = (int) Math.round(note.pitchAt((row + 1) * Clock.HOP_SECONDS));
      double sounding = Math.min(1, Math.min(row - onset, offset - row) + 0.5);
      raise(row, ONSET, note.key(), 255 * Math.min(1, 1.25 - Math.abs(row - onset) / 1.6));
      raise(row, SOUNDING, key, 255 * sounding);
      raise(row, FAMILY, key, row >= onset ? family : 0);
    }
    int first = (int) Math.ceil(onset);
    for (int row = first; row < Math.min(ROWS, first + YOUNG_ROWS); row++) {
      if (raise(row, YOUTH, note.key(), 255 - (row - first))) {
        bytes[row * ROW_BYTES + LOUDNESS + note.key() - Frame.LOWEST_PITCH] =
            Double.isNaN(loudnessDb) ? 0 : level(loudnessDb);
      }
    }
  }

  /** Returns what to add to the notes' decibels, so that a typical one is at the level. */
  private double gain(List<Played> notes) {
    return notes.stream()
        .filter(note -> row(note.onset()) + LEVEL_LAG + 2 < ROWS)
        .mapToDouble(
            note -> levelsDb[(int) Math.round(row(note.onset())) + LEVEL_LAG] - decibels(note))
        .average()
        .orElse(0);
  }

  /** Sets a label unless it is higher already, and returns whether it did. */
  private boolean raise(int row, int plane, int pitch, double value) {
    int key = pitch - Frame.LOWEST_PITCH;
    int at = row * ROW_BYTES + plane + key;
    boolean higher = key >= 0 && key < Frame.KEYS && value > Byte.toUnsignedInt(bytes[at]);
    if (higher) {
      bytes[at] = (byte) Math.round(value);
    }
    return higher;
  }

  private static byte level(double decibels) {
    return (byte) Math.max(1, Math.min(255, Math.round(2 * (decibels + 120))));
  }

  private static double decibels(Played note) {
    return 20 * Math.log10(note.amplitude());
  }

  private static double row(double seconds) {
    return seconds / Clock.HOP_SECONDS - 1;
  }
}
