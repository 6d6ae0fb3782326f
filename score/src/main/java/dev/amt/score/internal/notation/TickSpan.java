package dev.amt.score.internal.notation;

/** The ticks from {@code start} up to {@code end}. */
public record TickSpan(int start, int end) {
  public int ticks() {
    return end - start;
  }

  boolean holds(int tick) {
    return tick >= start && tick < end;
  }
}
