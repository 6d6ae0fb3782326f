package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.List;
import java.util.Optional;

/** Finds the bars of music that swings, in its notes as they would be with even eighths. */
public final class SwingFinder {

  private static final TimeSignature WALTZ = new TimeSignature(3, 4);

  private SwingFinder() {}

  /** Returns the bars of {@link PulseFinder} unless the notes swing. No beats are known. */
  public static WrittenTime find(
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
      WrittenTime plain = PulseFinder.find(attacks, odds, popular, settings);
      if (swung.isEmpty()
          || (plain.map().timeSignature().isCompound()
              && plain.map().timeSignature().beatsPerBar() != 4)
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
    WrittenTime bars = PulseFinder.find(evenAttacks, evenOdds, true, counted);
    if (settings.timeSignature().isEmpty()
        && !List.of(TimeSignature.COMMON, WALTZ).contains(bars.map().timeSignature())) {
      bars =
          PulseFinder.find(
              evenAttacks, evenOdds, true, counted.withTimeSignature(TimeSignature.COMMON));
    }
    TempoMap beats = TempoMap.of(swung.get().beats());
    return new WrittenTime(
        TempoMap.of(PulseFinder.groupedLike(bars.map(), beats), bars.map().timeSignature()),
        attacks,
        settings.tempo(),
        true);
  }
}
