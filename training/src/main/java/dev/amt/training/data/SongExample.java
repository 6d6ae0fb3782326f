package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.network.RhythmFeatures;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Played;
import dev.amt.training.music.SongPulse;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The bytes of a song. Each row starts as an {@link Example} of the accompaniment, and goes on with
 * the same labels for the melody and the bass, and with what the rhythm network learns from.
 */
final class SongExample {
  /** In place of the pedal: whether the melody's onsets are unknown. */
  static final int UNTIMED = Example.PEDAL;

  static final int MELODY = Example.ROW_BYTES;
  static final int BASS = MELODY + Example.LABEL_BYTES;

  /** The melody's exact pitch, as a whole key and 256ths; 0 where it has none. */
  static final int PITCH = BASS + Example.LABEL_BYTES;

  /** For each drum: a peak around each hit, its youth, its loudness, and its kind from 1 to 255. */
  static final int DRUMS = PITCH + 2;

  static final int DRUM_BYTES = 4;

  /** A peak around each beat, then around each downbeat. */
  static final int BEAT = DRUMS + DRUM_BYTES * Drum.values().length;

  /** Whether the beats are known; then 2 for a song, and less otherwise. */
  static final int KNOWN = BEAT + 2;

  static final int RHYTHM = KNOWN + 2;
  static final int ROW_BYTES = RHYTHM + RhythmFeatures.COUNT;

  // A part at 0 dB lies about this far below the level of the mix.
  private static final double PART_DB = -4;

  private final Example example = new Example(ROW_BYTES);

  private SongExample() {}

  static byte[] encode(float[] audio, Song song) {
    return new SongExample().of(audio, song);
  }

  /**
   * Returns only what the rhythm network learns from: each row's level, and all from its drums on.
   */
  static byte[] rhythmOf(byte[] whole) {
    ByteBuffer kept = ByteBuffer.allocate(Example.ROWS * (1 + ROW_BYTES - DRUMS));
    for (int at = 0; at < whole.length; at += ROW_BYTES) {
      kept.put(whole[at + Example.LEVEL]).put(whole, at + DRUMS, ROW_BYTES - DRUMS);
    }
    return kept.array();
  }

  private byte[] of(float[] audio, Song song) {
    RhythmFeatures rhythm = new RhythmFeatures();
    example.features(
        audio,
        (row, features, levelDb) -> example.write(row, RHYTHM, rhythm.next(features, levelDb)));
    label(song.accompaniment(), Example.ONSET);
    label(song.melody(), MELODY);
    label(song.bass(), BASS);
    label(song.contour());
    double gain = example.gain(song.hits()) + song.drumsDb() + PART_DB;
    song.hits().forEach(hit -> label(hit, gain));
    SongPulse pulse = song.pulse();
    if (pulse != null) {
      pulse.beats().forEach(seconds -> example.peak(BEAT, seconds));
      for (int bar = 0; bar < pulse.bars(); bar++) {
        example.peak(BEAT + 1, pulse.downbeat(bar));
      }
    }
    for (int row = 0; row < Example.ROWS; row++) {
      example.raise(row, KNOWN, pulse == null ? 0 : 1);
      example.raise(row, KNOWN + 1, song.band() ? 2 : 1);
    }
    return example.bytes;
  }

  private void label(List<Part> parts, int first) {
    parts.forEach(p -> example.label(p, first, example.gain(p.labels()) + p.levelDb() + PART_DB));
  }

  private void label(Played hit, double gain) {
    int key =
        switch (hit.key()) {
          case 39 -> 38;
          case 44 -> 42;
          case 53 -> 51;
          default -> hit.key();
        };
    Drum.of(key).ifPresent(drum -> label(hit, drum, key, gain));
  }

  private void label(Played hit, Drum drum, int key, double gain) {
    int first = DRUMS + DRUM_BYTES * List.of(Drum.values()).indexOf(drum);
    example.peak(first, hit.onset());
    example.youth(
        first + 1,
        hit.onset(),
        row -> {
          example.set(row, first + 2, Example.level(Example.decibels(hit) + gain));
          example.set(row, first + 3, 1 + 254 * drum.kind(key));
        });
  }

  /** The melody sounds where its pitch is, and not on the keys of its notes. */
  private void label(MelodyContour contour) {
    int sounding = MELODY + Example.SOUNDING - Example.ONSET;
    int family = MELODY + Example.FAMILY - Example.ONSET;
    for (int row = 0; row < Example.ROWS; row++) {
      double pitch = contour.pitches[row];
      for (int key = 0; key < Frame.KEYS; key++) {
        double near = 0.5 + (0.5 - Math.abs(Frame.LOWEST_PITCH + key - pitch)) / 0.3;
        example.set(row, sounding + key, 255 * Math.max(0, Math.min(1, near)));
        if (near > 0 && contour.sung) {
          example.set(row, family + key, Example.family(InstrumentFamily.VOICE));
        }
      }
      example.set(row, PITCH, Math.floor(pitch));
      example.set(row, PITCH + 1, 255 * (pitch % 1));
      example.set(row, UNTIMED, contour.timed ? 0 : 1);
    }
  }
}
