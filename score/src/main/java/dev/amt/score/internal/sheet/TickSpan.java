package dev.amt.score.internal.sheet;

/** The ticks from {@code start} up to {@code end}. */
public record TickSpan(int start, int end) {
  public int ticks() {
    return end - start;
  }

  public boolean holds(int tick) {
    return tick >= start && tick < end;
  }
}
