package dev.amt.engine.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the beats of a whole recording: the chain that gathers the most activation while its tempo
 * changes least. It keeps two bytes a frame until then.
 */
public final class BeatDecoder {
  // The frames between two beats: from 220 to 54 beats a minute.
  private static final int SHORTEST = 17;
  private static final int PERIODS = 54;
  private static final int MOST_CHANGE = 6;
  private static final float BYTES_PER_UNIT = 10;
  // What a beat gains beyond its log odds.
  private static final float BONUS = 0.8f;
  // The cost of a change of tempo, for each unit of its logarithm; and of starting anew.
  private static final float STIFFNESS = 40;
  private static final float BREAK = 20;
  // Each beat pays this for each squared octave from the tempo that people tap most.
  private static final float PRIOR = 0.5f;
  private static final float USUAL_PERIOD = 33;
  // Beats at the ends with lower log odds are left out.
  private static final float FAINT = -3f;
  private static final byte NEW_CHAIN = -1;

  private final HarmonyChanges harmony = new HarmonyChanges();

  private byte[] beats = new byte[1024];
  private byte[] downbeats = new byte[beats.length];
  private long first;
  private int count;

  /** Takes the next frame, whose harmony has a say in the bars. */
  public void add(ActivationFrame frame) {
    harmony.add(frame);
    add(
        frame.first().heardSamples / Clock.HOP - ActivationFrame.BEAT_DELAY,
        frame.beats[0],
        frame.beats[1]);
  }

  /** Takes the log odds of a beat and of a downbeat in the next frame. */
  void add(long frame, float beat, float downbeat) {
    if (frame < 0) {
      return;
    }
    if (count == beats.length) {
      beats = Arrays.copyOf(beats, 2 * count);
      downbeats = Arrays.copyOf(downbeats, 2 * count);
    }
    first = frame - count;
    beats[count] = packed(beat);
    downbeats[count++] = packed(downbeat);
  }

  public List<Beat> find(double endSeconds) {
    count = (int) Math.max(0, Math.min(count, endSeconds / Clock.HOP_SECONDS - first));
    List<Integer> chain = new ArrayList<>(chain());
    while (!chain.isEmpty() && odds(beats, chain.get(chain.size() - 1)) < FAINT) {
      chain.remove(chain.size() - 1);
    }
    List<Integer> frames = chain.stream().dropWhile(at -> odds(beats, at) < FAINT).toList();
    double[] bars = harmony.downbeatOdds(frames.stream().map(at -> first + at).toList());
    Arrays.setAll(bars, i -> bars[i] + downbeatOdds(frames.get(i)));
    boolean[] starts = BarFinder.downbeats(bars);
    List<Beat> found = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      found.add(new Beat(Clock.seconds(first + centre(frames.get(i))), starts[i]));
    }
    return found;
  }

  /** A state is a beat and the period that led to it. */
  private List<Integer> chain() {
    int span = SHORTEST + PERIODS;
    float[] logs = new float[PERIODS];
    float[] priors = new float[PERIODS];
    for (int period = 0; period < PERIODS; period++) {
      logs[period] = (float) Math.log((SHORTEST + period) / USUAL_PERIOD);
      priors[period] = (float) (PRIOR * Math.pow(logs[period] / Math.log(2), 2));
    }
    double[][] scores = new double[span][PERIODS];
    byte[][] origins = new byte[count][PERIODS];
    byte[] leaders = new byte[count];
    for (int at = 0; at < count; at++) {
      double[] row = scores[at % span];
      for (int period = 0; period < PERIODS; period++) {
        int before = at - SHORTEST - period;
        byte origin = NEW_CHAIN;
        double score = 0;
        if (before >= 0) {
          double[] then = scores[before % span];
          origin = leaders[before];
          score = then[origin] - BREAK;
          int last = Math.min(PERIODS - 1, period + MOST_CHANGE);
          for (int other = Math.max(0, period - MOST_CHANGE); other <= last; other++) {
            double own = then[other] - STIFFNESS * Math.abs(logs[other] - logs[period]);
            if (own > score) {
              score = own;
              origin = (byte) other;
            }
          }
        }
        origins[at][period] = origin;
        row[period] = score + Math.max(FAINT, odds(beats, at)) + BONUS - priors[period];
        leaders[at] = row[period] > row[leaders[at]] ? (byte) period : leaders[at];
      }
    }
    int at = count - 1;
    for (int end = count - 2; end >= Math.max(0, count - span); end--) {
      at = scores[end % span][leaders[end]] > scores[at % span][leaders[at]] ? end : at;
    }
    List<Integer> chain = new ArrayList<>();
    for (int period = at < 0 ? NEW_CHAIN : leaders[at]; period != NEW_CHAIN; ) {
      chain.add(at);
      int origin = origins[at][period];
      at -= SHORTEST + period;
      period = origin;
    }
    Collections.reverse(chain);
    return chain;
  }

  /** Returns the middle of the activation around a frame. */
  private double centre(int frame) {
    double sum = 0;
    double total = 0;
    for (int at = Math.max(0, frame - 2); at <= Math.min(count - 1, frame + 2); at++) {
      double weight = probability(beats, at);
      sum += weight * at;
      total += weight;
    }
    return sum / total;
  }

  /** Returns the log odds that a beat is a downbeat. */
  private double downbeatOdds(int frame) {
    double share = Math.min(0.98, probability(downbeats, frame) / probability(beats, frame));
    return Math.log(share / (1 - share));
  }

  private static double probability(byte[] activation, int frame) {
    return 1 / (1 + Math.exp(-odds(activation, frame)));
  }

  private static float odds(byte[] activation, int frame) {
    return activation[frame] / BYTES_PER_UNIT;
  }

  private static byte packed(float odds) {
    return (byte) Math.max(-127, Math.min(127, Math.round(BYTES_PER_UNIT * odds)));
  }
}
