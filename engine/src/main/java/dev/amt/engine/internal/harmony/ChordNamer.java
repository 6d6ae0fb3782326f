package dev.amt.engine.internal.harmony;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.ChordSymbol.Quality;
import dev.amt.engine.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Names the chord of some beats as a musician would, and spells it in a key. */
final class ChordNamer {
  /** An added note is named if it has this share of the weight of the triad's average note. */
  private static final double ADDED = 0.85;

  /** A bass note other than the root is named if it has this share of the bass. */
  private static final double INVERTED = 0.6;

  /** A note with less than this share of the strongest one's weight is not played. */
  private static final double ABSENT = 0.04;

  /** Each note of a plainly held chord has this share of the strongest one's weight. */
  private static final double HELD = 0.55;

  private final Chroma span;
  private final int beats;
  private final Key key;

  /** The weight of each pitch class under the melody. */
  private final double[] played = new double[12];

  private final double strongest;

  ChordNamer(List<Chroma> heard, Key key) {
    this.key = key;
    span = Chroma.sum(heard);
    beats = heard.size();
    for (Chroma beat : heard) {
      Arrays.setAll(played, pitch -> played[pitch] + Math.min(0.7, beat.held[pitch]));
    }
    strongest = Arrays.stream(played).max().orElseThrow();
  }

  /**
   * Returns the chord whose notes are held, if there are no others: on the bass, or on a triad's
   * root.
   */
  Optional<ChordSymbol> exactly(Triad triad) {
    int held = 0;
    for (int pitch = 0; pitch < 12; pitch++) {
      if (played[pitch] > HELD * strongest) {
        held |= 1 << pitch;
      } else if (played[pitch] > ABSENT * strongest) {
        return Optional.empty();
      }
    }
    int bass = bass().orElse(triad.root());
    for (int root : new int[] {bass, triad.root()}) {
      int onC = ((held | (held << 12)) >> root) & 0xFFF;
      for (Quality quality : Quality.values()) {
        int tones = quality.classes();
        // Players leave the fifth out of a seventh chord.
        boolean fits =
            tones == onC
                || (tones == (onC | ChordTones.FIFTH)
                    && (tones & ChordTones.SEVENTHS) != 0
                    && (tones & ChordTones.THIRDS) != 0);
        if (quality != Quality.NONE
            && fits
            && ((tones & ChordTones.THIRDS) != 0 || lacksThird(root))) {
          return Optional.of(ChordSymbol.spelled(key, root, quality, bass));
        }
      }
    }
    return Optional.empty();
  }

  /** Names a triad, with no more than the notes show. */
  ChordSymbol around(Triad triad) {
    int root = triad.root();
    int above = Math.floorMod(bass().orElse(root) - root, 12);
    if (triad.third() == 3 && triad.fifth() == 7 && above == 9) {
      // A minor chord over its sixth is known by that bass.
      return around(new Triad((root + 9) % 12, 3, 6));
    }
    if (triad.third() == 5 && above == 5) {
      return ChordSymbol.spelled(key, (root + 5) % 12, Quality.SUSPENDED_SECOND, (root + 5) % 12);
    }
    Quality quality = quality(triad);
    boolean inverted =
        ((quality.classes() >> above) & 1) == 1
            && above != 9
            && above != 11
            && span.bass[root] < 0.2 * span.bass[(root + above) % 12];
    return ChordSymbol.spelled(key, root, quality, inverted ? (root + above) % 12 : root);
  }

  private OptionalInt bass() {
    return IntStream.range(0, 12)
        .filter(pitch -> span.bass[pitch] > INVERTED * Chroma.total(span.bass) + 0.3)
        .findFirst();
  }

  private boolean lacksThird(int root) {
    return IntStream.of(3, 4)
        .map(step -> (root + step) % 12)
        .allMatch(pitch -> played[pitch] + span.melody[pitch] <= ABSENT * strongest);
  }

  private Quality quality(Triad triad) {
    if (triad.fifth() == 8) {
      return Quality.AUGMENTED;
    }
    IntToDoubleFunction at = step -> span.harmony[(triad.root() + step) % 12];
    double least =
        0.3
            + ADDED
                * (at.applyAsDouble(0)
                    + at.applyAsDouble(triad.third())
                    + at.applyAsDouble(triad.fifth()))
                / 3;
    IntPredicate has = step -> at.applyAsDouble(step) > least;
    boolean major = triad.third() == 4;
    if (triad.fifth() == 6) {
      return has.test(10)
          ? Quality.HALF_DIMINISHED
          : has.test(9) ? Quality.DIMINISHED_SEVENTH : Quality.DIMINISHED;
    }
    if (triad.third() == 5) {
      return has.test(10) ? Quality.SUSPENDED_SEVENTH : Quality.SUSPENDED_FOURTH;
    }
    // In a beat or two, a third may just not have been heard.
    if (beats >= 3 && lacksThird(triad.root()) && has.test(7) && !has.test(10) && !has.test(11)) {
      return has.test(5)
          ? Quality.SUSPENDED_FOURTH
          : has.test(2) ? Quality.SUSPENDED_SECOND : Quality.POWER;
    }
    if (has.test(10) && at.applyAsDouble(10) >= at.applyAsDouble(11)) {
      return major ? Quality.DOMINANT : Quality.MINOR_SEVENTH;
    }
    if (major && has.test(11)) {
      return Quality.MAJOR_SEVENTH;
    }
    if (at.applyAsDouble(9) > 1.3 * least) {
      return major ? Quality.MAJOR_SIXTH : Quality.MINOR_SIXTH;
    }
    return major ? Quality.MAJOR : Quality.MINOR;
  }

  static ChordSymbol spelled(Triad triad, Key key) {
    return ChordSymbol.spelled(
        key, triad.root(), triad.third() == 3 ? Quality.MINOR : Quality.MAJOR, triad.root());
  }
}
