package dev.amt.engine.internal;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Pitches;
import java.util.Arrays;

/** The activations of one part's 88 pitches at one moment. */
public final class Frame {

  /** The MIDI note of element 0. */
  public static final int LOWEST_PITCH = 21;

  /** The number of keys. */
  public static final int KEYS = 88;

  /** How many ages a young note can have. */
  public static final int AGES = 16;

  /** The moment described (see {@link Clock}). Counts up by one; may start below 0. */
  public long index;

  /** For each pitch, the activation, 0 to 1, that a note starts now. */
  public final float[] onset = new float[KEYS];

  /** For each pitch, the activation, 0 to 1, that a note sounds now. */
  public final float[] sounding = new float[KEYS];

  /**
   * For each pitch, the activation, 0 to 1, that a note is let go now; 0 if the method has none.
   */
  public final float[] release = new float[KEYS];

  /** For each pitch, about the amplitude of a note that starts now, in dB below full scale. */
  public final float[] loudnessDb = new float[KEYS];

  /** For each pitch, how many frames a note that starts now takes to speak; 0 if unknown. */
  public final float[] swellFrames = new float[KEYS];

  /** The activation, 0 to 1, that a sustain pedal is down; 0 if the method has none. */
  public float pedal;

  /** The activation of each {@link InstrumentFamily} in this frame; all 0 if there is none. */
  public final float[] family = new float[InstrumentFamily.values().length];

  /** The frequency of A4 that the keys refer to. */
  public double tuningHz = Pitches.STANDARD_TUNING_HZ;

  /** How much audio the method had heard. A tracker reads no further, or batches would matter. */
  public long heardSamples = Long.MAX_VALUE;

  /**
   * Live, from the network only: at {@code key * AGES + age}, the probability that the key's latest
   * note started in the hop that lies so many before the last one heard. Otherwise empty.
   */
  public final float[] ages;

  // Those with the same number of values for each pitch.
  final float[][] rows;

  /** Makes a frame with no {@link #ages}. */
  public Frame() {
    this(false);
  }

  Frame(boolean live) {
    ages = new float[live ? KEYS * AGES : 0];
    rows = new float[][] {onset, sounding, release, loudnessDb, swellFrames, ages};
  }

  /** Returns a key's {@link #sounding} plus its stronger neighbour's: a voice drifts between. */
  public float soundingNear(int key) {
    return sounding[key]
        + Math.max(sounding[Math.max(0, key - 1)], sounding[Math.min(KEYS - 1, key + 1)]);
  }

  /** Returns the sum of the onsets up to so many semitones from a key. */
  public float onsetNear(int key, int reach) {
    float sum = 0;
    for (int other = Math.max(0, key - reach); other <= Math.min(KEYS - 1, key + reach); other++) {
      sum += onset[other];
    }
    return sum;
  }

  /** Sets all activations to 0. */
  public void clear() {
    Arrays.fill(onset, 0);
    Arrays.fill(sounding, 0);
    Arrays.fill(release, 0);
    Arrays.fill(family, 0);
    Arrays.fill(ages, 0);
    Arrays.fill(loudnessDb, Float.NEGATIVE_INFINITY);
    pedal = 0;
  }

  /** Overwrites a frame, with as much as that one holds. */
  public void copyTo(Frame copy) {
    copy.index = index;
    copy.tuningHz = tuningHz;
    copy.heardSamples = heardSamples;
    copy.pedal = pedal;
    System.arraycopy(family, 0, copy.family, 0, family.length);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, copy.rows[i], 0, copy.rows[i].length);
    }
  }

  /** Returns the MIDI velocity for an element of {@link #loudnessDb}. */
  public static int velocity(double loudnessDb) {
    return (int) Math.max(1, Math.min(127, Math.round(127 * Math.pow(10, (loudnessDb + 6) / 70))));
  }
}
