package dev.amt.engine.internal;

import dev.amt.engine.Part;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * All that a model makes of one moment: a {@link Frame} for each of its parts, and whatever else it
 * has declared. What it has not declared is empty. The model reuses it, so whoever keeps one copies
 * it.
 */
public final class ActivationFrame {
  /** The number of {@link Drum}s. */
  public static final int DRUMS = Drum.values().length;

  /** How many frames the activations of beats lie behind the audio. */
  public static final int BEAT_DELAY = 40;

  /** For each pitch, by how many semitones the melody lies above it, if it lies near. */
  public final float[] bends;

  /** For each pitch, the probability that a melody on it is sung. */
  public final float[] sung;

  /** For each drum, the probability that it is hit now; live, that it has just been. */
  public final float[] hits;

  /** For each drum, the loudness of such a hit, as {@link Frame#loudnessDb} has it. */
  public final float[] hitsDb;

  /** For each drum, the kind of such a hit; see {@link Drum#key}. */
  public final float[] kinds;

  /**
   * The log odds of a beat and of a downbeat, {@link #BEAT_DELAY} frames before the audio's end.
   */
  public final float[] beats;

  private final ModelOutputs outputs;
  private final Frame[] frames;
  private final float[][] rows;

  public ActivationFrame(ModelOutputs outputs) {
    this.outputs = outputs;
    frames = outputs.parts().stream().map(part -> new Frame(outputs.live())).toArray(Frame[]::new);
    int each = outputs.rhythm() ? 1 : 0;
    bends = new float[each * Frame.KEYS];
    sung = new float[each * Frame.KEYS];
    hits = new float[each * DRUMS];
    hitsDb = new float[each * DRUMS];
    kinds = new float[each * DRUMS];
    beats = new float[each * 2];
    rows = new float[][] {bends, sung, hits, hitsDb, kinds, beats};
  }

  /** Returns the activations of one of the model's parts. */
  public Frame of(Part part) {
    return frames[outputs.parts().indexOf(part)];
  }

  /** Returns those of its first part. Time and tuning are the same in all. */
  public Frame first() {
    return frames[0];
  }

  /** Returns a copy that is safe to keep. */
  public ActivationFrame copy() {
    return copyTo(new ActivationFrame(outputs));
  }

  /** Overwrites a frame of the same model, and returns it. */
  public ActivationFrame copyTo(ActivationFrame copy) {
    for (int i = 0; i < frames.length; i++) {
      frames[i].copyTo(copy.frames[i]);
    }
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, copy.rows[i], 0, rows[i].length);
    }
    return copy;
  }

  /** Returns how many bytes {@link #write} takes: the same for every frame of a model. */
  public int bytes() {
    return frames.length * first().bytes() + Frame.bytes(rows);
  }

  public void write(ByteBuffer out) {
    Arrays.stream(frames).forEach(frame -> frame.write(out));
    Frame.write(out, rows);
  }

  public void read(ByteBuffer in) {
    Arrays.stream(frames).forEach(frame -> frame.read(in));
    Frame.read(in, rows);
  }
}
