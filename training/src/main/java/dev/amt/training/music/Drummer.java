package dev.amt.training.music;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes up a beat as a machine or a steady drummer plays it, with fills and crashes. */
public final class Drummer {
  private static final double STRAIGHT = 0.1;
  private static final double JAZZ = 0.75;
  // With a swing of two thirds, the first three sixteenths of a beat are its triplets.
  private static final double TRIPLETS = 2;

  /**
   * A style: its tempos, how often it swings, and a bar of sixteenths for each drum. An x is
   * struck; an o may be.
   */
  private record Style(
      int slowest, int fastest, double swings, String kick, String snare, String cymbal) {
    /** Returns the style with its bar cut short, or with its last beats played twice. */
    Style inBarsOf(int steps) {
      return new Style(
          slowest, fastest, 0, cut(kick, steps), cut(snare, steps), cut(cymbal, steps));
    }

    private static String cut(String bar, int steps) {
      return steps <= bar.length()
          ? bar.substring(0, steps)
          : bar + bar.substring(2 * bar.length() - steps);
    }
  }

  private static final Style ROCK =
      new Style(85, 170, STRAIGHT, "x.o...o.x.o...o.", "....x.......x...", "x.x.x.x.x.x.x.x.");
  private static final Style HALF_TIME =
      new Style(110, 170, 0, "x.....o...o...o.", "........x.......", "x.o.x.o.x.o.x.o.");
  private static final Style HOUSE =
      new Style(112, 140, 0, "x...x...x...x...", "....x.......x...", ".xxx.xxx.xxx.xxx");
  private static final Style TWO_KICKS =
      new Style(100, 195, 0, "xxxxxxxxxxxxxxxx", "....x.......x...", "x.o.x.o.x.o.x.o.");
  private static final List<Style> STYLES =
      List.of(
          ROCK,
          ROCK,
          ROCK,
          new Style(62, 100, STRAIGHT, "x.....o.x.o....o", "....x.......x...", "xoxoxoxoxoxoxoxo"),
          new Style(60, 90, STRAIGHT, "x.....o.x.o...o.", "....x.......x...", "x.x.x.x.x.x.x.x."),
          // Disco and house.
          new Style(108, 135, 0, "x...x...x...x...", "....x.......x...", "ooxoooxoooxoooxo"),
          new Style(108, 140, 0, "x...x...x...x...", "....x.......x...", "..x...x...x...x."),
          new Style(112, 140, 0, "x...x...x...x...", "....x.......x...", "oxxxoxxxoxxxoxxx"),
          HOUSE,
          // Funk, hip hop and reggaeton.
          new Style(78, 115, STRAIGHT, "x.oo..ooo.x..oo.", "....x..o....x..o", "x.xox.x.x.xox.x."),
          new Style(62, 100, 0, "x..o..oo..xo.o..", "....x.......x...", "xoxxxoxoxxxoxoxx"),
          new Style(85, 110, 0, "x...x...x...x...", "...x..x....x..x.", "o.o.o.o.o.o.o.o."),
          // Punk, and metal with two kicks.
          new Style(120, 195, STRAIGHT, "x.oox.o.x.oox.o.", "....x.......x...", "x...x...x...x..."),
          new Style(85, 130, 0, "xoxoxoxoxoxoxoxo", "....x.......x...", "x.o.x.o.x.o.x.o."),
          TWO_KICKS,
          // Country, with a train beat; reggae; bossa nova.
          new Style(85, 130, STRAIGHT, "x...x...x...x...", "..x...x...x...x.", "x.x.x.x.x.x.x.x."),
          new Style(110, 190, 0.3, "x.......x.......", "o.o.x.o.o.o.x.o.", "....x.......x..."),
          new Style(65, 92, STRAIGHT, "o...x...o...x...", "....x.......x...", "xoxoxoxoxoxoxoxo"),
          new Style(110, 160, 0, "x.....x.x.....x.", "x.....x.....x...", "x.x.x.x.x.x.x.x."),
          // Jazz, a shuffle and a slow blues.
          new Style(100, 210, JAZZ, "o.......o.......", "....o.....o.o...", "x...x.x.x...x.x."),
          new Style(100, 210, JAZZ, "o.........o.....", "......o.......o.", "x...x.x.x...x.o."),
          new Style(85, 160, 1, "x.....o.x.....o.", "....x.o.....x.o.", "x.x.x.x.x.x.x.x."),
          new Style(50, 80, TRIPLETS, "x.o...o.x.o...o.", "....x.......x...", "xxx.xxx.xxx.xxx."),
          // 3/4, 5/4 and 7/8.
          new Style(85, 185, STRAIGHT, "x.........o.", "....x...x...", "x.o.x.o.x.o."),
          new Style(120, 200, JAZZ, "x...........", "....o...x...", "x...x.o.x..."),
          new Style(
              100,
              175,
              0.3,
              "x.....o.....x.o.....",
              "....o...x.......x...",
              "x.o.x.x.x.o.x.x.x.o."),
          new Style(95, 160, 0, "x.o...o.x.o...", "....x.......x.", "x.x.x.x.x.x.x."));

  private final Dice dice;
  private final Style style;
  private final SongPulse pulse;
  private final double looseness;
  private final List<Played> hits = new ArrayList<>();

  private Drummer(Dice dice, Style usual) {
    this.dice = dice;
    style =
        usual.swings <= STRAIGHT && usual.slowest >= 78 && dice.chance(0.14)
            ? usual.inBarsOf(dice.pick(12, 14, 14, 20))
            : usual;
    double swing =
        style.swings == TRIPLETS
            ? 2 / 3.0
            : dice.chance(style.swings) ? dice.between(0.6, 0.7) : 0.5;
    pulse =
        SongPulse.of(
            dice, dice.scale(style.slowest, style.fastest), style.kick.length() / 4.0, swing);
    looseness = dice.chance(0.4) ? 0 : dice.scale(0.002, 0.01);
  }

  /** Makes up a groove. */
  public static Groove groove(Dice dice) {
    return new Drummer(dice, dice.pick(STYLES)).play(false);
  }

  /**
   * Makes up what is rare in songs and hard to hear: quick kicks, quick open hi-hats, long fills.
   */
  public static Groove solo(Dice dice) {
    Style style = dice.pick(List.of(TWO_KICKS, HOUSE, dice.pick(STYLES), dice.pick(STYLES)));
    return new Drummer(dice, style).play(true);
  }

  private Groove play(boolean solo) {
    int steps = pulse.steps();
    // A new section starts at one bar line, which may lie past the end. A fill may lead to it.
    int section = steps * dice.whole(solo ? 2 : 1, pulse.bars() + 1);
    int fill =
        section - (solo ? steps * dice.whole(0, 2) : dice.pick(0, 2, 4, 4, 8, 8, steps, steps));
    boolean halves =
        style.equals(ROCK) && 60 / pulse.beatSeconds() > HALF_TIME.slowest && dice.chance(0.4);
    int cymbal = cymbal();
    int snare = dice.pick(38, 38, 38, 38, 38, 37, 37, 39);
    long seed = dice.whole(0, 1 << 30);
    keepTime(style, new Dice(seed), new int[] {36, snare, cymbal}, 0, fill);
    fill(fill, section);
    keepTime(
        halves ? HALF_TIME : style,
        new Dice(seed),
        new int[] {36, snare, dice.chance(0.5) ? cymbal : cymbal()},
        section,
        steps * pulse.bars());
    hits.sort(Comparator.comparingDouble(Played::onset));
    return new Groove(pulse, hits);
  }

  private int cymbal() {
    return style.swings == JAZZ && dice.chance(0.7)
        ? 51
        : dice.pick(42, 42, 42, 42, 42, 42, 42, 42, 42, 42, 46, 46, 51, 51, 49);
  }

  /** Plays a style between two sixteenths; {@code habits} decides what comes in every bar. */
  private void keepTime(Style kept, Dice habits, int[] keys, int from, int to) {
    String[] rows = {kept.kick, kept.snare, kept.cymbal};
    int steps = pulse.steps();
    int open = kept.equals(HOUSE) && habits.chance(0.7) ? 4 : habits.pick(0, 0, 4, 4, 4, 8, 8, 16);
    int opensAt = open > 4 && habits.chance(0.3) ? 2 * habits.whole(0, open / 2 - 1) : open - 2;
    boolean pedal = keys[2] == 51 && habits.chance(kept.swings == JAZZ ? 0.8 : 0.2);
    boolean bell = habits.chance(0.15);
    double crashes = habits.chance(0.7) ? 0.04 : 0.5;
    for (int row = 0; row < rows.length; row++) {
      long chosen = 0;
      double busy = habits.between(0, 0.7);
      for (int i = 0; i < steps; i++) {
        chosen |= habits.chance(busy) && (i % 2 == 0 || pulse.isRoomy()) ? 1L << i : 0;
      }
      double weak = habits.between(row == 1 ? 0.3 : 0.5, 1);
      for (int step = from; step < to; step++) {
        int place = step % steps;
        char mark = rows[row].charAt(place);
        boolean extra = mark == 'o' && ((chosen >> place) & 1) != 0 && dice.chance(0.85);
        double velocity = 105 * (mark == 'x' && (place % 4 == 0 || row < 2) ? 1 : weak);
        int key = keys[row];
        if (row == 2 && place == 0 && dice.chance(step == from && from > 0 ? 0.8 : crashes)) {
          strike(step, 49, 110);
        } else if ((mark == 'x' || extra) && (key != 49 || place % 4 == 0)) {
          key = key == 42 && open > 0 && place % open == opensAt ? 46 : key;
          strike(step, key == 51 && bell && place % 4 == 0 ? 53 : key, velocity);
        }
        if (row == 2 && pedal && place % 8 == 4) {
          strike(step, 44, 85);
        }
      }
    }
  }

  /** Plays a fill: mostly from the snare down the toms, or all over the kit. */
  private void fill(int from, int to) {
    List<Integer> round =
        dice.pick(
            List.of(
                List.of(38, 50, 47, 43),
                List.of(38, 50, 47, 43),
                List.of(50, 47, 43),
                List.of(50, 47, 43),
                List.of(38, 50, 43),
                List.of(38, 47, 43),
                List.of(38)));
    boolean scattered = dice.chance(0.25);
    boolean kicks = dice.chance(0.4);
    double gap =
        pulse.swing() > 0.5 || dice.chance(0.15)
            ? 4 / 3.0
            : pulse.beatSeconds() < 0.36 ? 2 : dice.pick(1, 1, 1, 2);
    double rests = dice.chance(0.6) ? 0 : 0.25;
    for (double step = from; step < to - 0.1; step += gap) {
      int key =
          scattered
              ? dice.pick(38, 50, 47, 43, 36)
              : round.get(
                  (int) ((step - from) * round.size() / Math.min(to - from, pulse.steps()))
                      % round.size());
      if (!dice.chance(rests)) {
        strikeAt(pulse.exactly(step / 4), key, dice.between(85, 115));
      }
      if (kicks && key != 36 && Math.round(step) % 4 == 0) {
        strikeAt(pulse.exactly(step / 4), 36, 100);
      }
    }
  }

  private void strike(int sixteenth, int key, double velocity) {
    strikeAt(pulse.step(sixteenth), key, velocity);
  }

  private void strikeAt(double seconds, int key, double velocity) {
    Groove.add(
        hits, seconds + dice.normal(looseness), key, velocity + dice.normal(900 * looseness));
  }
}
