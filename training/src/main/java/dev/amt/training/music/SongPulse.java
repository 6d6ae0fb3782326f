package dev.amt.training.music;

import java.util.ArrayList;
import java.util.List;

/**
 * The beats of a song. Beat 0 is a downbeat at or before the start of the piece.
 *
 * @param beatsPerBar in quarters; a bar of 7/8 has 3.5, and its last beat is short
 * @param first the beat at which the piece starts
 * @param swing where in a beat its second eighth falls: 0.5 when straight
 * @param sway how far, in seconds, the beats stray from a metronome
 */
public record SongPulse(
    double beatSeconds, double beatsPerBar, double first, double swing, double sway) {
  // How likely each sixteenth of a beat is to be played, against the first.
  private static final double[] STRESS = {1, 0.2, 0.7, 0.35};

  /** Makes up a pulse that starts anywhere in a bar. */
  public static SongPulse of(Dice dice, double perMinute, double beatsPerBar, double swing) {
    double sway = dice.chance(0.5) ? 0 : dice.normal(0.04);
    return new SongPulse(60 / perMinute, beatsPerBar, dice.between(0, beatsPerBar), swing, sway);
  }

  /** Returns the time of a place in beats, as it is played. */
  public double exactly(double beat) {
    double even = (beat - first) * beatSeconds;
    return even + sway * Math.sin(0.8 * even);
  }

  /** Returns the time of a place in beats, as it is written: with the swing. */
  public double seconds(double beat) {
    double part = beat - Math.floor(beat);
    return exactly(
        Math.floor(beat) + (part < 0.5 ? 2 * swing * part : 1 - 2 * (1 - swing) * (1 - part)));
  }

  /** Returns how many bars reach to the end of the piece. */
  public int bars() {
    return (int) ((first + (Played.PIECE_SECONDS + 0.5) / beatSeconds) / beatsPerBar) + 1;
  }

  /** Returns the times of the beats. */
  public List<Double> beats() {
    List<Double> beats = new ArrayList<>();
    for (int bar = 0; bar < bars(); bar++) {
      for (int beat = 0; beat < beatsPerBar; beat++) {
        beats.add(exactly(bar * beatsPerBar + beat));
      }
    }
    return beats;
  }

  /** Returns the time at which a bar starts. */
  public double downbeat(int bar) {
    return exactly(bar * beatsPerBar);
  }

  /** Returns the sixteenths of a bar. */
  int steps() {
    return (int) (4 * beatsPerBar);
  }

  /** Returns the time of a sixteenth. */
  double step(double sixteenth) {
    return seconds(sixteenth / 4);
  }

  /** Returns whether there is time for sixteenths. */
  boolean isRoomy() {
    return beatSeconds > 0.45 && swing < 0.58;
  }

  /** Returns a rhythm that comes again in every bar, as each stroke's first and last sixteenth. */
  List<double[]> figure(Dice dice, double density) {
    boolean[] bar = new boolean[steps()];
    int every = density > 0.8 ? dice.pick(2, 2, 4, isRoomy() ? 1 : 2) : 0;
    for (int i = 0; i < bar.length; i++) {
      double stress = i == 0 ? 1.5 + 0.7 / density : i % 2 == 1 && !isRoomy() ? 0 : STRESS[i % 4];
      bar[i] = every > 0 ? i % every == 0 : dice.chance(Math.min(0.95, density * stress));
    }
    List<double[]> strokes = new ArrayList<>();
    int end = bars() * bar.length;
    for (int step = end - 1; step >= 0; step--) {
      if (bar[step % bar.length]) {
        strokes.add(0, new double[] {step, end});
        end = step;
      }
    }
    return strokes;
  }
}
