package dev.amt.score.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the metre on the opening of a performance, then follows its beat to the end. */
public final class PulseFinder {
  private static final int OPENING_ATTACKS = 800;
  private static final double DEFAULT_TEMPO = 120;

  /** A player within this share of a given tempo is taken to mean it. */
  private static final double TEMPO_TOLERANCE = 0.2;

  /** Dotted notes and 6/8 can time like swing; the network must find it at least so likely. */
  private static final double SWING_DOUBT = 0.05;

  private PulseFinder() {}

  /** Keeps the bars that a file states, unless the settings contradict them. */
  public static Pulse find(
      List<Attack> attacks,
      NotationOdds odds,
      boolean popular,
      StatedGrid stated,
      ScoreSettings settings) {
    if (!stated.statesBars()) {
      return find(attacks, odds, popular, stated.quarters(), settings);
    }
    Pulse pulse = stated.pulse(attacks);
    if (settings.tempo().isEmpty()
        && settings.timeSignature().orElse(pulse.signature()).equals(pulse.signature())) {
      return pulse;
    }
    List<Beat> beats =
        IntStream.rangeClosed(pulse.firstBeat(), pulse.lastBeat() + 1)
            .mapToObj(
                beat ->
                    new Beat(
                        Math.max(0, pulse.secondsAt(beat)), pulse.bars().placeInBar(beat) == 0))
            .toList();
    TimeSignature time = settings.timeSignature().orElse(pulse.signature());
    return find(
        attacks,
        odds,
        popular,
        BarMap.beatQuarters(time) == BarMap.beatQuarters(pulse.signature()) ? beats : List.of(),
        settings.withTimeSignature(time));
  }

  /**
   * Follows the beats that are known, if any, unless a given tempo is not theirs, twice it or half.
   */
  public static Pulse find(
      List<Attack> attacks,
      NotationOdds odds,
      boolean popular,
      List<Beat> beats,
      ScoreSettings settings) {
    if (beats.size() < 2) {
      return find(attacks, odds, popular, settings);
    }
    GivenBeats given = new GivenBeats(beats);
    double ratio = settings.tempo().orElse(given.beatsPerMinute()) / given.beatsPerMinute();
    long octaves = Math.round(Math.log(ratio) / Math.log(2));
    if (Math.abs(octaves) > 1 || !isNear(ratio / Math.pow(2, (double) octaves))) {
      return find(attacks, odds, popular, settings);
    }
    if (!given.hasDownbeats()) {
      given.groupLike(
          find(
              attacks,
              odds,
              popular,
              settings.withTempo(Math.max(10, Math.min(400, given.beatsPerMinute())))));
    }
    int count = settings.timeSignature().map(TimeSignature::beatsPerBar).orElse(given.usualCount());
    if (octaves != 0) {
      given = given.counted(octaves > 0 ? 0.5 : 2, count);
    } else if (given.usualCount() == 3
        && count != 3
        && settings.tempo().isEmpty()
        && settings.timeSignature().filter(TimeSignature::isCompound).isPresent()) {
      // What was counted in threes is the eighths of 6/8.
      given = given.counted(3, count);
    }
    return given.pulse(attacks, settings);
  }

  private static boolean isNear(double ratio) {
    return Math.max(ratio, 1 / ratio) <= 1 + TEMPO_TOLERANCE;
  }

  private static Pulse find(
      List<Attack> attacks, NotationOdds odds, boolean popular, ScoreSettings settings) {
    if (attacks.size() < 2) {
      return strict(attacks, settings, settings.timeSignature().orElse(new TimeSignature(4, 4)));
    }
    MetreEvidence cues = new MetreEvidence(attacks, odds, popular);
    MetreEvidence opening =
        attacks.size() > OPENING_ATTACKS
            ? new MetreEvidence(attacks.subList(0, OPENING_ATTACKS), odds, popular)
            : cues;
    RhythmReading sketch = new MetreFinder(opening, settings).find();
    if (sketch.metre.compound()
        && settings.timeSignature().isEmpty()
        && opening.learned.swing > SWING_DOUBT
        && Swing.of(
                Arrays.stream(sketch.ticks)
                    .mapToDouble(tick -> (double) tick / sketch.metre.beatTicks())
                    .toArray())
            .isPresent()) {
      ScoreSettings inFour = settings.withTimeSignature(new TimeSignature(4, 4));
      return find(
          attacks,
          odds,
          popular,
          settings.tempo().isPresent()
              ? inFour
              : inFour.withTempo(Math.max(10, Math.min(400, 60 / sketch.beatSeconds))));
    }
    TimeSignature signature =
        settings.timeSignature().orElseGet(() -> MetreConvention.signature(sketch));
    RhythmReading reading = refine(sketch, cues);
    double ratio = reading.beatSeconds * settings.tempo().orElse(60 / reading.beatSeconds) / 60;
    if (!isNear(ratio)) {
      return strict(attacks, settings, signature);
    }
    return new Pulse(
        signature,
        TimeMap.of(reading, cues.seconds),
        attacks,
        settings.tempo(),
        opening.learned.swing > SWING_DOUBT);
  }

  /** Having heard a piece once, a listener expects its rhythms and knows how free the player is. */
  static RhythmReading refine(RhythmReading sketch, MetreEvidence cues) {
    RhythmModel model = new RhythmModel(sketch.metre, sketch.beatSeconds, cues, sketch.ticks);
    return Stream.of(Timing.STEADY, Timing.MEASURED, Timing.FREE)
        .map(timing -> BeatTracker.track(cues, model, timing))
        .max(Comparator.comparingDouble(r -> r.logProbability))
        .orElseThrow();
  }

  /** A metronome that starts with the first note. */
  private static Pulse strict(
      List<Attack> attacks, ScoreSettings settings, TimeSignature signature) {
    double start = attacks.isEmpty() ? 0 : attacks.get(0).seconds();
    double beatSeconds = 60 / settings.tempo().orElse(DEFAULT_TEMPO);
    TimeMap map = new TimeMap(new double[] {start, start + beatSeconds}, new double[] {0, 1});
    return new Pulse(signature, map, attacks, settings.tempo(), true);
  }
}
