package dev.amt.engine.internal.monophonic;

import dev.amt.engine.internal.Frame;
import java.util.Arrays;

/**
 * Chooses the key that a melody's note is meant for. A short sung note may never rest on it. So
 * beside the pitch that was heard, which counts the more the longer it lasts, there count the key
 * on which the network announced the note, and the pitch classes that the band has lately played.
 */
public final class MelodyNamer {
  private static final int CLASSES = 12;
  // Half is forgotten in 11 seconds.
  private static final double KEEPING = 0.999;
  private static final double UNUSED = 0.03;
  private static final double UNANNOUNCED = 0.03;
  private static final double FAINT = 0.1;
  // The weights of a key's log use, and for each frame of its squared distance in semitones.
  private static final double USE = 0.55;
  private static final double DISTANCE = 0.12;
  // A steady note keeps its key, whatever the band plays. One that moves may be named further off,
  // by this share of its span, as far as a bend reaches.
  private static final double LEAST_REACH = 0.7;
  private static final double REACH_OF_SPAN = 0.4;
  private static final double MOST_REACH = 1.8;

  private final double[] use = new double[CLASSES];
  private final float[] announced = new float[Frame.KEYS];
  private double announcedSum;
  private double lowest;
  private double highest;

  /** Takes what the others play in a frame. */
  public void hear(float[] accompaniment, float[] bass) {
    for (int i = 0; i < CLASSES; i++) {
      use[i] = KEEPING * use[i] + 1e-6;
    }
    for (int key = 0; key < Frame.KEYS; key++) {
      use[key % CLASSES] += accompaniment[key] * accompaniment[key] + bass[key];
    }
  }

  /** Starts another note. */
  public void start() {
    Arrays.fill(announced, 0);
    announcedSum = FAINT;
    lowest = Double.POSITIVE_INFINITY;
    highest = Double.NEGATIVE_INFINITY;
  }

  /** Takes the note's pitch in a frame. */
  public void add(double pitch) {
    lowest = Math.min(lowest, pitch);
    highest = Math.max(highest, pitch);
  }

  /** Takes the melody's onset activation in a frame at the note's start. */
  public void announce(float[] onsets) {
    for (int key = 0; key < Frame.KEYS; key++) {
      announced[key] += onsets[key];
      announcedSum += onsets[key];
    }
  }

  /** Returns how far from its pitch a note may be named, if it moves over so many semitones. */
  public static double reach(double span) {
    return Math.min(MOST_REACH, LEAST_REACH + REACH_OF_SPAN * span);
  }

  /** Returns the MIDI note for a fractional one that has sounded for so many frames. */
  public int name(double pitch, int frames) {
    double floor = 1;
    for (double one : use) {
      floor += UNUSED * one / CLASSES;
    }
    double reach = reach(highest - lowest);
    double heard = pitch - Frame.LOWEST_PITCH;
    int best = (int) Math.round(heard);
    double most = Double.NEGATIVE_INFINITY;
    for (int key = (int) Math.max(0, Math.ceil(heard - reach));
        key <= Math.min(Frame.KEYS - 1, heard + reach);
        key++) {
      double score =
          Math.log(UNANNOUNCED + announced[key] / announcedSum)
              + USE * Math.log(use[key % CLASSES] + floor)
              - DISTANCE * frames * (key - heard) * (key - heard);
      if (score > most) {
        most = score;
        best = key;
      }
    }
    return Frame.LOWEST_PITCH + best;
  }
}
