package dev.amt.engine.internal;

/** A frame of a band. Its own keys are the accompaniment's. */
public final class BandFrame extends Frame {
  /** The number of {@link Drum}s. */
  public static final int DRUMS = Drum.values().length;

  /** How many frames the evidence of beats lies behind the audio. */
  public static final int BEAT_DELAY = 40;

  private static final long serialVersionUID = 1L;

  /** The melody's keys. */
  public final Frame melody = new Frame();

  /** The bass's keys. */
  public final Frame bass = new Frame();

  /** For each key, by how many semitones the melody lies above it, if it lies near. */
  public final float[] bends = new float[Frame.KEYS];

  /** For each key, the probability that a melody on it is sung. */
  public final float[] sung = new float[Frame.KEYS];

  /** For each drum, the evidence from 0 to 1 that it is hit now; live, that it has just been. */
  public final float[] hits = new float[DRUMS];

  /** For each drum, the loudness of such a hit, as {@link Frame#loudnessDb} has it. */
  public final float[] hitsDb = new float[DRUMS];

  /** For each drum, the kind of such a hit; see {@link Drum#key}. */
  public final float[] kinds = new float[DRUMS];

  /** The log odds of a beat, {@link #BEAT_DELAY} frames before the end of what was heard. */
  public float beat;

  /** The same for a downbeat. */
  public float downbeat;

  @Override
  public Frame blank() {
    return new BandFrame();
  }

  @Override
  public Frame copyTo(Frame other) {
    super.copyTo(other);
    if (!(other instanceof BandFrame copy)) {
      return other;
    }
    melody.copyTo(copy.melody);
    bass.copyTo(copy.bass);
    System.arraycopy(bends, 0, copy.bends, 0, Frame.KEYS);
    System.arraycopy(sung, 0, copy.sung, 0, Frame.KEYS);
    System.arraycopy(hits, 0, copy.hits, 0, DRUMS);
    System.arraycopy(hitsDb, 0, copy.hitsDb, 0, DRUMS);
    System.arraycopy(kinds, 0, copy.kinds, 0, DRUMS);
    copy.beat = beat;
    copy.downbeat = downbeat;
    return copy;
  }
}
