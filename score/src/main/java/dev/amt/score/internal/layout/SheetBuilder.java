package dev.amt.score.internal.layout;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.RepeatedBars;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.rhythm.WrittenTime;
import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Clef;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.Sheet.Staff;
import dev.amt.score.internal.sheet.Sheet.Staves;
import dev.amt.score.internal.sheet.Sheet.Voice;
import dev.amt.score.internal.sheet.SungText;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.sheet.WrittenValue;
import dev.amt.score.internal.signs.OctaveSigns;
import dev.amt.score.internal.tab.ChordGrips;
import dev.amt.score.internal.values.BarFiller;
import dev.amt.score.internal.values.TickGrid;
import dev.amt.score.internal.voices.KeysAndChords;
import dev.amt.score.internal.voices.VoiceBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the voices of all players into bars, with the chord symbols and the pedal. */
public final class SheetBuilder {
  /** A longer chart puts repeat signs around several sections too. */
  private static final int LONG_CHART_BARS = 56;

  private final LayoutPlanner cast;
  private final ScoreSettings settings;
  private final Performance music;
  private final List<PedalPress> presses;
  private final WrittenTime time;
  private final TickGrid grid;
  private final KeysAndChords harmony;
  private final List<VoiceBuilder> players;
  private final NavigableSet<Integer> onsets = new TreeSet<>();
  private final List<Bar> bars = new ArrayList<>();
  private final NavigableMap<Integer, Integer> barAtTick = new TreeMap<>();
  private final NavigableMap<Integer, ChordSymbol> changes;

  /** The label of each section by the index of its first bar. */
  private final NavigableMap<Integer, String> sections = new TreeMap<>();

  private final List<SectionMarks.Playing> form = new ArrayList<>();
  private final int close;

  public SheetBuilder(LayoutPlanner cast, ScoreReading reading, ScoreSettings settings) {
    this.cast = cast;
    this.settings = settings;
    time = reading.time();
    music = reading.music();
    boolean sequenced = reading.sequenced();
    boolean solo =
        cast.parts().get(0).role() == ScorePart.Role.SOLO && cast.layout() == ScoreLayout.PIANO;
    harmony =
        new KeysAndChords(
            music.timeline().keys(),
            solo || cast.layout() == ScoreLayout.ENSEMBLE ? List.of() : music.timeline().chords());
    presses = solo ? cast.shown().pedal() : List.of();
    grid = new TickGrid(time, settings.grid(), Texture.KEYBOARD, sequenced);
    players =
        cast.parts().stream()
            .map(
                player ->
                    new VoiceBuilder(player, time, reading.odds(), sequenced, harmony, settings))
            .toList();
    chords().forEach(chord -> onsets.add(chord.start()));
    boolean extract = cast.isExtract();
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
    // Those who follow the chords need no bar for a part of a beat that the band plays before them.
    int firstBeat = grid.nearestBeat(time.map().secondsAt(time.map().firstBeat()));
    boolean lead =
        !extract
            && (cast.layout() == ScoreLayout.LEAD_SHEET
                || players.get(0).player.role() == ScorePart.Role.ARRANGED);
    addBars(
        opening(
            isChart() ? firstBeat : lead && first < firstBeat ? Math.min(own, firstBeat) : first));
    NavigableMap<Integer, ChordSymbol> all = new TreeMap<>();
    harmony.chords.forEach(
        (seconds, chord) ->
            all.put(
                Math.max(barAtTick.firstKey(), grid.nearestBeat(seconds)),
                players.get(0).transposition.move(chord)));
    if (reading.guessed() && players.get(0).player.fretboard().isPresent()) {
      ChordRow.dropGuesses(all, chords().toList(), grid.cell);
    }
    changes = ChordRow.changes(all.headMap(close, false), grid);
    for (Section section : music.timeline().sections()) {
      int tick =
          (int)
              Math.round(
                  time.map().quartersOf(RepeatedBars.firstOf(section, time.map()).firstBeat())
                      * NoteValue.QUARTER);
      Optional.ofNullable(barAtTick.ceilingEntry(tick))
          .ifPresent(bar -> sections.put(bar.getValue(), new Credits(section.label(), "").title()));
    }
    NavigableSet<Integer> tune =
        music.notes(Part.MELODY).stream()
            .map(note -> (int) grid.tickAt(note.onsetSeconds()))
            .collect(Collectors.toCollection(TreeSet::new));
    sections.forEach(
        (bar, label) -> {
          int start = bars.get(bar).span().start();
          Integer next = sections.higherKey(bar);
          form.add(
              new SectionMarks.Playing(
                  label,
                  start,
                  tune.subSet(start, next == null ? close : bars.get(next).span().start()).size()));
        });
  }

  /** Returns the sections that can have repeat signs. */
  public List<Roadmap.Repeat> repeats() {
    return presses.isEmpty()
        ? new RepeatFinder(
                bars,
                changes,
                cast.repeating(),
                music.notes().stream().allMatch(note -> note.confidence() == 1),
                grid)
            .find(sections, isChart() && bars.size() > LONG_CHART_BARS)
        : List.of();
  }

  /** Returns the page, without the bars that these repeats stand for. */
  public Sheet sheet(List<Roadmap.Repeat> repeats) {
    List<Bar> printed =
        bars.stream()
            .filter(
                bar ->
                    repeats.stream()
                        .noneMatch(repeat -> repeat.skipped().holds(bar.span().start())))
            .toList();
    NavigableMap<Integer, String> marks = SectionMarks.of(form, repeats);
    NavigableSet<Integer> seams = new TreeSet<>();
    NavigableSet<Integer> starts = new TreeSet<>();
    for (Roadmap.Repeat repeat : repeats) {

      seams.addAll(List.of(repeat.skipped().start(), repeat.skipped().end()));
      starts.addAll(List.of(repeat.ending(), repeat.skipped().end()));
    }

    starts.addAll(marks.keySet());
    NavigableMap<Integer, ChordSymbol> symbols = ChordRow.over(printed, changes, starts);
    MultiRests rests =
        new MultiRests(
            printed,
            isChart()
                ? Collections.nCopies(printed.size(), List.of(slash(0, 1)))
                : byBar(chords().toList(), printed, seams));
    if (cast.isExtract()) {
      rests.clear(symbols);
    }
    List<Staves> parts = new ArrayList<>();
    for (VoiceBuilder player : players) {
      Map<Integer, List<SungText>> lyrics = SungLines.of(player.lines.get(0).get(0), repeats);
      // A value starts under each syllable, and under each chord symbol, as LilyPond needs.
      NavigableSet<Integer> cuts = new TreeSet<>(parts.isEmpty() ? symbols.keySet() : Set.of());
      cuts.addAll(SungLines.withinNotes(lyrics, player.lines.get(0).get(0)));
      List<Staff> staves = new ArrayList<>();
      for (int staff = 0; staff < player.lines.size(); staff++) {
        staves.add(
            isChart()
                ? slashes(printed)
                : staff(player, staff, printed, seams, staff == 0 ? cuts : new TreeSet<>()));
      }
      parts.add(new Staves(player.player, player.transposition, staves, lyrics));
    }
    List<Staff> top = parts.get(0).staves();
    Map<Integer, Integer> multiRests =
        parts.size() == 1 && presses.isEmpty() && (cast.isExtract() || marks.isEmpty())
            ? rests.lengths(symbols, top, starts)
            : Map.of();
    Roadmap.Lines lines =
        cast.isSong() || isChart() || !marks.isEmpty()
            ? new LineBreaks(printed, parts, symbols, multiRests, marks.navigableKeySet())
                .find(isChart())
            : new Roadmap.Lines(new TreeSet<>(), 1);
    if (isChart()) {
      symbols.putAll(ChordRow.over(printed, changes, lines.starts()));
    }
    return new Sheet(
        music.credits(),
        subtitle(),
        isChart() ? settings.capo() : 0,
        time.swings(),
        printed,
        parts,
        symbols,
        settings.diagrams() ? new ChordGrips(settings).of(symbols.values()) : Map.of(),
        new Roadmap(marks, repeats, lines),
        top.size() > 1 ? PedalMarks.of(presses, top.get(1), onsets, grid) : List.of(),
        multiRests);
  }

  private boolean isChart() {
    return cast.layout() == ScoreLayout.CHORDS;
  }

  private String subtitle() {
    if (isChart() && settings.capo() > 0) {
      return "Capo " + settings.capo() + " (sounds in " + bars.get(0).key() + ")";
    }
    return cast.isExtract()
        ? new Credits(
                cast.shown().tracks().stream().map(Track::name).collect(Collectors.joining(", ")),
                "")
            .title()
        : "";
  }

  /** A chart has a slash on each beat. */
  private static Staff slashes(List<Bar> printed) {
    List<List<Voice>> filled = new ArrayList<>();
    for (Bar bar : printed) {
      int beat = bar.metre().beatTicks();
      filled.add(
          List.of(
              new Voice(
                  0,
                  false,
                  IntStream.iterate(
                          bar.span().start(), tick -> tick < bar.span().end(), tick -> tick + beat)
                      .mapToObj(tick -> new WrittenValue(tick, beat, null, slash(tick, beat)))
                      .toList())));
    }
    return new Staff(Collections.nCopies(printed.size(), Clef.TREBLE), filled, new TreeMap<>());
  }

  private static Chord slash(int start, int ticks) {
    Head middleLine =
        new Head(new Note(0, 0, 71, 1), new Pitch(71, 5), false, false, OptionalInt.empty());
    return new Chord(start, start + ticks, List.of(middleLine), List.of(), false);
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

  private Staff staff(
      VoiceBuilder player,
      int staff,
      List<Bar> printed,
      NavigableSet<Integer> seams,
      NavigableSet<Integer> cuts) {
    List<List<Chord>> upper = byBar(player.lines.get(staff).get(0), printed, seams);
    List<List<Chord>> lower = byBar(player.lines.get(staff).get(1), printed, seams);
    List<List<Voice>> filled = new ArrayList<>();
    List<List<Chord>> both = new ArrayList<>();
    for (int i = 0; i < printed.size(); i++) {
      Bar bar = printed.get(i);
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

  /** No tie crosses a seam, where bars are skipped. */
  private List<List<Chord>> byBar(
      List<Chord> voice, List<Bar> printed, NavigableSet<Integer> seams) {
    List<List<Chord>> result =
        Stream.<List<Chord>>generate(ArrayList::new).limit(bars.size()).toList();
    for (Chord chord : voice) {
      for (int bar : barAtTick.subMap(barLine(chord.start()), chord.end()).values()) {
        TickSpan span = bars.get(bar).span();
        result
            .get(bar)
            .add(
                chord
                    .from(Objects.requireNonNullElse(seams.floor(span.start()), 0))
                    .endingBy(Objects.requireNonNullElse(seams.ceiling(span.end()), close)));
      }
    }
    return printed.stream()
        .map(bar -> result.get(Objects.requireNonNull(barAtTick.get(bar.span().start()))))
        .toList();
  }

  private int numberAt(int tick) {
    return time.map().barAt(time.map().beatOf((double) tick / NoteValue.QUARTER)).number();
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
