package dev.amt.score.internal.learned;

import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.score.internal.learned.NotationNetwork.Answers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the network expects a performance to be written. It runs when it is first asked. The classes
 * are those of lessons.py. Not thread-safe.
 */
public final class NotationOdds {
  /** How long a gap may be beside the one before. A last class is for any other ratio. */
  public static final List<Double> RATIOS =
      List.of(
          1 / 8.0, 1 / 6.0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 3 / 4.0, 1.0, 4 / 3.0, 3 / 2.0, 2.0,
          3.0, 4.0, 6.0, 8.0);

  private static final int ROLES = 3;
  private static final int RANKS_FROM = BarShape.SHAPES * BarShape.RANKS;
  private static final int RATIOS_FROM = RANKS_FROM + BarShape.RANKS;
  private static final int METRES_FROM = RATIOS_FROM + RATIOS.size() + 1;

  private final Onsets onsets;
  private final Map<Note, Integer> indices = new HashMap<>();
  private @Nullable Answers answers;

  public NotationOdds(List<Note> notes, List<PedalPress> pedal) {
    onsets = new Onsets(notes, pedal);
    IntStream.range(0, notes.size()).forEach(i -> indices.put(onsets.notes.get(i), i));
  }

  /**
   * Returns how much it speaks for a reading that a note starts at a tick. Only differences have a
   * meaning.
   */
  public double evidence(Note note, BarShape shape, int tick) {
    return atOnset(note)[BarShape.RANKS * shape.index() + shape.rank(tick)];
  }

  /** Returns the probability of each {@link BarShape#rank} for a note, whatever the metre. */
  public double[] ofRanks(Note note) {
    return Logits.softmax(atOnset(note), RANKS_FROM, BarShape.RANKS);
  }

  /** Returns the probability of each of the {@link #RATIOS} for the gap that leads to a note. */
  public double[] ofRatios(Note note) {
    return Logits.softmax(atOnset(note), RATIOS_FROM, RATIOS.size() + 1);
  }

  /** Judges the music up to a note, in passages as long as those of the training. */
  public MetreOdds ofMetres(Note last) {
    int count = onsets.of[index(last)] + 1;
    int passages = (count + NotationNetwork.WINDOW - 1) / NotationNetwork.WINDOW;
    double[] odds = new double[MetreOdds.SIZE];
    for (long passage = 0; passage < passages; passage++) {
      int from = (int) (passage * count / passages);
      int to = (int) ((passage + 1) * count / passages);
      float[] mean = new float[METRES_FROM + odds.length];
      for (int onset = from; onset < to; onset++) {
        Logits.add(mean, answers().ofOnsets()[onset], 1f / (to - from));
      }
      double[] own = Logits.softmax(mean, METRES_FROM, odds.length);
      Arrays.setAll(odds, i -> odds[i] + own[i] / passages);
    }
    return new MetreOdds(odds);
  }

  /** Returns the probability that a note stands on the lower of two staves. */
  public double ofLeftHand(Note note) {
    return Logits.softmax(answers().ofNotes()[index(note)], 0, 2)[1];
  }

  /** Returns the probability that a note is written with the onset before, as in a spread chord. */
  public double ofBeingLate(Note note) {
    return roles(note)[1];
  }

  /** Whether a note more likely has no place of its own, as an ornament or a slip. */
  public boolean isStray(Note note) {
    return roles(note)[2] > 0.5;
  }

  /** Whether the network hears two notes as one onset. */
  public boolean areTogether(Note a, Note b) {
    return onsets.of[index(a)] == onsets.of[index(b)];
  }

  private double[] roles(Note note) {
    return Logits.softmax(answers().ofRoles()[index(note)], 0, ROLES);
  }

  /**
   * Rates the ends of notes on a page, in ticks of 48 to a quarter.
   *
   * @param places gives the tick at which a note starts
   * @param levels gives 0 for a tick on a bar line, 1 on a beat, 2 on an eighth, and else 3
   */
  public Function<Note, Map<Integer, Double>> ofEnds(
      ToDoubleFunction<Note> places, IntUnaryOperator levels) {
    EndModel model = new EndModel(onsets, answers().ofNotes(), places, levels);
    return note -> model.rate(index(note));
  }

  private float[] atOnset(Note note) {
    return answers().ofOnsets()[onsets.of[index(note)]];
  }

  private int index(Note note) {
    return Objects.requireNonNull(indices.get(note));
  }

  private Answers answers() {
    if (answers == null) {
      answers = NotationNetwork.SHIPPED.run(onsets);
    }
    return answers;
  }
}
