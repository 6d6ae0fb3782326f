package dev.amt.studio.internal.plot;

import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import dev.amt.engine.geometry.Heatmap;
import dev.amt.engine.geometry.HeatmapStream;
import dev.amt.engine.salience.Salience;
import dev.amt.engine.salience.SalienceStream;
import dev.amt.engine.salience.SpectrogramStream;
import dev.amt.io.ProgressStages;
import dev.amt.studio.SalienceSource;
import dev.amt.synth.StoredSound;
import java.lang.ref.SoftReference;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the views show of a recording's sound, each part worked out when it is first needed. One
 * thread at a time may use it.
 */
public final class SoundFeatures {

  private static final double STORED_DECIBELS = 110;

  /**
   * Klapuri's salience ignores level, so it is faded out between these distances below the peak.
   */
  private static final double FADE_FROM_DB = 35;

  private static final double FADE_TO_DB = 60;

  /** Below this, Klapuri's salience is mostly the ripple between true pitches. */
  private static final double SALIENCE_FLOOR = 0.05;

  /** The notes of a chord share the salience, and seldom pass this. */
  private static final double SALIENCE_CEILING = 0.7;

  /** High notes have narrow peaks, which must not fall between the map's bins. */
  private static final double REACH_SEMITONES = 0.1;

  /** The tuning that is found wavers with the settings, by less than a cell would show. */
  private static final double SAME_TUNING_HZ = 2;

  private final StoredSound sound;
  private @Nullable PitchMap spectrogram;
  // Each takes 100 MB for an hour, so one that is not on show gives way when memory runs short.
  private final Map<Object, SoftReference<Object>> kept = new HashMap<>();
  private double heatmapTuningHz;

  public SoundFeatures(StoredSound sound) {
    this.sound = sound;
  }

  /** Runs the model over a sound. The progress runs from 0 to 1, and may throw to stop the work. */
  public static Analysis analyse(StoredSound sound, Settings settings, DoubleConsumer progress) {
    double length = Math.max(1e-9, sound.seconds());
    return Analysis.of(
        sound.samples(read -> {}),
        settings,
        Runtime.getRuntime().availableProcessors(),
        done -> progress.accept(done / length));
  }

  /** The peaks of so many equal pieces of the sound, as shares of the highest. */
  public FloatBuffer waveform(int points, DoubleConsumer progress) {
    float[] peaks = new float[points];
    long[] position = {0};
    float scale = sound.peak() > 0 ? 1 / sound.peak() : 0;
    sound
        .samples(progress)
        .pushTo(
            (samples, offset, count) -> {
              for (int i = 0; i < count; i++) {
                int point = (int) (position[0]++ * points / sound.frames());
                peaks[point] = Math.max(peaks[point], scale * Math.abs(samples[offset + i]));
              }
            });
    return FloatBuffer.wrap(peaks);
  }

  /** Any thread can draw any piece of the map. */
  public PitchMap spectrogram(DoubleConsumer progress) {
    if (spectrogram == null) {
      PitchMap map = new PitchMap();
      double gain = sound.peak() > 0 ? 1 / sound.peak() : 0;
      DoubleUnaryOperator level =
          amplitude -> 1 + 20 * Math.log10(gain * amplitude + 1e-9) / STORED_DECIBELS;
      try (SpectrogramStream stream =
          SpectrogramStream.create(
              sound.sampleRate(),
              1,
              frame -> map.add(pitch -> level.applyAsDouble(frame.applyAsDouble(pitch))))) {
        sound.samples(progress).pushTo(stream::push);
      }
      map.keepTop(Palette.SPECTROGRAM_DECIBELS / STORED_DECIBELS);
      spectrogram = map;
    }
    return spectrogram;
  }

  public PitchMap salience(SalienceSource source, DoubleConsumer progress) {
    return keep(
        source, () -> source == SalienceSource.NETWORK ? network(progress) : klapuri(progress));
  }

  @SuppressWarnings("unchecked") // A key always stands for one type.
  private <T> T keep(Object key, Supplier<T> make) {
    Object value = Optional.ofNullable(kept.get(key)).map(SoftReference::get).orElseGet(make);
    kept.put(key, new SoftReference<>(value));
    return (T) value;
  }

  /** One for each frame. */
  List<Heatmap> heatmaps(double tuningHz, DoubleConsumer progress) {
    if (Math.abs(tuningHz - heatmapTuningHz) > SAME_TUNING_HZ) {
      heatmapTuningHz = tuningHz;
    }
    return keep(heatmapTuningHz, () -> measureHeat(progress));
  }

  private List<Heatmap> measureHeat(DoubleConsumer progress) {
    List<Heatmap> all = new ArrayList<>();
    try (HeatmapStream stream =
        HeatmapStream.create(sound.sampleRate(), 1, heatmapTuningHz, all::add)) {
      sound.samples(progress).pushTo(stream::push);
    }
    return all;
  }

  private PitchMap network(DoubleConsumer progress) {
    ProgressStages stages = new ProgressStages(progress);
    try (Analysis analysis = analyse(sound, Settings.defaults(), stages.next(0.9))) {

      DoubleConsumer reading = stages.next(0.1);
      PitchMap map = new PitchMap();
      double[] pitches = new double[128];
      double step = SpectrogramStream.FRAME_SECONDS;
      for (int frame = 0; frame * step <= analysis.durationSeconds(); frame++) {
        double seconds = frame * step;
        reading.accept(seconds / Math.max(1, analysis.durationSeconds()));
        Arrays.setAll(pitches, pitch -> analysis.salience(seconds, pitch));
        map.add(pitch -> pitches[(int) Math.round(pitch)]);
      }
      return map;
    }
  }

  private PitchMap klapuri(DoubleConsumer progress) {
    PitchMap map = new PitchMap();
    double peakDb = 20 * Math.log10(sound.peak() + 1e-9);
    try (SalienceStream stream =
        SalienceStream.create(sound.sampleRate(), 1, frame -> add(map, frame, peakDb))) {
      sound.samples(progress).pushTo(stream::push);
    }
    return map;
  }

  private static void add(PitchMap map, Salience frame, double peakDb) {
    double fade =
        clamp((frame.levelDb() - peakDb + FADE_TO_DB) / (FADE_TO_DB - FADE_FROM_DB), 0, 1);
    map.add(
        pitch -> fade * shade(frame, clamp(pitch, 21 + REACH_SEMITONES, 108 - REACH_SEMITONES)));
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  private static double shade(Salience frame, double pitch) {
    double beside = Math.max(frame.at(pitch - REACH_SEMITONES), frame.at(pitch + REACH_SEMITONES));
    double peak = Math.max(frame.at(pitch), beside);
    double share = clamp((peak - SALIENCE_FLOOR) / (SALIENCE_CEILING - SALIENCE_FLOOR), 0, 1);
    return share * (2 - share);
  }
}
