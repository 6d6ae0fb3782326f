package dev.amt.score.internal.sheet;

import dev.amt.engine.TimeSignature;
import java.util.ArrayList;
import java.util.List;

/** The bars of one time signature in ticks, and which note values may stand where in them. */
public final class Bars {
  private final int bar;
  private final int beat;
  public final boolean compound;
  private final TimeSignature time;
  private final int origin;

  /** The first of them starts at the tick {@code origin}. */
  public Bars(TimeSignature time, int origin) {
    this.time = time;
    this.origin = origin;
    compound = time.isCompound();
    bar = time.numerator() * 4 * NoteValue.QUARTER / time.denominator();
    beat = bar / time.beatsPerBar();
  }

  public TimeSignature time() {
    return time;
  }

  public int barTicks() {
    return bar;
  }

  public int beatTicks() {
    return beat;
  }

  /** Returns a tick's distance from the bar line before it. */
  public int inBar(int tick) {
    return Math.floorMod(tick - origin, bar);
  }

  /** Returns 0 on a bar line, 1 on a beat, 2 on an eighth, and else 3. */
  public int level(int tick) {
    int place = inBar(tick);
    return place == 0 ? 0 : place % beat == 0 ? 1 : place % (NoteValue.QUARTER / 2) == 0 ? 2 : 3;
  }

  /** Cuts a note or rest within one bar into values that keep the beats visible. */
  public List<TickSpan> values(TickSpan span, boolean rest) {
    List<TickSpan> values = new ArrayList<>();
    int line = span.start() - inBar(span.start());
    cut(span, new TickSpan(line, line + bar), rest, values);
    return values;
  }

  /** The same within a triplet. The spans are in real ticks. */
  public List<TickSpan> tripletValues(TickSpan span, TickSpan triplet, boolean rest) {
    List<TickSpan> values = new ArrayList<>();
    cutTriplet(span, triplet, triplet.ticks() / 3, rest, values);
    return values;
  }

  private void cut(TickSpan span, TickSpan group, boolean rest, List<TickSpan> values) {
    int part = partOf(group.ticks());
    int first = (span.start() - group.start()) / part;
    int last = (span.end() - 1 - group.start()) / part;
    if (span.ticks() == group.ticks() && new NoteValue(span.ticks()).exists()) {
      values.add(span);
    } else if (first == last) {
      int start = group.start() + first * part;
      cut(span, new TickSpan(start, start + part), rest, values);
    } else if (standsAlone(span, group, part, rest)) {
      values.add(span);
    } else {
      // First the piece up to a part's edge; if it starts on one, the last part comes off.
      boolean aligned = (span.start() - group.start()) % part == 0;
      int at = group.start() + (aligned ? last : first + 1) * part;
      cut(new TickSpan(span.start(), at), group, rest, values);
      cut(new TickSpan(at, span.end()), group, rest, values);
    }
  }

  /** Returns the length of the equal parts that a bar, beat or smaller group falls into. */
  private int partOf(int ticks) {
    if (ticks > beat) {
      return ticks / beat % 2 == 0 ? ticks / 2 : beat;
    }
    return compound && ticks == beat ? beat / 3 : ticks / 2;
  }

  /** Whether one value may cross from a part of its group into the next. */
  private boolean standsAlone(TickSpan span, TickSpan group, int part, boolean rest) {
    NoteValue value = new NoteValue(span.ticks());
    int offset = span.start() - group.start();
    boolean wholeParts = offset % part == 0 && span.ticks() % part == 0;
    if (!value.exists()) {
      return false;
    }
    if (rest) {
      return offset == 0 && span.ticks() == 2 * part && (compound || part < beat);
    }
    if (compound && part >= beat) {
      return offset % beat == 0 && span.ticks() % beat == 0;
    }
    // Dotted from a strong place or up to one, or a syncopation by half its own length.
    return wholeParts
        || (offset % (part / 2) == 0
            && part % 2 == 0
            && (span.ticks() == part || 2 * span.ticks() == 3 * part));
  }

  private static void cutTriplet(
      TickSpan span, TickSpan triplet, int part, boolean rest, List<TickSpan> values) {
    int offset = (span.start() - triplet.start()) % part;
    NoteValue value = new NoteValue(span.ticks() * 3 / 2);
    if (value.exists()
        && (offset == 0 || offset + span.ticks() <= part)
        && !(rest && value.dotted())) {
      values.add(span);
    } else if (offset + span.ticks() <= part) {
      cutTriplet(span, triplet, part / 2, rest, values);
    } else {
      int at = span.start() - offset + part;
      cutTriplet(new TickSpan(span.start(), at), triplet, part, rest, values);
      cutTriplet(new TickSpan(at, span.end()), triplet, part, rest, values);
    }
  }
}
