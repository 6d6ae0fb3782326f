package dev.amt.score.internal.values;

import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.TickSpan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides how long the notes of one staff are written. Players hold notes for less than their value
 * and the pedal holds them for more, so a note lasts until the next one unless a rest, or a held
 * second voice, is plain to hear.
 */
public final class WrittenLengths {
  /** A note that sounds for this share of the way to the next one fills it. */
  private static final double LEGATO = 0.7;

  private static final double STACCATO = 0.45;
  private static final double LONGEST_STACCATO_SECONDS = 0.2;
  private static final double LONGEST_OVERLAP_SECONDS = 0.15;
  private static final int NEIGHBOURS = 16;

  private final TickGrid grid;

  private final List<PlacedGroup> groups;
  private final boolean oneVoice;
  private final boolean loose;
  private final Set<Integer> tripletCells = new HashSet<>();

  public WrittenLengths(TickGrid grid, List<PlacedGroup> groups, Texture texture) {
    this.grid = grid;
    this.groups = groups;
    loose = texture.isLoose();
    oneVoice = texture != Texture.KEYBOARD && texture != Texture.CHORALE;
    groups.stream()
        .filter(group -> TickGrid.isTriplet(group.tick()))
        .forEach(group -> tripletCells.add(group.tick() / grid.cell));
  }

  /** Returns a group as one chord, or as two of different lengths with the higher first. */
  public List<Chord> chordsAt(int i) {
    PlacedGroup group = groups.get(i);
    List<Head> held = group.heads().stream().filter(head -> isHeld(head, i)).toList();
    List<Head> moving = new ArrayList<>(group.heads());
    moving.removeAll(held);
    if (moving.isEmpty()) {
      return List.of(held(held, group.graces(), i));
    }
    if (held.isEmpty()) {
      return List.of(moving(moving, i));
    }
    Chord quick = moving(moving, i);
    Chord slow = held(held, List.of(), i);
    if (slow.lowest() > quick.highest()) {
      return List.of(slow, quick);
    }
    return slow.highest() < quick.lowest()
        ? List.of(quick, slow)
        : List.of(moving(group.heads(), i));
  }

  /**
   * Lengthens the notes of one voice that end within a beat, where a rest shorter than an eighth
   * would follow. A lone staccato among legato notes was a slip, and loses its dot.
   */
  public List<Chord> withoutTinyRests(List<Chord> voice) {
    List<Chord> closed = new ArrayList<>();
    int eighth = NoteValue.QUARTER / 2;
    for (int i = 0; i < voice.size(); i++) {
      Chord chord = voice.get(i);
      int next = i + 1 < voice.size() ? voice.get(i + 1).start() : Integer.MAX_VALUE;
      int end = chord.end();
      if (end % eighth != 0) {
        end = Math.min(next, (end + grid.cell - 1) / grid.cell * grid.cell);
      }
      Bars bars = grid.at(end);
      if (next - end < eighth
          && bars.inBar(end) % (bars.compound ? bars.beatTicks() : grid.cell) != 0) {
        end = next;
      }
      boolean dot =
          chord.staccato()
              && (grid.sequenced
                  || (i > 0 && voice.get(i - 1).staccato())
                  || (i + 1 < voice.size() && voice.get(i + 1).staccato()));
      closed.add(new Chord(chord.start(), end, chord.heads(), chord.graces(), dot));
    }
    return closed;
  }

  /** Whether a finger keeps a note down through the next one, with no third line sounding. */
  private boolean isHeld(Head head, int i) {
    if (oneVoice || head.pedalled() || i + 1 == groups.size()) {
      return false;
    }
    double offset = head.note().offsetSeconds();
    PlacedGroup next = groups.get(i + 1);
    double nextEnd =
        next.heads().stream().mapToDouble(h -> h.note().offsetSeconds()).min().orElseThrow();
    double nextLength =
        Math.min(nextEnd, i + 2 < groups.size() ? groups.get(i + 2).seconds() : nextEnd)
            - next.seconds();
    double overlap = offset - next.seconds();
    if (overlap < LONGEST_OVERLAP_SECONDS
        || overlap < 0.6 * Math.min(nextLength, 1)
        || grid.tickAt(offset) - groups.get(i).tick() < 0.7 * grid.cell) {
      return false;
    }
    for (int j = i + 1;
        j < groups.size() && groups.get(j).seconds() < offset - LONGEST_OVERLAP_SECONDS;
        j++) {
      if (linesUnder(j) > 1) {
        return false;
      }
    }
    return true;
  }

  /** Counts the earlier groups that still sound well into a group. */
  private long linesUnder(int j) {
    double seconds = groups.get(j).seconds() + LONGEST_OVERLAP_SECONDS;
    return groups.subList(Math.max(0, j - NEIGHBOURS), j).stream()
        .filter(group -> group.heads().stream().anyMatch(h -> h.note().offsetSeconds() > seconds))
        .count();
  }

  private Chord held(List<Head> heads, List<Head> graces, int i) {
    int start = groups.get(i).tick();
    double exact = meantEnd(start, heads.stream().mapToDouble(this::release).min().orElseThrow());
    // It ends with a note of the other voice or on a beat, whichever is nearer; beats are favoured.
    int end = Math.max(groups.get(i + 1).tick(), round(exact, grid.plain.get(0)));
    double distance = Math.abs(end - exact) - grid.cell / 4.0;
    for (int j = i + 1; j < groups.size() && groups.get(j).tick() < exact + grid.cell; j++) {
      int tick = groups.get(j).tick();
      if (Math.abs(tick - exact) < distance) {
        distance = Math.abs(tick - exact);
        end = tick;
      }
    }
    return new Chord(start, end, heads, graces, false);
  }

  private Chord moving(List<Head> heads, int i) {
    PlacedGroup group = groups.get(i);
    int start = group.tick();
    Bars bars = grid.at(start);
    boolean last = i + 1 == groups.size();
    int next = last ? Integer.MAX_VALUE : groups.get(i + 1).tick();
    double release = heads.stream().mapToDouble(this::release).max().orElseThrow();
    double sounded = release - grid.tickAt(group.seconds());
    int gap = next - start;
    boolean withinCell = !last && (next - 1) / grid.cell == start / grid.cell;
    boolean legato =
        sounded >= LEGATO * gap
            && gap - sounded < 0.95 * Math.max(bars.beatTicks(), NoteValue.QUARTER);
    int end =
        withinCell || legato ? next : Math.min(next, endBeforeRest(start, start + sounded, i));
    if (next - end < NoteValue.QUARTER / 4
        || (next - end < grid.cell / 2 && end % grid.cell != 0)) {
      end = next;
    }
    if (heads.stream()
        .allMatch(head -> head.pedalled() && (head.covered() || start % grid.cell != 0))) {
      end = untied(start, end);
    }
    int length = end - start;
    boolean staccato =
        !loose
            && length >= NoteValue.QUARTER / 2
            && length <= NoteValue.QUARTER
            && !new NoteValue(length).dotted()
            && sounded < STACCATO * length
            && sounded * grid.tickSeconds() < LONGEST_STACCATO_SECONDS;
    return new Chord(start, end, heads, group.graces(), staccato);
  }

  /** A rest starts on a beat, or after a short note on half of one. */
  private int endBeforeRest(int start, double release, int i) {
    int step = grid.plain.get(0);
    Bars bars = grid.at(start);
    double exact = meantEnd(start, release);
    boolean quick =
        exact - start < 0.7 * grid.cell
            && (i == 0 || start - groups.get(i - 1).tick() != grid.cell);
    boolean dotted =
        bars.inBar(start) % bars.beatTicks() == 0
            && Math.abs(exact - start - 1.5 * step) < 0.15 * step
            && i + 1 < groups.size();
    if (bars.compound && exact - start > 0.8 * bars.beatTicks()) {
      step = bars.beatTicks();
    } else if ((quick || dotted) && step >= NoteValue.QUARTER && grid.plain.size() > 1) {
      step /= 2;
    }
    int line = start - bars.inBar(start);
    int end = line + Math.max(round(exact - line, step), ((start - line) / step + 1) * step);
    return tripletCells.contains(end / grid.cell) && end % grid.cell != 0
        ? (end / grid.cell + 1) * grid.cell
        : end;
  }

  /**
   * Ends a ringing note of the accompaniment where one value ends, since the pedal does the rest.
   */
  private int untied(int start, int end) {
    int cellEnd = (start / grid.cell + 1) * grid.cell;
    if (end <= cellEnd) {
      return end;
    }
    if (start % grid.cell != 0) {
      return cellEnd;
    }
    Bars bars = grid.at(start);
    int barEnd = start - bars.inBar(start) + bars.barTicks();
    int step = grid.plain.get(0);
    int whole = Math.min(end, barEnd) / step * step;
    int first = bars.values(new TickSpan(start, whole), false).get(0).end();
    return end - first < NoteValue.QUARTER / 2 ? end : first;
  }

  private double release(Head head) {
    return grid.tickAt(head.note().offsetSeconds());
  }

  /** Players let go a little before the written end. */
  private double meantEnd(int start, double release) {
    return release + Math.min(0.15 * (release - start), 0.35 * grid.cell);
  }

  private static int round(double tick, int step) {
    return (int) Math.round(tick / step) * step;
  }
}
