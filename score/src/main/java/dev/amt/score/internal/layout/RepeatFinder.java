package dev.amt.score.internal.layout;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Note;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.ChordTones;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.values.TickGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the sections that come again at once, and alike enough for repeat signs. */
final class RepeatFinder {
  private static final int MOST_TIMES = 4;
  private static final int LARGEST_GROUP = 5;
  private static final int LONGEST_ENDING_BARS = 4;

  /** The share of the notes that two playings have in common: if transcribed, and if certain. */
  private static final double HEARD_ALIKE = 0.6;

  private static final double CERTAIN_ALIKE = 1;

  /**
   * The pitches of a track by the ticks at which they start, and by those at which they count as
   * there.
   */
  private record Ticks(
      NavigableMap<Integer, Set<Integer>> onsets, NavigableMap<Integer, Set<Integer>> there) {}

  private final List<Bar> bars;
  private final NavigableMap<Integer, ChordSymbol> chords;
  private final List<Ticks> tracks = new ArrayList<>();
  private final double alike;
  private final int slack;

  /** Takes the tracks that must agree, and whether all notes of the music are certain. */
  RepeatFinder(
      List<Bar> bars,
      NavigableMap<Integer, ChordSymbol> chords,
      List<Track> compared,
      boolean certain,
      TickGrid grid) {
    this.bars = bars;
    this.chords = chords;
    for (Track track : compared) {
      Ticks ticks = new Ticks(new TreeMap<>(), new TreeMap<>());
      for (Note note : track.notes()) {
        int start = (int) grid.tickAt(note.onsetSeconds());
        ticks.onsets.computeIfAbsent(start, any -> new HashSet<>()).add(note.pitch());
        // Another verse may have two syllables on one note, and a transcriber may hear two as one.
        int end =
            certain
                ? start
                : Math.min(start + 4 * NoteValue.QUARTER, (int) grid.tickAt(note.offsetSeconds()));
        for (int tick = start; tick <= end; tick += NoteValue.QUARTER / 4) {
          ticks.there.computeIfAbsent(tick, any -> new HashSet<>()).add(note.pitch());
        }
      }
      tracks.add(ticks);
    }

    alike = certain ? CERTAIN_ALIKE : HEARD_ALIKE;
    slack = NoteValue.QUARTER / (certain ? 6 : 3);
  }

  /**
   * Takes the label of each section by the index of its first bar.
   *
   * @param inGroups whether a few sections may be repeated together, as a verse and its chorus
   */
  List<Roadmap.Repeat> find(NavigableMap<Integer, String> sections, boolean inGroups) {
    List<Roadmap.Repeat> repeats = new ArrayList<>();
    for (Integer first = sections.ceilingKey(0); first != null; ) {
      int start = first;
      Optional<Roadmap.Repeat> found =
          IntStream.rangeClosed(1, inGroups ? LARGEST_GROUP : 1)
              .mapToObj(count -> repeat(sections, start, count))
              .filter(repeat -> repeat.times() > 1)
              .max(Comparator.comparingInt(repeat -> repeat.skipped().ticks()));
      found.ifPresent(repeats::add);
      int over =
          found.map(repeat -> repeat.skipped().end() + (repeat.hasEndings() ? 1 : 0)).orElse(0);
      first =
          sections.tailMap(start, false).keySet().stream()
              .filter(bar -> bars.get(bar).span().start() >= over)
              .findFirst()
              .orElse(null);
    }
    return repeats;
  }

  /** Counts how often so many sections are played in a row from a bar on. */
  private Roadmap.Repeat repeat(NavigableMap<Integer, String> sections, int first, int count) {
    int length = end(sections, first, count) - first;
    int times = 1;
    int shared = length;
    for (int next = first + length;
        shared == length
            && times < MOST_TIMES
            && labels(sections, next, count).equals(labels(sections, first, count));
        next += length) {
      int common = commonBars(first, next, length, end(sections, next, count) - next);
      if (common == 0) {
        break;
      }
      shared = common;
      times++;
    }
    return new Roadmap.Repeat(span(first, length), span(first, shared).end(), times);
  }

  /** Returns some sections by their bars from the first. */
  private static Map<Integer, String> labels(
      NavigableMap<Integer, String> sections, int first, int count) {
    return sections.tailMap(first).entrySet().stream()
        .limit(count)
        .collect(Collectors.toMap(one -> one.getKey() - first, Map.Entry::getValue));
  }

  private int end(NavigableMap<Integer, String> sections, int first, int count) {
    return sections.tailMap(first).keySet().stream().skip(count).findFirst().orElse(bars.size());
  }

  /** Returns how many bars two playings share before their endings, or 0 if they are too unlike. */
  private int commonBars(int first, int second, int length, int secondLength) {
    for (int count = Math.min(length, secondLength);
        count >= Math.max((length + 1) / 2, length - LONGEST_ENDING_BARS);
        count--) {
      // A second ending needs a bar of its own.
      if ((count == length || count < secondLength)
          && sameSigns(first, second, length, count)
          && sameMusic(first, second, count)
          && sameMusic(first + count - 1, second + count - 1, 1)) {
        return count;
      }
    }
    return 0;
  }

  /** The key holds throughout, and the time signature at both ends. */
  private boolean sameSigns(int first, int second, int length, int count) {
    Bar opening = bars.get(first);
    return opening.span().ticks() == opening.metre().barTicks()
        && bars.subList(first, second + count).stream()
            .allMatch(bar -> bar.key().equals(opening.key()))
        && IntStream.range(0, count)
            .allMatch(
                i -> bars.get(second + i).tempo().isEmpty() && sameTime(first + i, second + i))
        && IntStream.range(count - 1, length).allMatch(i -> sameTime(first, first + i));
  }

  private boolean sameTime(int one, int other) {
    return bars.get(one).metre().time().equals(bars.get(other).metre().time());
  }

  private boolean sameMusic(int first, int second, int count) {
    TickSpan span = span(first, count);
    int later = bars.get(second).span().start() - span.start();
    int step = bars.get(first).metre().beatTicks();
    long other =
        IntStream.iterate(span.start(), tick -> tick < span.end(), tick -> tick + step)
            .filter(tick -> differ(chordAt(tick), chordAt(tick + later)))
            .count();
    return other * step <= (1 - alike) / 3 * span.ticks()
        && tracks.stream().allMatch(track -> likeness(track, span, later) >= alike);
  }

  /** A seventh or a bass note that was heard only once is no difference. */
  private boolean differ(ChordSymbol one, ChordSymbol other) {

    return !one.equals(other)
        && (alike == CERTAIN_ALIKE
            || one.root() != other.root()
            || (one.quality().classes() & ChordTones.THIRDS)
                != (other.quality().classes() & ChordTones.THIRDS));
  }

  private ChordSymbol chordAt(int tick) {
    Map.Entry<Integer, ChordSymbol> entry = chords.floorEntry(tick);
    return entry == null ? ChordSymbol.NONE : entry.getValue();
  }

  private double likeness(Ticks track, TickSpan span, int later) {
    int all = 0;
    int found = 0;
    for (int from : new int[] {0, later}) {
      for (Map.Entry<Integer, Set<Integer>> onset :
          track.onsets.subMap(span.start() + from - slack, span.end() + from - slack).entrySet()) {
        int there = onset.getKey() + later - 2 * from;
        for (int pitch : onset.getValue()) {
          all++;
          found +=
              track.there.subMap(there - slack, there + slack + 1).values().stream()
                      .anyMatch(pitches -> pitches.contains(pitch))
                  ? 1
                  : 0;
        }
      }
    }
    return all == 0 ? 1 : (double) found / all;
  }

  private TickSpan span(int first, int count) {
    return new TickSpan(bars.get(first).span().start(), bars.get(first + count - 1).span().end());
  }
}
