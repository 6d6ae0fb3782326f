package dev.amt.score.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.internal.tempo.BeatValue;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the metre on the opening of a performance, then follows its beat to the end. */
public final class PulseFinder {
  private static final int OPENING_ATTACKS = 480;
  private static final double DEFAULT_TEMPO = 120;

  /** A player within this share of a given tempo is taken to mean it. */
  private static final double TEMPO_TOLERANCE = 0.2;

  /** Dotted notes and 6/8 can time like swing; the network must find it at least so likely. */
  private static final double SWING_DOUBT = 0.05;

  private PulseFinder() {}

  /**
   * Keeps the bars that are known, unless the settings contradict them. Their beats are then
   * counted anew, unless a given tempo is not theirs, twice it or half.
   */
  public static WrittenTime follow(
      TempoMap known,
      List<Attack> attacks,
      NotationOdds odds,
      boolean popular,
      ScoreSettings asked) {
    TimeSignature usual = known.timeSignature();
    TimeSignature time = asked.timeSignature().orElse(usual);
    if (known.hasBars() && asked.tempo().isEmpty() && time.equals(usual)) {
      return new WrittenTime(known, attacks, asked.tempo(), true).marked();
    }
    ScoreSettings settings = known.isStated() ? asked.withTimeSignature(time) : asked;
    double ratio = asked.tempo().orElse(known.bpm()) / known.bpm();
    long octaves = Math.round(Math.log(ratio) / Math.log(2));
    if (known.beats().size() < 2
        || (known.isStated() && time.beatQuarters() != usual.beatQuarters())
        || Math.abs(octaves) > 1
        || !isNear(ratio / Math.pow(2, (double) octaves))) {
      return find(attacks, odds, popular, settings);
    }
    List<Beat> beats = known.beats();
    if (!known.hasBars()) {
      ScoreSettings counted = settings.withTempo(Math.max(10, Math.min(400, known.bpm())));
      beats = groupedLike(find(attacks, odds, popular, counted).map(), known);
    }
    TempoMap map = TempoMap.of(beats);
    int heard = map.timeSignature().beatsPerBar();
    int count = settings.timeSignature().map(TimeSignature::beatsPerBar).orElse(heard);
    // What was counted in threes is the eighths of 6/8.
    boolean eighths = heard == 3 && count != 3 && asked.tempo().isEmpty() && time.isCompound();
    if (octaves != 0 || eighths) {
      int downbeat = map.barAt(map.start()).endBeat();
      List<Beat> again = map.recount(eighths ? 3 : octaves > 0 ? 0.5 : 2, downbeat, count);
      beats = again.size() < 2 ? beats : again;
    }
    List<Note> notes = attacks.stream().flatMap(attack -> attack.notes().stream()).toList();
    WrittenTime written =
        new WrittenTime(
            settings.timeSignature().isPresent()
                ? TempoMap.of(beats, time)
                : BeatValue.count(beats, notes),
            attacks,
            asked.tempo(),
            true);
    return asked.tempo().isPresent() ? written : written.marked();
  }

  /** Returns beats with a downbeat at the place in the bar that most of another map's have. */
  static List<Beat> groupedLike(TempoMap other, TempoMap beats) {
    int count = other.timeSignature().beatsPerBar();
    int[] votes = new int[count];
    other.beats().stream()
        .filter(Beat::downbeat)
        .forEach(beat -> votes[Math.floorMod(Math.round(beats.beatAt(beat.seconds())), count)]++);
    int first =
        IntStream.range(0, count).boxed().max(Comparator.comparingInt(i -> votes[i])).orElseThrow();
    return beats.recount(1, first, count);
  }

  private static boolean isNear(double ratio) {
    return Math.max(ratio, 1 / ratio) <= 1 + TEMPO_TOLERANCE;
  }

  static WrittenTime find(
      List<Attack> attacks, NotationOdds odds, boolean popular, ScoreSettings settings) {
    if (attacks.size() < 2) {
      return strict(attacks, settings, settings.timeSignature().orElse(TimeSignature.COMMON));
    }
    MetreCues cues = MetreCues.of(attacks, odds, popular);
    MetreCues opening =
        cues.size() > OPENING_ATTACKS
            ? new MetreCues(cues.attacks.subList(0, OPENING_ATTACKS), odds, popular)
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
      ScoreSettings inFour = settings.withTimeSignature(TimeSignature.COMMON);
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
    RhythmReading reading = refine(sketch, opening, cues);
    double ratio = reading.beatSeconds * settings.tempo().orElse(60 / reading.beatSeconds) / 60;
    if (!isNear(ratio)) {
      return strict(attacks, settings, signature);
    }
    return new WrittenTime(
        reading.map(cues.seconds, signature),
        attacks,
        settings.tempo(),
        opening.learned.swing > SWING_DOUBT);
  }

  /**
   * Having heard the opening once, a listener expects its rhythms and knows how free the player is.
   */
  private static RhythmReading refine(RhythmReading sketch, MetreCues opening, MetreCues cues) {
    RhythmModel model = new RhythmModel(sketch.metre, sketch.beatSeconds, cues, sketch.ticks);
    Map.Entry<Timing, RhythmReading> best =
        Stream.of(Timing.STEADY, Timing.MEASURED, Timing.FREE)
            .map(timing -> Map.entry(timing, BeatTracker.track(opening, model, timing)))
            .max(Comparator.comparingDouble(tried -> tried.getValue().logProbability))
            .orElseThrow();
    return opening.size() == cues.size()
        ? best.getValue()
        : BeatTracker.track(cues, model, best.getKey());
  }

  /** A metronome that starts with the first note. */
  private static WrittenTime strict(
      List<Attack> attacks, ScoreSettings settings, TimeSignature signature) {
    double start = attacks.isEmpty() ? 0 : attacks.get(0).seconds();
    TempoMap map = TempoMap.steady(settings.tempo().orElse(DEFAULT_TEMPO), signature, start);
    return new WrittenTime(map, attacks, settings.tempo(), true);
  }
}
