package dev.amt.engine.internal;

import dev.amt.engine.Part;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a model makes of one moment: a {@link Frame} for each of its parts, and whatever else it
 * has declared. What it has not declared is empty. The model reuses it, so whoever keeps one writes
 * it to a buffer.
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

  /** The activation of each {@link Scene} by itself, 0 to 1; all 0 if the method has none. */
  public final float[] scenes = new float[Scene.values().length];

  /** The pitches that have any activation, counted from the lowest: the first {@link #count}. */
  public final int[] keys;

  public int count;

  /** How many bytes {@link #write} takes: the same for every frame of a model. */
  public final int bytes;

  private final ModelOutputs outputs;
  private final Frame[] frames;
  private final float[][] pitchRows;
  private final float[][] otherRows;
  private final float[] packed;

  public ActivationFrame(ModelOutputs outputs) {
    this.outputs = outputs;
    frames = outputs.parts().stream().map(part -> new Frame(outputs.live())).toArray(Frame[]::new);
    int each = outputs.song() ? 1 : 0;
    bends = new float[each * Frame.KEYS];
    sung = new float[each * Frame.KEYS];
    hits = new float[each * DRUMS];
    hitsDb = new float[each * DRUMS];
    kinds = new float[each * DRUMS];
    beats = new float[each * 2];
    keys = IntStream.range(0, outputs.mostPitches()).toArray();
    count = keys.length;
    pitchRows =
        Stream.concat(
                Arrays.stream(frames).flatMap(frame -> Arrays.stream(frame.rows)),
                Stream.of(bends, sung))
            .filter(row -> row.length > 0)
            .toArray(float[][]::new);
    otherRows =
        Stream.concat(
                Arrays.stream(frames).map(frame -> frame.family),
                Stream.of(hits, hitsDb, kinds, beats, scenes))
            .toArray(float[][]::new);
    int ofPitch = Arrays.stream(pitchRows).mapToInt(row -> row.length / Frame.KEYS).sum();
    int floats = frames.length + Arrays.stream(otherRows).mapToInt(row -> row.length).sum();
    packed = new float[floats + keys.length * ofPitch];
    bytes = 3 * Long.BYTES + 1 + keys.length + Float.BYTES * packed.length;
  }

  /** Returns the activations of one of the model's parts. */
  public Frame of(Part part) {
    return frames[outputs.parts().indexOf(part)];
  }

  /** Returns those of its first part. Time and tuning are the same in all. */
  public Frame first() {
    return frames[0];
  }

  /** Sets the activations of all pitches to 0. */
  public void clear() {
    for (Frame frame : frames) {
      frame.clear();
    }
    Arrays.fill(bends, 0);
    Arrays.fill(sung, 0);
  }

  /** Puts it into a buffer. Pitches with no activation take no room. */
  public void write(ByteBuffer out) {
    int end = out.position() + bytes;
    out.putLong(first().index).putLong(first().heardSamples).putDouble(first().tuningHz);
    out.put((byte) count);
    for (int i = 0; i < count; i++) {
      out.put((byte) keys[i]);
    }
    for (int i = 0; i < frames.length; i++) {
      packed[i] = frames[i].pedal;
    }
    out.asFloatBuffer().put(packed, 0, move(true));
    out.position(end);
  }

  /**
   * Moves all rows into {@link #packed}, after the pedals, or out of it. Returns where they end.
   */
  private int move(boolean packing) {
    int at = frames.length;
    for (float[] row : otherRows) {
      move(row, 0, at, row.length, packing);
      at += row.length;
    }
    for (float[] row : pitchRows) {
      int width = row.length / Frame.KEYS;
      for (int i = 0; i < count; i++, at += width) {
        if (width > 1) {
          move(row, width * keys[i], at, width, packing);
        } else if (packing) {
          packed[at] = row[keys[i]];
        } else {
          row[keys[i]] = packed[at];
        }
      }
    }
    return at;
  }

  private void move(float[] row, int first, int at, int length, boolean packing) {
    if (packing) {
      System.arraycopy(row, first, packed, at, length);
    } else {
      System.arraycopy(packed, at, row, first, length);
    }
  }

  /** Overwrites it with what a frame of the same model wrote, and returns it. */
  public ActivationFrame read(ByteBuffer in) {
    int end = in.position() + bytes;
    clear();
    long index = in.getLong();
    long heardSamples = in.getLong();
    double tuningHz = in.getDouble();
    count = in.get();
    for (int i = 0; i < count; i++) {
      keys[i] = in.get();
    }
    in.asFloatBuffer().get(packed);
    move(false);
    for (int i = 0; i < frames.length; i++) {
      frames[i].index = index;
      frames[i].heardSamples = heardSamples;
      frames[i].tuningHz = tuningHz;
      frames[i].pedal = packed[i];
    }
    in.position(end);
    return this;
  }

  /** Returns an empty buffer with room for so many such frames. */
  public ByteBuffer buffer(int room) {
    return ByteBuffer.allocate(room * bytes).order(ByteOrder.nativeOrder());
  }
}
