package dev.amt.engine.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Track;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.rhythm.BarFinder.Metre;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the metre and the bar lines of a song, from its beats and its notes. */
public final class SongBars {
  // What each beat costs in bars of three and of five, if they repeat as well as bars of four.
  private static final double THREE = 0.15;
  private static final double FIVE = 0.3;
  // By so much must a pattern repeat better after seven eighths than after any usual number.
  private static final double SEVEN_LEAD = 0.08;
  // Notes with no pattern may seem to repeat this well.
  private static final double CHANCE = 0.2;
  // Any bar can be cut in seven. If those are its eighths, so many of the strokes fall on them.
  private static final double ON_EIGHTHS = 0.62;
  // The first of the downbeats that were heard in another metre decides, if the notes do not.
  private static final double FIRST_DOWNBEAT = 2;

  // In so many of the bars the snare must be heard, to halve the tempo.
  private static final double HALF_TIME_SHARE = 0.2;
  private static final double NEAR_SECONDS = 0.07;
  // The frames of an eighth: from 208 to 67 quarters a minute.
  private static final int SHORTEST_EIGHTH = 9;
  private static final int LONGEST_EIGHTH = 28;

  private SongBars() {}

  /**
   * Returns the beats in bars of three, four or five; or the eighths, in bars of seven.
   *
   * @param beats the times of two or more
   * @param heard for the time of a beat, the log odds that the sound alone gives a downbeat
   * @param start when the song starts, and {@code end} when it is over
   */
  static List<Beat> find(
      double[] beats, DoubleUnaryOperator heard, Performance played, double start, double end) {
    double[] eighths = eighths(played, start, end);
    if (eighths.length > 1) {
      BeatNotes notes = new BeatNotes(eighths, played);
      if (notes.shareOnBeats() > ON_EIGHTHS
          && notes.repeats(7)
              > SEVEN_LEAD + Math.max(CHANCE, repeats(notes, 3, 4, 5, 6, 8, 10, 12, 16))) {
        return barred(eighths, heard, notes, List.of(new Metre(7, 0)));
      }
    }
    List<Beat> found = inBars(beats, heard, played);
    double[] halved = halved(found, played);
    return halved.length > 1 ? inBars(halved, heard, played) : found;
  }

  /**
   * A snare belongs on beats two and four. If all through a song it is on the third of four, this
   * returns every first and third beat, and otherwise none.
   */
  private static double[] halved(List<Beat> beats, Performance played) {
    double[] snares =
        played.drums().stream()
            .filter(hit -> DrumKind.of(hit.pitch()) == DrumKind.SNARE)
            .mapToDouble(Note::onsetSeconds)
            .sorted()
            .toArray();
    int[] struck = new int[4];
    DoubleStream.Builder halved = DoubleStream.builder();
    int place =
        Math.floorMod(-(int) beats.stream().takeWhile(beat -> !beat.downbeat()).count() - 1, 4);
    int bars = 0;
    for (Beat beat : beats) {
      place = beat.downbeat() ? 0 : (place + 1) % 4;
      bars += place == 3 ? 1 : 0;
      int found = Arrays.binarySearch(snares, beat.seconds() - NEAR_SECONDS);
      int next = found < 0 ? -found - 1 : found;
      struck[place] += next < snares.length && snares[next] < beat.seconds() + NEAR_SECONDS ? 1 : 0;
      if (place % 2 == 0) {
        halved.add(beat.seconds());
      }
    }
    double seconds = beats.get(beats.size() - 1).seconds() - beats.get(0).seconds();
    boolean halfTime =
        4 * bars > 0.9 * beats.size()
            && 2 * seconds / beats.size() < Clock.seconds(BeatChain.LONGEST)
            && struck[2] > HALF_TIME_SHARE * bars + 3 * (struck[0] + struck[1] + struck[3]);
    return halfTime ? halved.build().toArray() : new double[0];
  }

  private static List<Beat> inBars(double[] beats, DoubleUnaryOperator heard, Performance played) {
    BeatNotes notes = new BeatNotes(beats, played);
    double four = repeats(notes, 4, 8);
    return barred(
        beats,
        heard,
        notes,
        List.of(
            new Metre(4, 0),
            new Metre(3, THREE + four - repeats(notes, 3, 6)),
            new Metre(5, FIVE + four - repeats(notes, 5, 10))));
  }

  /**
   * Returns the map of a song that was heard in another metre than it is said to have. The notes
   * place the new bar lines, and 5/8 or 7/8 gets its eighths. Where the bars that were heard fit,
   * as 4/4 does 2/4 or 12/8, the map stays.
   */
  public static TempoMap inTime(TempoMap heard, TimeSignature time, Performance played) {
    int old = heard.timeSignature().beatsPerBar();
    int count = time.beatsPerBar();
    if (heard.isStated()
        || !heard.hasBars()
        || time.isCompound()
        || old % count == 0
        || count % old == 0) {
      return heard;
    }
    boolean inEighths = heard.timeSignature().beatQuarters() < 1;
    List<Beat> counted =
        inEighths && time.beatQuarters() >= 1
            ? heard.recount(2, 0, count)
            : heard.beats(heard.firstBeat(), heard.lastBeat());
    double[] beats = counted.stream().mapToDouble(Beat::seconds).toArray();
    if (!inEighths && time.beatQuarters() < 1 && count > 3) {
      beats =
          eighths(
              played, 0, played.tracks().stream().mapToDouble(Track::endSeconds).max().orElse(0));
    }
    if (beats.length <= count) {
      return heard;
    }
    double first =
        heard.beats().stream().filter(Beat::downbeat).findFirst().orElseThrow().seconds();
    DoubleUnaryOperator odds =
        seconds ->
            BarFinder.USUAL + (Math.abs(seconds - first) < NEAR_SECONDS ? FIRST_DOWNBEAT : 0);
    return TempoMap.of(
        barred(beats, odds, new BeatNotes(beats, played), List.of(new Metre(count, 0))), time);
  }

  private static double repeats(BeatNotes notes, int... lags) {
    return IntStream.of(lags).mapToDouble(notes::repeats).max().orElseThrow();
  }

  /**
   * Returns the times of the quick pulse on which the notes fall, between two times. In 7/8 the
   * beats were stretched to fit the bar, so halving them would not do.
   */
  private static double[] eighths(Performance played, double start, double end) {
    int frames = (int) ((end - start) / Clock.HOP_SECONDS);
    float[] struck = new float[frames];
    for (Track track : played.tracks()) {
      for (Note note : track.notes()) {
        double at = (note.onsetSeconds() - start) / Clock.HOP_SECONDS;
        for (int near = (int) Math.max(0, at - 2); near < Math.min(frames, at + 2.5); near++) {
          struck[near] += (float) Math.max(0, 1 - Math.abs(near - at) / 2.5);
        }
      }
    }
    // Eighths win over quarters if all are played, and over sixteenths unless most of those are.
    double[] weights = new double[LONGEST_EIGHTH + 1];
    Arrays.setAll(weights, period -> 0.5 * Math.pow(period, 0.7));
    int[] chain =
        BeatChain.find(
            0,
            frames,
            SHORTEST_EIGHTH,
            LONGEST_EIGHTH,
            (at, period) -> weights[period] * Math.sqrt(struck[at]));
    return Arrays.stream(BeatChain.trimmed(chain, at -> struck[at] == 0))
        .mapToDouble(
            at ->
                start
                    + Clock.HOP_SECONDS * BeatChain.centre(at, frames, near -> struck[near] + 0.01))
        .toArray();
  }

  private static List<Beat> barred(
      double[] beats, DoubleUnaryOperator heard, BeatNotes notes, List<Metre> metres) {
    double[] odds = notes.downbeatOdds();
    Arrays.setAll(odds, i -> odds[i] + heard.applyAsDouble(beats[i]));
    boolean[] starts = BarFinder.downbeats(odds, metres);
    return IntStream.range(0, starts.length).mapToObj(i -> new Beat(beats[i], starts[i])).toList();
  }
}
