package dev.amt.score.internal.layout;

import dev.amt.engine.PedalPress;
import dev.amt.score.internal.sheet.Sheet.Staff;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.values.TickGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** Places the marks of the sustain pedal. */
final class PedalMarks {
  private PedalMarks() {}

  /**
   * A press stands under the notes of the lower staff that it catches, and lasts to those with
   * which it is lifted.
   */
  static List<TickSpan> of(
      List<PedalPress> presses, Staff lower, NavigableSet<Integer> onsets, TickGrid grid) {
    NavigableSet<Integer> places = new TreeSet<>();
    lower
        .bars()
        .forEach(voices -> voices.get(0).symbols().forEach(symbol -> places.add(symbol.start())));
    List<TickSpan> spans = new ArrayList<>();
    for (PedalPress press : presses) {
      int from =
          Objects.requireNonNullElse(
              places.floor((int) grid.tickAt(press.downSeconds() + 0.05)), places.first());
      from = Math.max(from, spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end());
      int to =
          Objects.requireNonNullElse(
              places.ceiling((int) grid.tickAt(press.upSeconds() - 0.2)), places.last());
      // A dab within one note needs no mark: it joins nothing, and may be only the room's echo.
      Integer next = onsets.higher((int) grid.tickAt(press.downSeconds() + 0.05));
      boolean joins = next != null && next < grid.tickAt(press.upSeconds() - 0.1);
      if (to - from >= grid.cell && (joins || press.upSeconds() - press.downSeconds() > 1)) {
        spans.add(new TickSpan(from, to));
      }
    }
    return spans;
  }
}
