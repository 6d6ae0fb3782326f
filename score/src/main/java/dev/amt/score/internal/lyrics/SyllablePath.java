package dev.amt.score.internal.lyrics;

import dev.amt.engine.Note;
import dev.amt.engine.Syllable;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gives each syllable a note, by dynamic programming. Syllables follow each other at the singer's
 * pace, and a line starts after a longer note or a rest, or at its time. Notes may be passed over,
 * and syllables may share one. All costs are log odds.
 */
final class SyllablePath {
  /** A syllable needs about so long. */
  static final double SHORTEST_SECONDS = 0.11;

  private static final long MOST_CELLS = 25_000_000;

  /** Within a line, so many notes may lie between two syllables. */
  private static final int REACH = 24;

  private static final double SHARED = 1.6;
  private static final double UNHEARD = 2.2;
  private static final double LEFT_OUT = 1.5;

  /** A long passage without words costs so much, and this share of what its notes would. */
  private static final double SOLO_START = 10;

  private static final double SOLO_SHARE = 0.4;

  /** A line starts so many times the pace after the syllable before, as a logarithm. */
  private static final double BREATH = 1.3;

  /** A syllable, its own time, and those between which its line is sung. Each may be NaN. */
  record Sung(Syllable syllable, double seconds, double from, double until) {}

  /** What else speaks for the start of a line at a time. */
  interface StartOdds {
    double of(int line, double seconds);
  }

  private final List<Sung> sung;
  private final List<Note> notes;

  /** The usual time from one note to the next. */
  private final double pace;

  /** The silence just before each note. */
  private final double[] rest;

  /** The cost of a syllable on each note, and that of passing over all notes before each. */
  private final double[] singing;

  private final double[] passed;

  /** How many earlier syllables share each note on the best way to it. */
  private final int[] sharing;

  /** Notes with a confidence of 0 were not heard, and are only offered. */
  SyllablePath(List<Sung> sung, List<Note> notes) {
    if ((long) sung.size() * notes.size() > MOST_CELLS) {
      throw new IllegalArgumentException("there are too many words and notes for one song");
    }
    this.sung = sung;
    this.notes = notes;
    List<Note> heard = notes.stream().filter(note -> note.confidence() > 0).toList();
    pace =
        median(
            IntStream.range(1, heard.size())
                .mapToDouble(j -> heard.get(j).onsetSeconds() - heard.get(j - 1).onsetSeconds()),
            0.25);
    double middle = median(heard.stream().mapToDouble(Note::pitch), 60);
    double usual = median(heard.stream().mapToDouble(Note::confidence), 1);
    sharing = new int[notes.size()];
    rest = new double[notes.size()];
    singing = new double[notes.size()];
    passed = new double[notes.size() + 1];
    Note before = null;
    for (int j = 0; j < notes.size(); j++) {
      Note note = notes.get(j);
      rest[j] = before == null ? 1 : Math.max(0, note.onsetSeconds() - before.offsetSeconds());
      // A consonant leaves a gap or strikes a pitch anew. What lies far from the voice is an
      // instrument.
      double odds =
          note.confidence() == 0
              ? -UNHEARD
              : 1.2
                  + 4 * (note.confidence() - usual)
                  + (rest[j] > 0.04 || (before != null && note.pitch() == before.pitch()) ? 0.8 : 0)
                  - 0.5 * Math.min(10, Math.max(0, Math.abs(note.pitch() - middle) - 7));
      singing[j] = Math.max(0, -odds);
      passed[j + 1] = passed[j] + Math.max(0, odds);
      before = note.confidence() > 0 ? note : before;
    }
  }

  private static double median(DoubleStream values, double otherwise) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? otherwise : sorted[sorted.length / 2];
  }

  /** Returns the note of each syllable. Last lines for which no notes are left have none. */
  int[] find(StartOdds hints) {
    int[][] before = new int[sung.size()][];
    double[] costs = new double[notes.size()];
    double least = Double.POSITIVE_INFINITY;
    int lastSyllable = 0;
    int lastNote = 0;
    int line = 0;
    for (int i = 0; i < sung.size(); i++) {
      before[i] = new int[notes.size()];
      costs = step(i, costs, before[i]);
      for (int j = 0; startsLine(i) && j < notes.size(); j++) {
        costs[j] -= hints.of(line, notes.get(j).onsetSeconds());
      }
      line += startsLine(i) ? 1 : 0;
      boolean mayEnd =
          i + 1 == sung.size()
              || (startsLine(i + 1)
                  && Double.isNaN(sung.get(i).from)
                  && sung.size() > 1.6 * notes.size());
      for (int j = 0; mayEnd && j < notes.size(); j++) {
        double cost = costs[j] + wordless(j + 1, notes.size()) + LEFT_OUT * (sung.size() - 1 - i);
        if (cost < least) {
          least = cost;
          lastSyllable = i;
          lastNote = j;
        }
      }
    }
    int[] path = new int[lastSyllable + 1];
    for (int i = lastSyllable, j = lastNote; i >= 0; j = before[i--][j]) {
      path[i] = j;
    }
    return path;
  }

  private double[] step(int i, double[] old, int[] before) {
    double[] costs = new double[notes.size()];
    boolean starts = startsLine(i);
    double haste = i == 0 ? 0 : haste(sung.get(i - 1).syllable);
    int far = 0;
    for (int j = 0; j < notes.size(); j++) {
      Note note = notes.get(j);
      double entry =
          singing[j]
              + (starts
                  ? -3 * Math.min(0.5, rest[j])
                  : 2.5
                      * haste
                      * Math.max(0, Math.min(2, rest[j]) - 0.2)
                      * Math.signum(note.confidence()));
      double room =
          note.durationSeconds() + (j + 1 < notes.size() ? Math.min(0.2, rest[j + 1]) : 1);
      double best =
          i == 0
              ? entry + wordless(0, j)
              : old[j]
                  + singing[j]
                  + SHARED
                  + (starts ? 5 : 0)
                  + 2
                      * Math.max(
                          0, 1 - room / (2 + sharing[j]) / Math.max(SHORTEST_SECONDS, 0.8 * pace))
                  + 0.5 * sharing[j];
      before[j] = j;
      far =
          j > 0 && old[j - 1] - SOLO_SHARE * passed[j] < old[far] - SOLO_SHARE * passed[far + 1]
              ? j - 1
              : far;
      for (int back = 0; i > 0 && back <= Math.min(j, REACH) && j > 0; back++) {
        int k = back == 0 ? far : j - back;
        double cost = old[k] + entry + (starts ? wordless(k + 1, j) : passed[j] - passed[k + 1]);
        if (cost < best) {
          double wait =
              Math.log(Math.max(0.01, note.onsetSeconds() - notes.get(k).onsetSeconds()) / pace);
          cost +=
              starts
                  ? 1.5 * Math.pow(Math.max(0, BREATH - wait), 2)
                  : haste * Math.pow(Math.max(0, wait - 0.3), 2);
          before[j] = cost < best ? k : before[j];
          best = Math.min(best, cost);
        }
      }
      costs[j] = best + lateness(sung.get(i), note);
      sharing[j] = i > 0 && before[j] == j ? sharing[j] + 1 : 0;
    }
    return costs;
  }

  /** Singers linger on a comma, and seldom within a word or on a small one. */
  private static double haste(Syllable before) {
    return before.text().matches(".*[,.;:!?…]")
        ? 0.3
        : before.kind() == Syllable.Kind.IN_WORD || before.text().matches("(?i).{1,2}|the|and")
            ? 1.5
            : 1;
  }

  private double wordless(int from, int to) {
    double all = 0.8 * (passed[to] - passed[from]);
    return Math.min(all, SOLO_START + SOLO_SHARE * all);
  }

  private static double lateness(Sung one, Note note) {
    double at = note.onsetSeconds();
    double cost = Double.isNaN(one.seconds) ? 0 : Math.abs(at - one.seconds) / 0.08;
    cost += Double.isNaN(one.from) ? 0 : 10 * Math.max(0, one.from - 0.3 - at);
    return cost + (Double.isNaN(one.until) ? 0 : 10 * Math.max(0, at - one.until));
  }

  boolean startsLine(int i) {
    return i == 0 || sung.get(i - 1).syllable.kind() == Syllable.Kind.ENDS_LINE;
  }
}
