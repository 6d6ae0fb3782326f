package dev.amt.engine.geometry;

import dev.amt.engine.internal.methods.geometric.SemitoneCells;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of tones from C0 to B9: what Goodman calls an interpretation. Overtones above B9
 * are not heard, so no tone above B7 shows a whole shape.
 */
public final class Grid {
  /** The number of columns, one for each step round the circle of fifths. */
  public static final int COLUMNS = 12;

  /** The number of rows, octaves 0 to 9. */
  public static final int OCTAVES = SemitoneCells.COUNT / COLUMNS;

  private final boolean[] cells;

  Grid(boolean[] cells) {
    this.cells = cells;
  }

  /**
   * The grid that holds these tones.
   *
   * @throws IllegalArgumentException if one lies outside C0 to B9
   */
  public static Grid of(Collection<Tone> tones) {
    boolean[] cells = new boolean[SemitoneCells.COUNT];
    for (Tone tone : tones) {
      if (!covers(tone)) {
        throw new IllegalArgumentException(tone + " lies outside the grid, which is C0 to B9");
      }
      cells[cell(tone)] = true;
    }
    return new Grid(cells);
  }

  /** The grid that holds these MIDI pitches, 12 to 131. */
  public static Grid ofPitches(int... pitches) {
    return of(Arrays.stream(pitches).mapToObj(Tone::new).toList());
  }

  /** Whether the tone lies between C0 and B9. */
  public static boolean covers(Tone tone) {
    return cell(tone) >= 0 && cell(tone) < SemitoneCells.COUNT;
  }

  static int cell(Tone tone) {
    return tone.pitch() - SemitoneCells.LOWEST_PITCH;
  }

  /** Whether the tone is in this set. */
  public boolean contains(Tone tone) {
    return covers(tone) && cells[cell(tone)];
  }

  /** The tones, lowest first. */
  public List<Tone> tones() {
    return IntStream.range(0, SemitoneCells.COUNT)
        .filter(cell -> cells[cell])
        .mapToObj(cell -> new Tone(cell + SemitoneCells.LOWEST_PITCH))
        .toList();
  }

  /** What is heard when these tones are played: each one's whole shape. */
  public Grid withOvertones() {
    boolean[] heard = new boolean[SemitoneCells.COUNT];
    SemitoneCells.addOvertones(cells, heard);
    return new Grid(heard);
  }

  /** Drops the tones that belong to no whole shape (Goodman's algorithm 2). */
  public Grid withoutNoise() {
    boolean[] kept = new boolean[SemitoneCells.COUNT];
    SemitoneCells.removeNoise(cells, kept);
    return new Grid(kept);
  }

  /** The naive algorithm (5.1): every tone whose whole shape is present. */
  public Grid naiveFundamentals() {
    return fundamentals(SemitoneCells.COUNT, SemitoneCells.NEVER_DISCARD);
  }

  /**
   * The generator-counting algorithm (5.3): like the naive one, but a tone is discarded when the
   * fundamentals found before it already explain two or more cells of its shape.
   */
  public Grid countedFundamentals() {
    return fundamentals(SemitoneCells.COUNT, SemitoneCells.DISCARD_AT);
  }

  /** The tones that look played, but are not, when the tones of this grid are played. */
  public Grid falseFundamentals() {
    return withOvertones().naiveFundamentals().without(this);
  }

  /** The tones of this grid that the other lacks. */
  public Grid without(Grid other) {
    boolean[] rest = new boolean[SemitoneCells.COUNT];
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      rest[cell] = cells[cell] && !other.cells[cell];
    }
    return new Grid(rest);
  }

  Grid fundamentals(int audible, int discardAt) {
    boolean[] found = new boolean[SemitoneCells.COUNT];
    SemitoneCells.findFundamentals(cells, audible, discardAt, found);
    return new Grid(found);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid grid && Arrays.equals(cells, grid.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    return tones().toString();
  }
}
