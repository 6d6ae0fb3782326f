package dev.amt.engine.internal.rhythm;

import static dev.amt.engine.internal.rhythm.BeatChain.LONGEST;
import static dev.amt.engine.internal.rhythm.BeatChain.SHORTEST;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Odds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the beats and bars of a whole recording, song by song. It keeps two bytes a frame until
 * then.
 */
public final class BeatDecoder {

  private static final float BYTES_PER_UNIT = 10;
  // Beats at the ends with lower log odds are left out.
  private static final float FAINT = -3f;
  // What a beat gains beyond its log odds.
  private static final double BONUS = 0.8;
  // At first each beat pays this for each squared octave from the period that people tap most.
  private static final double PRIOR = 0.5;
  private static final double USUAL_PERIOD = 33;
  // Then it pays for lying so far from the song's tempo, and a little for any tempo that has
  // less than this share of its beats.
  private static final double OTHER_LEVEL = 6;
  private static final double LEVEL_OCTAVES = 0.75;
  private static final double OTHER_TEMPO = 0.5;
  private static final double OWN_TEMPO_SHARE = 0.3;
  private static final double NEAR_OCTAVES = 0.15;
  // So long a rest parts two songs, if each is so long.
  private static final double REST_SECONDS = 1.5;
  private static final double SONG_SECONDS = 60;

  private byte[] beats = new byte[1024];
  private byte[] downbeats = new byte[beats.length];
  private long first;
  private int count;

  /** Takes the next frame. */
  public void add(ActivationFrame frame) {
    add(
        frame.first().heardSamples / Clock.HOP - ActivationFrame.BEAT_DELAY,
        frame.beats[0],
        frame.beats[1]);
  }

  /** Takes the log odds of a beat and of a downbeat in the next frame. */
  void add(long frame, float beat, float downbeat) {
    if (frame < 0) {
      return;
    }
    if (count == beats.length) {
      beats = Arrays.copyOf(beats, 2 * count);
      downbeats = Arrays.copyOf(downbeats, 2 * count);
    }
    first = frame - count;
    beats[count] = packed(beat);
    downbeats[count++] = packed(downbeat);
  }

  /** Takes the notes of the recording, which have a say in the bars. */
  public List<Beat> find(Performance played) {
    double end = played.durationSeconds();
    List<Beat> found = new ArrayList<>();
    int from = 0;
    double since = 0;
    double sounding = 0;
    for (Note note :
        played.tracks().stream()
            .flatMap(track -> track.notes().stream())
            .sorted(Note.BY_ONSET)
            .toList()) {
      double onset = note.onsetSeconds();
      if (onset > sounding + REST_SECONDS
          && Math.min(sounding - since, end - onset) > SONG_SECONDS) {
        int to = frameAt(onset - REST_SECONDS / 2);
        found.addAll(song(from, to, played));
        from = to;
        since = onset;
      }
      sounding = Math.max(sounding, note.offsetSeconds());
    }
    found.addAll(song(from, frameAt(end), played));
    return found;
  }

  private List<Beat> song(int from, int to, Performance played) {
    int[] frames = BeatChain.trimmed(chain(from, to), at -> odds(beats, at) < FAINT);
    if (frames.length < 2) {
      return List.of();
    }
    double[] seconds =
        Arrays.stream(frames)
            .mapToDouble(
                frame ->
                    Clock.seconds(
                        first + BeatChain.centre(frame, count, at -> probability(beats, at))))
            .toArray();
    return SongBars.find(
        seconds,
        at -> downbeatOdds(Math.min(count - 1, frameAt(at))),
        played,
        Clock.seconds((double) (first + from)),
        Clock.seconds((double) (first + to)));
  }

  /**
   * Follows the beat freely, and then again at the level that had most beats. So a half-time
   * section or a last chord keeps the song's beat, and a section with a tempo of its own keeps
   * that.
   */
  private int[] chain(int from, int to) {
    double[] costs = new double[LONGEST + 1];
    Arrays.setAll(costs, period -> PRIOR * Math.pow(octaves(period, USUAL_PERIOD), 2));
    double[] spent =
        spent(
            BeatChain.find(from, to, SHORTEST, LONGEST, (at, period) -> gain(at) - costs[period]));
    int usual =
        IntStream.rangeClosed(SHORTEST, LONGEST)
            .boxed()
            .max(Comparator.comparingDouble(period -> spent[period] * Math.exp(-2 * costs[period])))
            .orElseThrow();
    Arrays.setAll(
        costs,
        period ->
            Math.abs(octaves(period, usual)) > LEVEL_OCTAVES
                ? OTHER_LEVEL
                : OTHER_TEMPO
                    * Math.max(0, 1 - spent[period] / (OWN_TEMPO_SHARE * spent[usual] + 1e-9)));
    // Else the tempo would slacken wherever the beats are faint, to have fewer of them.
    double[] weights = new double[LONGEST + 1];
    Arrays.setAll(weights, period -> Math.sqrt((double) period / usual));
    return BeatChain.find(
        from, to, SHORTEST, LONGEST, (at, period) -> weights[period] * (gain(at) - costs[period]));
  }

  private double gain(int frame) {
    return Math.max(FAINT, odds(beats, frame)) + BONUS;
  }

  /** Returns for each period how many sure beats a chain has near it. */
  private double[] spent(int[] chain) {
    double[] spent = new double[LONGEST + 1];
    for (int i = 1; i < chain.length; i++) {
      int gap = chain[i] - chain[i - 1];
      for (int period = SHORTEST; period <= LONGEST; period++) {
        spent[period] +=
            Math.min(probability(beats, chain[i]), probability(beats, chain[i - 1]))
                * Math.max(0, 1 - Math.abs(octaves(period, gap)) / NEAR_OCTAVES);
      }
    }
    return spent;
  }

  private int frameAt(double seconds) {
    return (int) Math.max(0, Math.min(count, Clock.frame(seconds) - first));
  }

  /** Returns the log odds that a beat is a downbeat. */
  private double downbeatOdds(int frame) {
    double share = Math.min(0.98, probability(downbeats, frame) / probability(beats, frame));
    return Math.log(share / (1 - share));
  }

  private static double octaves(double period, double other) {
    return Math.log(period / other) / Math.log(2);
  }

  private static double probability(byte[] activation, int frame) {
    return Odds.probability(odds(activation, frame));
  }

  private static float odds(byte[] activation, int frame) {
    return activation[frame] / BYTES_PER_UNIT;
  }

  private static byte packed(float odds) {
    return (byte) Math.max(-127, Math.min(127, Math.round(BYTES_PER_UNIT * odds)));
  }
}
