package dev.amt.engine.internal.polyphonic;

/**
 * When a note was let go. A piano rings on in the room, so the network may hear several faint
 * releases. Each takes its share of the odds that the note is still held, and the end is where most
 * of them lie close together.
 */
final class Release {
  private static final int MOST = 96;
  private static final double LEAST_ODDS = 0.002;
  private static final double LEAST_HELD = 0.03;
  // The rising flank of a release uses up the odds, so long before its peak.
  private static final double LAG_FRAMES = 1.3;
  // Ends are close within so many frames, or this share of the note's length.
  private static final double CLOSE_FRAMES = 2.5;
  private static final double CLOSE_SHARE = 0.17;

  private final double[] frames = new double[MOST + 1];
  private final double[] odds = new double[MOST + 1];
  private int count;
  private double held;

  void start() {
    count = 0;
    held = 1;
  }

  /** Takes the probability of a release in a frame, and returns whether the note is over. */
  boolean add(long frame, double probability) {
    double now = held * Math.min(1, probability);
    if (now > LEAST_ODDS) {

      frames[count] = frame + LAG_FRAMES;
      odds[count++] = now;
      held -= now;
    }
    return held < LEAST_HELD || count == MOST;
  }

  /** Returns the likeliest end of a note that is over by the frame {@code latest}. */
  double end(double onset, double latest) {
    frames[count] = latest;
    odds[count] = held;
    double most = 0;
    double end = latest;
    for (int i = 0; i <= count; i++) {
      double close = Math.max(CLOSE_FRAMES, CLOSE_SHARE * (frames[i] - onset));
      double sum = 0;
      double moment = 0;
      for (int other = 0; other <= count; other++) {
        double weight = Math.abs(frames[other] - frames[i]) <= close ? odds[other] : 0;
        sum += weight;
        moment += weight * frames[other];
      }
      end = sum > most ? moment / sum : end;
      most = Math.max(most, sum);
    }
    return Math.min(latest, end);
  }
}
