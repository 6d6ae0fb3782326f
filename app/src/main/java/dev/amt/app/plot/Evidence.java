package dev.amt.app.plot;

import dev.amt.app.check.Recording;
import dev.amt.app.check.Tape;
import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import dev.amt.engine.geometry.Heatmap;
import dev.amt.engine.geometry.HeatmapStream;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.salience.Salience;
import dev.amt.engine.salience.SalienceStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the views show of a recording's sound, each part worked out when it is first needed. One
 * thread at a time may use it.
 */
public final class Evidence {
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

  private final Recording recording;
  private @Nullable PitchMap spectrogram;
  private @Nullable PitchMap klapuri;
  private @Nullable PitchMap network;
  private @Nullable List<Heatmap> heatmaps;
  private double heatmapTuningHz;

  public Evidence(Recording recording) {
    this.recording = recording;
  }

  Recording recording() {
    return recording;
  }

  PitchMap spectrogram(DoubleConsumer progress) {
    if (spectrogram == null) {
      spectrogram = Spectrogram.of(recording.tape(), progress);
    }
    return spectrogram;
  }

  PitchMap salience(SalienceSource source, DoubleConsumer progress) {
    if (source == SalienceSource.NETWORK) {
      if (network == null) {
        network = network(recording.analyse(Settings.defaults(), progress));
      }
      return network;
    }
    if (klapuri == null) {
      klapuri = klapuri(recording.tape(), progress);
    }
    return klapuri;
  }

  /** One for each frame. */
  List<Heatmap> heatmaps(double tuningHz, DoubleConsumer progress) {
    if (heatmaps == null || Math.abs(tuningHz - heatmapTuningHz) > SAME_TUNING_HZ) {
      List<Heatmap> all = new ArrayList<>();
      Tape tape = recording.tape();
      try (HeatmapStream stream = HeatmapStream.create(tape.sampleRate(), 1, tuningHz, all::add)) {
        tape.play((samples, count) -> stream.push(samples, 0, count), progress);
      }
      heatmaps = all;
      heatmapTuningHz = tuningHz;
    }
    return heatmaps;
  }

  private static PitchMap network(Analysis analysis) {
    PitchMap map = new PitchMap();
    for (int frame = 0; Clock.seconds(frame) <= analysis.durationSeconds(); frame++) {
      double seconds = Clock.seconds(frame);
      map.add(pitch -> analysis.salience(seconds, (int) Math.round(pitch)));
    }
    return map;
  }

  private static PitchMap klapuri(Tape tape, DoubleConsumer progress) {
    PitchMap map = new PitchMap();
    double peakDb = 20 * Math.log10(tape.peak() + 1e-9);
    try (SalienceStream stream =
        SalienceStream.create(tape.sampleRate(), 1, frame -> add(map, frame, peakDb))) {
      tape.play((samples, count) -> stream.push(samples, 0, count), progress);
    }
    return map;
  }

  private static void add(PitchMap map, Salience frame, double peakDb) {
    double fade =
        Math.max(
            0, Math.min(1, (frame.levelDb() - peakDb + FADE_TO_DB) / (FADE_TO_DB - FADE_FROM_DB)));
    map.add(
        pitch ->
            fade
                * shade(
                    frame, Math.max(21 + REACH_SEMITONES, Math.min(108 - REACH_SEMITONES, pitch))));
  }

  private static double shade(Salience frame, double pitch) {
    double peak =
        Math.max(
            frame.at(pitch),
            Math.max(frame.at(pitch - REACH_SEMITONES), frame.at(pitch + REACH_SEMITONES)));
    double share =
        Math.max(0, Math.min(1, (peak - SALIENCE_FLOOR) / (SALIENCE_CEILING - SALIENCE_FLOOR)));
    return share * (2 - share);
  }
}
