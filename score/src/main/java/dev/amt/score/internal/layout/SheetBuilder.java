package dev.amt.score.internal.layout;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.learned.NotationOdds;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.rhythm.WrittenTime;
import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Clef;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.Sheet.Staff;
import dev.amt.score.internal.sheet.Sheet.Staves;
import dev.amt.score.internal.sheet.Sheet.Voice;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.signs.OctaveSigns;
import dev.amt.score.internal.values.BarFiller;
import dev.amt.score.internal.values.TickGrid;
import dev.amt.score.internal.voices.KeysAndChords;
import dev.amt.score.internal.voices.VoiceBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Puts the voices of all players into bars, with the chord symbols and the pedal. */
public final class SheetBuilder {
  private final WrittenTime time;
  private final TickGrid grid;
  private final KeysAndChords harmony;
  private final List<VoiceBuilder> players;
  private final NavigableSet<Integer> onsets = new TreeSet<>();
  private final List<Bar> bars = new ArrayList<>();
  private final NavigableMap<Integer, Integer> barAtTick = new TreeMap<>();
  private final int close;
  private final boolean extract;

  public SheetBuilder(
      LayoutPlanner cast,
      WrittenTime time,
      NotationOdds odds,
      boolean sequenced,
      KeysAndChords harmony,
      ScoreSettings settings) {
    this.time = time;
    this.harmony = harmony;
    grid = new TickGrid(time, settings.grid(), Texture.KEYBOARD, sequenced);
    players =
        cast.parts().stream()
            .map(player -> new VoiceBuilder(player, time, odds, sequenced, harmony, settings))
            .toList();
    chords().forEach(chord -> onsets.add(chord.start()));
    extract = cast.isExtract();
    List<Note> frame = cast.frame();
    int own =
        onsets.isEmpty() && !frame.isEmpty()
            ? Integer.MAX_VALUE
            : onsets.isEmpty() ? 0 : onsets.first();
    int first = own;
    int last = onsets.isEmpty() ? 0 : onsets.last();
    int end = chords().mapToInt(Chord::end).max().orElse(0);
    // Every page of a song has all its bars, whoever plays in them.
    int step = grid.cell % 12 == 0 ? grid.cell / 4 : grid.cell;
    for (Note note : frame) {
      int onset = (int) Math.round(grid.tickAt(note.onsetSeconds()) / step) * step;
      // The page's own first note may have been rounded the other way.
      first = onset < own - (extract ? 0 : step) ? Math.min(first, onset) : first;
      last = Math.max(last, onset);
      end = Math.max(end, (int) grid.tickAt(note.offsetSeconds()));
    }
    // A last note that rings on for less than half a bar more does not get a bar of its own.
    close = Math.max(barLine(last) + grid.at(last).barTicks(), nearestBarLine(end));
    addBars(opening(first));
  }

  /**
   * Takes whether the chords are guessed from the top staff alone, and the presses of the pedal
   * that are to be printed.
   */
  public Sheet sheet(String title, boolean guessed, List<PedalPress> pedal) {
    NavigableMap<Integer, ChordSymbol> symbols =
        symbols(guessed && players.get(0).player.fretboard().isPresent());
    MultiRests rests = new MultiRests(bars, byBar(chords().toList()));
    if (extract) {
      rests.clear(symbols);
    }
    List<Staves> parts = new ArrayList<>();
    for (VoiceBuilder player : players) {
      List<Staff> staves = new ArrayList<>();
      for (int staff = 0; staff < player.lines.size(); staff++) {
        // LilyPond places a chord symbol only where a note or rest of the top staff starts.
        staves.add(
            staff(
                player,
                staff,
                parts.isEmpty() && staff == 0 ? symbols.navigableKeySet() : new TreeSet<>()));
      }
      parts.add(new Staves(player.player, player.transposition, staves));
    }
    List<Staff> top = parts.get(0).staves();
    return new Sheet(
        title,
        time.swings(),
        bars,
        parts,
        symbols,
        top.size() > 1 ? pedal(pedal, top.get(1)) : List.of(),
        parts.size() == 1 && pedal.isEmpty() ? rests.lengths(symbols, top) : Map.of());
  }

  private void addBars(int opening) {
    NavigableMap<Integer, Key> signatures = new TreeMap<>();
    harmony.keys.forEach(
        (seconds, key) ->
            signatures.put(seconds == 0 ? -1 : nearestBarLine((int) grid.tickAt(seconds)), key));
    Map<Integer, Double> tempi = new HashMap<>();
    time.tempoMarks()
        .forEach(
            (quarters, tempo) ->
                tempi.put(nearestBarLine((int) (quarters * NoteValue.QUARTER)), tempo));
    int number = numberAt(opening);
    double marked = 0;
    for (int start = opening; start < close; ) {
      Bars metre = grid.at(start);
      double tempo =
          start == opening
              ? time.bpm() * metre.beatTicks()
              : tempi.getOrDefault(start, 0.0) * NoteValue.QUARTER;
      boolean changes = tempo > 0 && Math.abs(tempo - marked) > 0.015 * marked;
      marked = changes ? tempo : marked;
      TickSpan span = new TickSpan(start, barLine(start) + metre.barTicks());
      barAtTick.put(start, bars.size());
      bars.add(
          new Bar(
              number++,
              span,
              metre,
              Objects.requireNonNull(signatures.floorEntry(start)).getValue(),
              changes ? OptionalDouble.of(tempo / metre.beatTicks()) : OptionalDouble.empty()));
      start = span.end();
    }
  }

  /** Returns the tick at which the music starts: a long pickup from its first beat. */
  private int opening(int first) {
    Bars metre = grid.at(first);
    int inBar = metre.inBar(first);
    if (numberAt(first) > 0) {
      return barLine(first);
    }
    if (2 * inBar < metre.barTicks()
        && inBar > metre.beatTicks()
        && inBar % metre.beatTicks() != 0) {
      return first - inBar % metre.beatTicks();
    }
    int cellStart = first / grid.cell * grid.cell;
    boolean triplets =
        chords()
            .anyMatch(
                chord ->
                    chord.start() < cellStart + grid.cell
                        && (TickGrid.isTriplet(chord.start()) || TickGrid.isTriplet(chord.end())));
    return triplets ? cellStart : first;
  }

  private Staff staff(VoiceBuilder player, int staff, NavigableSet<Integer> cuts) {
    List<List<Chord>> upper = byBar(player.lines.get(staff).get(0));
    List<List<Chord>> lower = byBar(player.lines.get(staff).get(1));
    List<List<Voice>> filled = new ArrayList<>();
    List<List<Chord>> both = new ArrayList<>();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      List<Voice> voices = new ArrayList<>();
      boolean shared = !upper.get(i).isEmpty() && !lower.get(i).isEmpty();
      if (shared || lower.get(i).isEmpty()) {
        voices.add(
            new Voice(
                0, shared, BarFiller.of(upper.get(i), bar.span(), bar.metre(), grid.cell, cuts)));
      }
      if (!lower.get(i).isEmpty()) {
        voices.add(
            new Voice(
                1, shared, BarFiller.of(lower.get(i), bar.span(), bar.metre(), grid.cell, cuts)));
      }
      filled.add(voices);
      both.add(Stream.concat(upper.get(i).stream(), lower.get(i).stream()).toList());
    }
    List<Clef> clefs = player.clefs(both, staff);
    ScorePart.Role role = player.player.role();
    // Drums have no octaves, and the clef of a bass has one already.
    boolean plain = role == ScorePart.Role.DRUMS || clefs.get(0) == Clef.LOW_BASS;
    return new Staff(
        clefs, filled, plain ? new TreeMap<>() : OctaveSigns.choose(filled, clefs, grid.cell));
  }

  private List<List<Chord>> byBar(List<Chord> voice) {
    List<List<Chord>> result =
        Stream.<List<Chord>>generate(ArrayList::new).limit(bars.size()).toList();
    for (Chord chord : voice) {
      for (int bar : barAtTick.subMap(barLine(chord.start()), chord.end()).values()) {
        result.get(bar).add(chord.endingBy(close));
      }
    }
    return result;
  }

  /**
   * Each stands on its nearest beat. "No chord" is printed only between chords, for a bar or more.
   */
  private NavigableMap<Integer, ChordSymbol> symbols(boolean guitarAlone) {
    NavigableMap<Integer, ChordSymbol> all = new TreeMap<>();
    harmony.chords.forEach(
        (seconds, chord) ->
            all.put(
                Math.max(barAtTick.firstKey(), nearestBeat(seconds)),
                players.get(0).transposition.move(chord)));
    if (guitarAlone) {
      dropGuesses(all);
    }
    NavigableMap<Integer, ChordSymbol> printed = new TreeMap<>();
    all.headMap(close)
        .forEach(
            (tick, chord) -> {
              Integer next = all.higherKey(tick);
              boolean idle =
                  chord.equals(ChordSymbol.NONE)
                      && (printed.isEmpty()
                          || next == null
                          || next - tick < grid.at(tick).barTicks());
              if (!idle && (printed.isEmpty() || !printed.lastEntry().getValue().equals(chord))) {
                printed.put(tick, chord);
              }
            });
    return printed;
  }

  /** Over a guitar's single notes, chords would be guesses. */
  private void dropGuesses(NavigableMap<Integer, ChordSymbol> symbols) {
    if (chords().mapToInt(chord -> chord.heads().size()).average().orElse(0) < 1.4) {
      symbols.clear();
    }
    NavigableSet<Integer> grips =
        new TreeSet<>(
            chords()
                .filter(chord -> chord.heads().size() > 1)
                .map(chord -> chord.start() + grid.cell / 2)
                .toList());
    for (int tick : List.copyOf(symbols.keySet())) {
      if (grips
          .subSet(tick, Objects.requireNonNullElse(symbols.higherKey(tick), Integer.MAX_VALUE))
          .isEmpty()) {
        symbols.put(tick, ChordSymbol.NONE);
      }
    }
  }

  /**
   * A press stands under the notes of the lower staff that it catches, and lasts to those with
   * which it is lifted.
   */
  private List<TickSpan> pedal(List<PedalPress> presses, Staff lower) {
    NavigableSet<Integer> places = new TreeSet<>();
    lower
        .bars()
        .forEach(voices -> voices.get(0).symbols().forEach(symbol -> places.add(symbol.start())));
    List<TickSpan> spans = new ArrayList<>();
    for (PedalPress press : presses) {
      int from =
          Objects.requireNonNullElse(
              places.floor((int) grid.tickAt(press.downSeconds() + 0.05)), places.first());
      from = Math.max(from, spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end());
      int to =
          Objects.requireNonNullElse(
              places.ceiling((int) grid.tickAt(press.upSeconds() - 0.2)), places.last());
      // A dab within one note needs no mark: it joins nothing, and may be only the room's echo.
      Integer next = onsets.higher((int) grid.tickAt(press.downSeconds() + 0.05));
      boolean joins = next != null && next < grid.tickAt(press.upSeconds() - 0.1);
      if (to - from >= grid.cell && (joins || press.upSeconds() - press.downSeconds() > 1)) {
        spans.add(new TickSpan(from, to));
      }
    }
    return spans;
  }

  private int numberAt(int tick) {
    return time.map().barAt(time.map().beatOf((double) tick / NoteValue.QUARTER)).number();
  }

  private int nearestBeat(double seconds) {
    int tick = (int) grid.tickAt(seconds);
    Bars metre = grid.at(tick);
    return barLine(tick)
        + (metre.inBar(tick) + metre.beatTicks() / 2) / metre.beatTicks() * metre.beatTicks();
  }

  private int barLine(int tick) {
    return tick - grid.at(tick).inBar(tick);
  }

  private int nearestBarLine(int tick) {
    Bars metre = grid.at(tick);
    return barLine(tick) + (2 * metre.inBar(tick) < metre.barTicks() ? 0 : metre.barTicks());
  }

  private Stream<Chord> chords() {
    return players.stream().flatMap(VoiceBuilder::chords);
  }
}
