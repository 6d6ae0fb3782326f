package dev.amt.score.internal.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One written value: a rest, or a chord or a tied part of one.
 *
 * @param triplet the group of three that it belongs to, if any
 * @param chord null for a rest
 */
public record WrittenValue(
    int start, int ticks, @Nullable TickSpan triplet, @Nullable Chord chord) {
  public int end() {
    return start + ticks;
  }

  /** The length that its shape shows, which in a triplet is more than it lasts. */
  public int writtenTicks() {
    return triplet == null ? ticks : ticks * 3 / 2;
  }

  public boolean tiedFromBefore() {
    return chord != null && chord.start() < start;
  }

  /** Whether it goes on with neither a note nor a triplet. */
  public boolean startsAnew() {
    return !tiedFromBefore() && (triplet == null || triplet.start() == start);
  }

  /** Returns the notes that start here, grace notes first. */
  public List<Head> struck() {
    return chord == null || tiedFromBefore()
        ? List.of()
        : Stream.concat(chord.graces().stream(), chord.heads().stream()).toList();
  }

  public boolean tiedOn() {
    return chord != null && chord.end() > end();
  }
}
