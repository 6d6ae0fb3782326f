package dev.amt.engine.internal.network;

import dev.amt.engine.Latency;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.OptionalDouble;

/**
 * Tells whether a recording is of a band, before it is transcribed. To cost little, it listens only
 * to some excerpts of the beginning.
 */
public final class BandFinder {
  /** The most audio that it needs. */
  public static final int MOST_SECONDS = 100;

  // When each excerpt starts, in seconds.
  private static final int[] STARTS = {0, 6, 13, 21, 27, 40, 55, 75, 95};
  private static final int EXCERPT_HOPS = 140;
  // The network has no past for so long.
  private static final int SETTLING_HOPS = 100;
  private static final double SURE = 0.9;
  // A excerpt that is this old ends as soon as the log odds of a band are this low.
  private static final int EARLIEST_HOPS = 100;
  private static final double HOPELESS = -2.5;
  private static final double QUIET_DB = -70;
  private static final int ENOUGH = 3;

  private final Settings settings;
  private FrontEnd frontEnd = frontEnd();
  private RhythmNetwork network = new RhythmNetwork();
  private final float[] features = new float[FrontEnd.FEATURES];
  private int excerpt;
  private int hops;
  private double evidence;
  private int heard;
  private int found;

  /** Makes a finder for settings that it {@link #appliesTo}. */
  public BandFinder(Settings settings) {
    this.settings = settings;
  }

  /** Returns whether settings leave open what is being played. */
  public static boolean appliesTo(Settings settings) {
    return settings.preset() == Preset.AUTO
        && settings.latency() == Latency.BEST
        && settings.suitsParts();
  }

  /** Takes the next hop, and returns whether it has heard enough. */
  public boolean hop(SampleHistory audio) {
    if (audio.end() > (long) STARTS[excerpt] * Clock.RATE) {
      frontEnd.features(audio, features);
      float odds = network.step(features, frontEnd.levelDb())[RhythmNetwork.BAND];
      evidence += ++hops > SETTLING_HOPS ? NoteOutputs.probability(odds) : 0;
      if (hops == EXCERPT_HOPS || (hops >= EARLIEST_HOPS && odds < HOPELESS)) {
        heard += frontEnd.levelDb() > QUIET_DB ? 1 : 0;
        found += evidence > SURE * (EXCERPT_HOPS - SETTLING_HOPS) ? 1 : 0;
        excerpt++;
        hops = 0;
        evidence = 0;
        frontEnd = frontEnd();
        network = new RhythmNetwork();
      }
    }
    return found >= ENOUGH || excerpt == STARTS.length;
  }

  /** Returns the settings that suit what it has heard. */
  public Settings verdict() {
    return found > 0 && ENOUGH * found >= heard ? settings.withPreset(Preset.BAND) : settings;
  }

  private static FrontEnd frontEnd() {
    return new FrontEnd(OptionalDouble.of(Pitches.STANDARD_TUNING_HZ));
  }
}
