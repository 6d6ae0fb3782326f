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
 * is frame {@code r + 1}: the features, then for all keys the onset, sounding, loudness and family.
 */
final class Example {
  static final int ROWS = Signals.LENGTH / Clock.HOP;
  static final int ONSET = FrontEnd.FEATURES;
  static final int SOUNDING = ONSET + Frame.KEYS;
  static final int LOUDNESS = SOUNDING + Frame.KEYS;
  static final int FAMILY = LOUDNESS + Frame.KEYS;
  static final int ROW_BYTES = FAMILY + Frame.KEYS;

  private static final List<InstrumentFamily> FAMILIES = List.of(InstrumentFamily.values());
  private static final float FEATURE_SCALE = 110;
  // Loudness is relative to the level this many frames after the onset, when the note has risen.
  private static final int LEVEL_LAG = 3;

  private final byte[] bytes = new byte[ROWS * ROW_BYTES];
  private final float[] levelsDb = new float[ROWS];

  private Example() {}

  static byte[] encode(float[] audio, List<Part> parts) {
    Example example = new Example();
    example.features(audio);
    for (Part part : parts) {
      part.labels()
          .forEach(
              note ->
                  example.label(
                      note, part.family() == null ? 0 : FAMILIES.indexOf(part.family()) + 1));
    }
    if (parts.size() == 1) {
      example.loudness(parts.get(0).labels());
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
            bytes[row * ROW_BYTES + i] = (byte) Math.round(FEATURE_SCALE * features[i]);
          }
        };
    new HopCutter(Clock.RATE, 1, history, hop).push(audio, 0, audio.length);
  }

  private void label(Played note, int family) {
    double onset = row(note.onset());
    double offset = row(note.offset());
    for (int row = Math.max(0, (int) onset - 2); row < Math.min(ROWS, offset + 2); row++) {
      int key = (int) Math.round(note.pitchAt((row + 1) * Clock.HOP_SECONDS));
      double sounding = Math.min(1, Math.min(row - onset, offset - row) + 0.5);
      raise(row, ONSET, note.key(), 255 * Math.min(1, 1.25 - Math.abs(row - onset) / 1.6));
      raise(row, SOUNDING, key, 255 * sounding);
      raise(row, FAMILY, key, sounding > 0.5 ? family : 0);
    }
  }

  /** Labels each note with its velocity in dB, placed so that a typical note is at the level. */
  private void loudness(List<Played> notes) {
    List<Played> heard =
        notes.stream().filter(note -> row(note.onset()) + LEVEL_LAG + 2 < ROWS).toList();
    double gain =
        heard.stream()
            .mapToDouble(
                note -> levelsDb[(int) Math.round(row(note.onset())) + LEVEL_LAG] - decibels(note))
            .average()
            .orElse(0);
    for (Played note : heard) {
      int nearest = (int) Math.round(row(note.onset()));
      for (int row = Math.max(0, nearest - 1); row <= nearest + 1; row++) {
        raise(
            row,
            LOUDNESS,
            note.key(),
            Math.max(
                1, Math.min(255, 128 + 3 * (decibels(note) + gain - levelsDb[row + LEVEL_LAG]))));
      }
    }
  }

  private void raise(int row, int plane, int pitch, double value) {
    int key = pitch - Frame.LOWEST_PITCH;
    if (key >= 0 && key < Frame.KEYS) {
      int at = row * ROW_BYTES + plane + key;
      bytes[at] = (byte) Math.max(Byte.toUnsignedInt(bytes[at]), Math.round(value));
    }
  }

  private static double decibels(Played note) {
    return 20 * Math.log10(note.amplitude());
  }

  private static double row(double seconds) {
    return seconds / Clock.HOP_SECONDS - 1;
  }
}
