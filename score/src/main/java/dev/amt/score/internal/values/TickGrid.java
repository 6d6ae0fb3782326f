package dev.amt.score.internal.values;

import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.rhythm.WrittenTime;
import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.NoteValue;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The note values that a staff may use, and the way from its seconds to its ticks and bars. */
public final class TickGrid {
  /** What a sequencer wrote is meant, down to this length. */
  private static final double SEQUENCED_SECONDS = 0.012;

  /** The longest plain value within every beat, up to a quarter: what a triplet divides. */
  public final int cell;

  /** The plain steps, from the cell or beat down. */
  final List<Integer> plain = new ArrayList<>();

  /** The triplet steps, from the longest down; there may be none. */
  final List<Integer> triplets = new ArrayList<>();

  public final boolean sequenced;
  private final WrittenTime time;
  private final NavigableMap<Integer, Bars> metres = new TreeMap<>();
  private final double tickSeconds;

  public TickGrid(WrittenTime time, OptionalInt notesPerWhole, Texture texture, boolean sequenced) {
    this.time = time;
    this.sequenced = sequenced;
    time.map()
        .timeSignatures()
        .forEach(
            (quarters, signature) -> {
              int origin = (int) Math.round(quarters * NoteValue.QUARTER);
              metres.put(origin, new Bars(signature, origin));
            });
    cell =
        metres.values().stream()
            .mapToInt(bars -> 4 * NoteValue.QUARTER / Math.max(4, bars.time().denominator()))
            .min()
            .orElseThrow();
    int beat = new Bars(time.map().barAt(time.map().firstBeat()).timeSignature(), 0).beatTicks();
    tickSeconds = 60 / time.bpm() / beat;
    double quickest = (sequenced ? SEQUENCED_SECONDS : texture.quickestSeconds) / tickSeconds;
    double shortest =
        notesPerWhole.isPresent()
            ? 4.0 * NoteValue.QUARTER / notesPerWhole.getAsInt()
            : Math.min(quickest, cell / 2.0);
    for (int step = cell; step % 3 == 0 && step >= shortest; step /= 2) {
      plain.add(step);
    }
    for (int step = cell / 3; step >= Math.max(4, shortest); step /= 2) {
      triplets.add(step);
    }
    if (plain.isEmpty()) {
      plain.add(metres.size() == 1 ? beat : cell);
    }
  }

  public Bars at(int tick) {
    return Objects.requireNonNull(metres.floorEntry(tick)).getValue();
  }

  boolean swings() {
    return time.swings();
  }

  double tickSeconds() {
    return tickSeconds;
  }

  public double tickAt(double seconds) {
    return Math.max(0, time.quartersAt(seconds) * NoteValue.QUARTER);
  }

  /** Returns the tick of the beat that is nearest to a time. */
  public int nearestBeat(double seconds) {
    int tick = (int) tickAt(seconds);
    Bars metre = at(tick);
    return tick
        - metre.inBar(tick)
        + (metre.inBar(tick) + metre.beatTicks() / 2) / metre.beatTicks() * metre.beatTicks();
  }

  /** Whether only a triplet can start a note on this tick. */
  public static boolean isTriplet(int tick) {
    return tick % 3 != 0;
  }
}
