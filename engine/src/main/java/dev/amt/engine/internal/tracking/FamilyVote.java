package dev.amt.engine.internal.tracking;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Frame;
import java.util.Optional;

/** Adds up the frames' evidence for each instrument family. */
public final class FamilyVote {
  private static final InstrumentFamily[] FAMILIES = InstrumentFamily.values();
  // The evidence halves in three minutes, so a live stream follows a change of instrument.
  private static final double DECAY = 0.99994;
  private static final double LEAST_EVIDENCE = 1.5;
  // A rival must lead by this factor, so that the MIDI program does not flicker.
  private static final double MARGIN = 1.1;

  private final double[] sums = new double[FAMILIES.length];
  private int leader = -1;
  private int best;

  /** Counts a frame, and returns whether the leader has changed. */
  public boolean add(Frame frame) {
    best = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] * DECAY + frame.family[i];
      best = sums[i] > sums[best] ? i : best;
    }
    if (sums[best] < LEAST_EVIDENCE || (leader >= 0 && sums[best] <= MARGIN * sums[leader])) {
      return false;
    }
    leader = best;
    return true;
  }

  public Optional<InstrumentFamily> leader() {
    return leader < 0 ? Optional.empty() : Optional.of(FAMILIES[leader]);
  }

  /** Returns the leader, or until there is one the family with the most evidence. */
  public InstrumentFamily guess() {
    return FAMILIES[leader < 0 ? best : leader];
  }

  /** Returns a family's share of the evidence, which grows from 0 as evidence comes in. */
  public double share(InstrumentFamily family) {
    double total = 10 * LEAST_EVIDENCE;
    double own = 0;
    for (int i = 0; i < sums.length; i++) {
      total += sums[i];
      own += FAMILIES[i] == family ? sums[i] : 0;
    }
    return own / total;
  }
}
