package dev.amt.engine.internal;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Pitches;
import java.io.Serializable;
import java.util.Arrays;

/**
 * What a method makes of one moment: the activations of the 88 keys. The analyzer reuses it, so
 * whoever keeps one copies it.
 */
public class Frame implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The MIDI key of element 0. */
  public static final int LOWEST_PITCH = 21;

  /** The number of keys. */
  public static final int KEYS = 88;

  /** How many ages a young note can have. */
  public static final int AGES = 16;

  private static final float[] NO_AGES = {};

  /** The moment described (see {@link Clock}). Counts up by one; may start below 0. */
  public long index;

  /** For each key, the evidence from 0 to 1 that a note starts now. */
  public final float[] onset = new float[KEYS];

  /** For each key, the evidence from 0 to 1 that a note sounds now. */
  public final float[] sounding = new float[KEYS];

  /** For each key, the evidence from 0 to 1 that a note is let go now; 0 if the method has none. */
  public final float[] release = new float[KEYS];

  /** For each key, about the amplitude of a note that starts now, in dB below full scale. */
  public final float[] loudnessDb = new float[KEYS];

  /** For each key, how many frames a note that starts now takes to speak; 0 if unknown. */
  public final float[] swellFrames = new float[KEYS];

  /** The evidence from 0 to 1 that a sustain pedal is down; 0 if the method has none. */
  public float pedal;

  /** The evidence for each {@link InstrumentFamily} in this frame; all 0 if there is none. */
  public final float[] family = new float[InstrumentFamily.values().length];

  /** The frequency of A4 that the keys refer to. */
  public double tuningHz = Pitches.STANDARD_TUNING_HZ;

  /** How much audio the method had heard. A tracker reads no further, or batches would matter. */
  public long heardSamples = Long.MAX_VALUE;

  /**
   * Live, from the network only: at {@code key * AGES + age}, the probability that the key's latest
   * note started in the hop that lies so many before the last one heard. Otherwise empty.
   */
  public float[] ages = NO_AGES;

  /** Sets all evidence to 0. */
  public void clear() {
    Arrays.fill(onset, 0);
    Arrays.fill(sounding, 0);
    Arrays.fill(release, 0);
    Arrays.fill(family, 0);
    Arrays.fill(ages, 0);
    pedal = 0;
  }

  /** Returns a copy that is safe to keep. */
  public Frame copy() {
    return copyTo(blank());
  }

  /** Returns an empty frame of the same kind. */
  public Frame blank() {
    return new Frame();
  }

  /** Overwrites a frame with this one, and returns it. */
  public Frame copyTo(Frame copy) {
    copy.index = index;
    copy.tuningHz = tuningHz;
    copy.heardSamples = heardSamples;
    copy.pedal = pedal;
    if (copy.ages.length != ages.length) {
      copy.ages = new float[ages.length];
    }
    System.arraycopy(ages, 0, copy.ages, 0, ages.length);
    System.arraycopy(onset, 0, copy.onset, 0, KEYS);
    System.arraycopy(sounding, 0, copy.sounding, 0, KEYS);
    System.arraycopy(swellFrames, 0, copy.swellFrames, 0, KEYS);
    System.arraycopy(release, 0, copy.release, 0, KEYS);
    System.arraycopy(loudnessDb, 0, copy.loudnessDb, 0, KEYS);
    System.arraycopy(family, 0, copy.family, 0, family.length);
    return copy;
  }

  /** Returns the MIDI velocity for an element of {@link #loudnessDb}. */
  public static int velocity(double loudnessDb) {
    return (int) Math.max(1, Math.min(127, Math.round(127 * Math.pow(10, (loudnessDb + 6) / 70))));
  }
}
