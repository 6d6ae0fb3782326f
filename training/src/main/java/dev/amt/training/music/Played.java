package dev.amt.training.music;

/**
 * A note to render. Times are in seconds.
 *
 * @param offset when it is damped, pedal included
 * @param pitch fractional where it is played out of tune
 * @param bend semitones by which it is slowly bent, over the middle of its length
 */
public record Played(double onset, double offset, double pitch, int velocity, double bend) {
  /** The length of a training piece. */
  public static final int PIECE_SECONDS = 8;

  /** An unbent note; the velocity is brought into range. */
  public static Played of(double onset, double offset, double pitch, double velocity) {
    double start = Math.max(0, onset);
    return new Played(
        start,
        Math.max(start + 0.03, offset),
        pitch,
        (int) Math.max(14, Math.min(127, velocity)),
        0);
  }

  /** Returns the nearest key. */
  public int key() {
    return (int) Math.round(pitch);
  }

  /** Returns the amplitude that the velocity stands for, as in General MIDI. */
  public double amplitude() {
    return velocity * velocity / (127.0 * 127);
  }

  /** Returns the pitch at a moment, with the bend. */
  public double pitchAt(double seconds) {
    double progress = Math.max(0, Math.min(1, ((seconds - onset) / (offset - onset) - 0.25) / 0.5));
    return pitch + bend * progress;
  }

  /** Returns this note with another end. */
  public Played until(double seconds) {
    return new Played(onset, seconds, pitch, velocity, bend);
  }

  /** Returns this note with its start and its end so many seconds later. */
  public Played moved(double start, double end) {
    return new Played(
        onset + start, Math.max(onset + start + 0.045, offset + end), pitch, velocity, bend);
  }

  /** Returns this note moved by some semitones. */
  public Played shifted(double semitones) {
    return new Played(onset, offset, pitch + semitones, velocity, bend);
  }

  /** Returns this note with a bend. */
  public Played bent(double semitones) {
    return new Played(onset, offset, pitch, velocity, semitones);
  }
}
