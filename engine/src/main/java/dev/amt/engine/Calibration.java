package dev.amt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds the noise gate and the {@link Dynamics} of one input, from eight seconds in which its
 * player plays softly and hard. Any thread may use it.
 *
 * <pre>{@code
 * Settings before = live.settings();
 * Calibration calibration = new Calibration();
 * live.update(Calibration.listening(before));
 * live.addListener(calibration);
 * // When calibration.progress() is 1:
 * live.update(calibration.applyTo(before));
 * }</pre>
 */
public final class Calibration implements PerformanceListener {
  private static final double SECONDS = 8;
  private static final int FEWEST_NOTES = 4;
  // A quarter of a second.
  private static final int REST_READINGS = 16;
  // What starts no higher over the quietest moment is the noise itself, such as a hum.
  private static final double OVER_NOISE_DB = 3;
  // The gate clears the noise by the first. Of a clean input it stays the second under a soft note.
  private static final double NOISE_MARGIN_DB = 6;
  private static final double SOFT_MARGIN_DB = 24;
  // Playing that is all alike is not blown up to the whole range: this is 12 dB.
  private static final double NARROWEST = 1.5;

  /** A note, with the level that the gate saw when it came. */
  private record Heard(int velocity, double levelDb, double seconds) {}

  // All are guarded by this object's monitor.
  private final List<Heard> notes = new ArrayList<>();
  private final double[] levels = new double[REST_READINGS];
  private long readings;
  private double now;
  private final BitSet sounding = new BitSet();
  private int silentReadings;
  private double quietestDb = Double.POSITIVE_INFINITY;
  private double restDb = Double.POSITIVE_INFINITY;

  /** Starts with nothing heard. */
  public Calibration() {}

  /** Returns the settings to listen with meanwhile: they leave the velocities as they are heard. */
  public static Settings listening(Settings settings) {
    return settings.withAutoVelocity().withDynamics(Dynamics.OFF).with("gate", "off");
  }

  @Override
  public boolean wants(Reading reading) {
    return reading == Reading.LEVEL;
  }

  @Override
  public synchronized void level(double decibels, double seconds) {
    now = seconds;
    levels[(int) (readings++ % REST_READINGS)] = decibels;
    silentReadings = sounding.isEmpty() ? silentReadings + 1 : 0;
    if (readings >= REST_READINGS) {
      double loudest = Arrays.stream(levels).max().orElseThrow();
      quietestDb = Math.min(quietestDb, loudest);
      restDb = silentReadings >= REST_READINGS ? Math.min(restDb, loudest) : restDb;
    }
  }

  @Override
  public synchronized void noteOn(Track track, int pitch, int velocity, double seconds) {
    sounding.set(pitch);
    if (readings > 0) {
      notes.add(new Heard(velocity, levels[(int) ((readings - 1) % REST_READINGS)], now));
    }
  }

  @Override
  public synchronized void noteOff(Track track, int pitch, double confidence, double seconds) {
    sounding.clear(pitch);
  }

  /** Returns how far it has got, from 0 to 1. The time counts from the first note. */
  public synchronized double progress() {
    List<Heard> played = played();
    return played.isEmpty()
        ? 0
        : Math.min(
            1,
            Math.min(
                (now - played.get(0).seconds) / SECONDS, (double) played.size() / FEWEST_NOTES));
  }

  /** Returns whether it has heard enough notes for {@link #applyTo}, if not yet for long enough. */
  public synchronized boolean hasNotes() {
    return played().size() >= FEWEST_NOTES;
  }

  /**
   * Returns the settings with the gate and the dynamics that suit what has been heard so far.
   *
   * @throws IllegalStateException unless it {@link #hasNotes()}
   */
  public synchronized Settings applyTo(Settings settings) {
    if (!hasNotes()) {
      throw new IllegalStateException("too few notes were heard to calibrate");
    }
    // Not the very ends, which may be a stray note and a knock.
    double soft = percentile(Heard::velocity, 0.1);
    double hard = percentile(Heard::velocity, 0.95);
    double widening = Math.sqrt(Math.max(1, NARROWEST * soft / hard));
    int top = (int) Math.max(2, Math.min(127, Math.round(hard * widening)));
    int bottom = (int) Math.max(1, Math.min(top - 1, Math.round(soft / widening)));
    double softDb = percentile(Heard::levelDb, 0.1);
    double gate = softDb - SOFT_MARGIN_DB;
    // A louder rest is no noise but notes that ring on, and a gate over it would cut soft ones.
    if (restDb + 2 * NOISE_MARGIN_DB <= softDb) {
      gate = Math.max(gate, restDb + NOISE_MARGIN_DB);
    }
    return settings
        .withDynamics(new Dynamics(bottom, top))
        .withGateDb(Math.max(-120, Math.min(0, Math.rint(gate))));
  }

  private List<Heard> played() {
    return notes.stream().filter(note -> note.levelDb > quietestDb + OVER_NOISE_DB).toList();
  }

  private double percentile(ToDoubleFunction<Heard> value, double share) {
    double[] sorted = played().stream().mapToDouble(value).sorted().toArray();
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
