package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.List;
import java.util.Optional;

/** Finds the bars of music that swings, in its notes as they would be with even eighths. */
public final class SwingFinder {
  private static final TimeSignature COMMON = new TimeSignature(4, 4);
  private static final TimeSignature WALTZ = new TimeSignature(3, 4);

  private SwingFinder() {}

  /** Returns the pulse of {@link PulseFinder} unless the notes swing. No beats are known. */
  public static Pulse find(
      List<Attack> attacks, NotationOdds odds, boolean popular, ScoreSettings settings) {
    Optional<SwungBeats> swung =
        SwungBeats.of(attacks)
            .filter(beats -> settings.timeSignature().map(Swing::suits).orElse(true))
            .filter(
                beats ->
                    Math.abs(
                            settings.tempo().orElse(beats.beatsPerMinute()) / beats.beatsPerMinute()
                                - 1)
                        < 0.15);
    if (swung.filter(SwungBeats::isJazz).isEmpty()) {
      Pulse plain = PulseFinder.find(attacks, odds, popular, List.of(), settings);
      if (swung.isEmpty()
          || (plain.signature().isCompound() && plain.signature().beatsPerBar() != 4)
          || plain.swings()) {
        return plain;
      }
    }
    List<Note> even =
        attacks.stream()
            .flatMap(attack -> attack.notes().stream())
            .map(swung.get()::straighten)
            .toList();
    List<Attack> evenAttacks = AttackGatherer.attacks(even, false);
    NotationOdds evenOdds = new NotationOdds(even, List.of());
    ScoreSettings counted = settings.withTempo(swung.get().beatsPerMinute());
    Pulse bars = PulseFinder.find(evenAttacks, evenOdds, true, List.of(), counted);
    if (settings.timeSignature().isEmpty() && !List.of(COMMON, WALTZ).contains(bars.signature())) {
      bars =
          PulseFinder.find(
              evenAttacks, evenOdds, true, List.of(), counted.withTimeSignature(COMMON));
    }
    GivenBeats beats = new GivenBeats(swung.get().beats());
    beats.groupLike(bars);
    return beats.pulse(attacks, settings.withTimeSignature(bars.signature()));
  }
}
