package dev.amt.engine.midi;

import dev.amt.engine.Beat;
import dev.amt.engine.midi.TempoMap.CountedBeat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the beats of a recording as quarter notes, with a bar line at each downbeat. */
final class BeatCounter {
  private static final int USUAL_BAR = 4;
  private static final int LONGEST_BAR = 12;

  /** A gap of more than so many usual beats is counted through. */
  private static final double LONGEST_BEAT = 2.5;

  private BeatCounter() {}

  /** With fewer than two beats there is no pulse, and the tempo is 120. */
  static List<CountedBeat> count(List<Beat> heard) {
    List<Beat> beats =
        heard.size() < 2 ? List.of(new Beat(0, true), new Beat(0.5, false)) : withoutGaps(heard);
    int[] lines = IntStream.range(0, beats.size()).filter(i -> beats.get(i).downbeat()).toArray();
    int line = lines.length == 0 ? 0 : lines[0];
    int bar = lines.length < 2 || lines[1] - line > LONGEST_BAR ? USUAL_BAR : lines[1] - line;
    List<CountedBeat> counted = new ArrayList<>();
    int next = 1;
    for (int i = 0; i < beats.size(); i++) {
      if (next < lines.length && i == lines[next]) {
        line = lines[next++];
      }
      int end = next < lines.length ? lines[next] : Integer.MAX_VALUE;
      bar = end - line <= LONGEST_BAR ? end - line : bar;
      int place = Math.floorMod(i - line, bar);
      // A long stretch with no downbeat keeps its bars, and ends in a short one.
      int length = (int) Math.min(bar, (long) end - i + place);
      counted.add(new CountedBeat(beats.get(i).seconds(), place, length, length, 4));
    }
    return counted;
  }

  private static List<Beat> withoutGaps(List<Beat> heard) {
    double[] gaps =
        IntStream.range(1, heard.size())
            .mapToDouble(i -> heard.get(i).seconds() - heard.get(i - 1).seconds())
            .sorted()
            .toArray();
    double usual = Math.max(0.1, Math.min(2, gaps[(gaps.length - 1) / 2]));
    List<Beat> beats = new ArrayList<>(heard.subList(0, 1));
    for (int i = 1; i < heard.size(); i++) {
      double from = heard.get(i - 1).seconds();
      double gap = heard.get(i).seconds() - from;
      long steps = gap > LONGEST_BEAT * usual ? Math.round(gap / usual) : 1;
      for (long step = 1; step < steps; step++) {
        beats.add(new Beat(from + gap * step / steps, false));
      }
      beats.add(heard.get(i));
    }
    return beats;
  }
}
