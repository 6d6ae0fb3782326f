package dev.amt.training.music;

/**
 * A note to render. Times are in seconds.
 *
 * @param offset when it is damped, pedal included
 * @param pitch fractional where it is played out of tune
 */
public record Played(
    double onset, double offset, double pitch, int velocity, Bend bend, Touch touch) {
  /** The length of a training piece. */
  public static final int PIECE_SECONDS = 8;

  /** How a string is set going. */
  public enum Touch {
    PLAIN,
    /** By the fretting hand alone: a hammer-on, a pull-off or a slide. */
    SLURRED,
    /** Under the palm. */
    MUTED,
    /** Sung with deep scoops and falls, as in a pop song. */
    FREE
  }

  /**
   * A bend and a vibrato, in semitones. Times count from the onset.
   *
   * @param rise how long it takes to get there, and to come back
   * @param back when it is let down again
   */
  public record Bend(double semitones, double start, double rise, double back, double vibrato) {
    static final Bend NONE = new Bend(0, 0, 1, 0, 0);

    private double at(double age) {
      double held = ramp((age - start) / rise) - ramp((age - back) / rise);
      double wave = Math.sin((33 + 40 * rise) * age) * ramp((age - start - rise) / 0.2);
      return semitones * held + vibrato * wave;
    }

    private static double ramp(double progress) {
      double x = Math.max(0, Math.min(1, progress));
      return (x + x * x * (3 - 2 * x)) / 2;
    }
  }

  /** A plain note; the velocity is brought into range. */
  public static Played of(double onset, double offset, double pitch, double velocity) {
    double start = Math.max(0, onset);
    return new Played(
        start,
        Math.max(start + 0.03, offset),
        pitch,
        (int) Math.max(12, Math.min(127, velocity)),
        Bend.NONE,
        Touch.PLAIN);
  }

  /** Returns the nearest key. */
  public int key() {
    return (int) Math.round(pitch);
  }

  /** Returns the amplitude that the velocity stands for, as in General MIDI. */
  public double amplitude() {
    return velocity * velocity / (127.0 * 127);
  }

  /** Returns whether its pitch moves. */
  public boolean isBent() {
    return !bend.equals(Bend.NONE);
  }

  /** Returns the pitch at a moment, with the bend. */
  public double pitchAt(double seconds) {
    return isBent() ? pitch + bend.at(seconds - onset) : pitch;
  }

  /** Returns this note with another end. */
  public Played until(double seconds) {
    return new Played(onset, seconds, pitch, velocity, bend, touch);
  }

  /** Returns this note so many seconds sooner. */
  public Played sooner(double seconds) {
    return new Played(onset - seconds, offset - seconds, pitch, velocity, bend, touch);
  }

  /** Returns this note moved by some semitones. */
  public Played shifted(double semitones) {
    return new Played(onset, offset, pitch + semitones, velocity, bend, touch);
  }

  /** Returns this note with a bend. */
  public Played with(Bend other) {
    return new Played(onset, offset, pitch, velocity, other, touch);
  }

  /** Returns this note with another touch. */
  public Played with(Touch other) {
    return new Played(onset, offset, pitch, velocity, bend, other);
  }
}
