package dev.amt.training.sound;

import dev.amt.training.music.Dice;

/** A value that drifts smoothly around 0, stepped once for each block of a {@link HarmonicTone}. */
final class Wander {
  private final Dice dice;
  private final double deviation;
  private final double speed;
  private double from;
  private double to;
  private double progress;

  Wander(Dice dice, double deviation, double hertz) {
    this.dice = dice;
    this.deviation = deviation;
    speed = 2 * hertz * HarmonicTone.BLOCK_SECONDS;
    from = dice.normal(deviation);
    to = dice.normal(deviation);
    progress = dice.between(0, 1);
  }

  double next() {
    progress += speed;
    if (progress >= 1) {
      progress %= 1;
      from = to;
      to = dice.normal(deviation);
    }
    return from + (to - from) * progress * progress * (3 - 2 * progress);
  }
}
