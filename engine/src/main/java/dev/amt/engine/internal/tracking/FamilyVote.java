package dev.amt.engine.internal.tracking;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Frame;
import java.util.Optional;

/** Adds up the frames' activations of each instrument family. */
public final class FamilyVote {
  private static final InstrumentFamily[] FAMILIES = InstrumentFamily.values();
  // The sums halve in three minutes, so a live stream follows a change of instrument.
  private static final double DECAY = 0.99994;

  private static final double LEAST_SUM = 1.5;
  // A rival must lead by this factor, so that the MIDI program does not flicker.
  private static final double MARGIN = 1.1;

  private final double[] sums = new double[FAMILIES.length];
  private Optional<InstrumentFamily> leader = Optional.empty();
  private int leading = -1;
  private int best;

  /** Counts a frame. */
  public void add(Frame frame) {

    best = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] * DECAY + frame.family[i];
      best = sums[i] > sums[best] ? i : best;
    }
    if (sums[best] >= LEAST_SUM && (leading < 0 || sums[best] > MARGIN * sums[leading])) {
      leading = best;
      leader = Optional.of(FAMILIES[best]);
    }
  }

  public Optional<InstrumentFamily> leader() {
    return leader;
  }

  /** Returns the leader, or until there is one the family with the largest sum. */
  public InstrumentFamily guess() {
    return leader.orElse(FAMILIES[best]);
  }

  /** Returns a family's share of the sums, which grows from 0 as notes come in. */
  public double share(InstrumentFamily family) {
    double total = 10 * LEAST_SUM;
    double own = 0;
    for (int i = 0; i < sums.length; i++) {
      total += sums[i];
      own += FAMILIES[i] == family ? sums[i] : 0;
    }
    return own / total;
  }
}
