package dev.amt.score.internal.notation;

import dev.amt.score.Key;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.notation.Sheet.Bar;
import dev.amt.score.internal.notation.Sheet.Voice;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.rhythm.Pulse;
import dev.amt.score.internal.rhythm.Texture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the steps from attacks to a sheet: spelling, hands, places, lengths, voices and bars. */
public final class SheetBuilder {
  private static final double PIANO_CLEF_CHANGE = 6;

  private final TickGrid grid;
  private final Bars bars;
  private final Texture texture;
  private final boolean transposed;

  private SheetBuilder(Pulse pulse, Texture texture, ScoreSettings settings) {
    this.texture = texture;
    grid = new TickGrid(pulse, settings.grid(), texture == Texture.LINE);
    bars = grid.bars;
    transposed = settings.transposition().semitones() % 12 != 0;
  }

  public static Sheet of(List<Attack> attacks, Pulse pulse, Key key, ScoreSettings settings) {
    Interval transposition = Interval.of(settings.transposition(), key);
    Key written = new Key(key.fifths() + transposition.fifths(), key.mode());
    Texture texture = Texture.of(attacks);
    SheetBuilder layout = new SheetBuilder(pulse, texture, settings);
    List<Strike> strikes = HeadBuilder.of(attacks, written, transposition);
    List<List<Strike>> staves =
        texture == Texture.LINE
            ? List.of(strikes)
            : new HandSplitter(texture == Texture.CHORALE).share(strikes);
    List<List<List<Chord>>> lines =
        layout.closeAtBarLine(staves.stream().map(layout::voices).toList());
    return new Sheet(
        settings.title(),
        written,
        pulse.signature(),
        pulse.beatsPerMinute(),
        transposition,
        lines,
        layout.bars(lines));
  }

  private List<List<Chord>> voices(List<Strike> strikes) {
    List<Slot> slots = new Quantiser(grid, texture, strikes).place();
    WrittenLengths lengths = new WrittenLengths(grid, slots, texture == Texture.LINE);
    VoiceSplitter voices = new VoiceSplitter(texture == Texture.CHORALE);
    for (int i = 0; i < slots.size(); i++) {
      voices.add(lengths.chordsAt(i));
    }
    return voices.lines().stream().map(lengths::withoutTinyRests).toList();
  }

  /** A last note that rings on for less than half a bar more does not get a bar of its own. */
  private List<List<List<Chord>>> closeAtBarLine(List<List<List<Chord>>> lines) {
    int barLine = (chords(lines).mapToInt(Chord::start).max().orElse(0) / bars.bar + 1) * bars.bar;
    int end = chords(lines).mapToInt(Chord::end).max().orElse(0);
    int close = Math.max(barLine, (end + bars.bar / 2) / bars.bar * bars.bar);
    return lines.stream()
        .map(
            staff ->
                staff.stream()
                    .map(voice -> voice.stream().map(chord -> chord.endingBy(close)).toList())
                    .toList())
        .toList();
  }

  private List<Bar> bars(List<List<List<Chord>>> lines) {
    int first = chords(lines).mapToInt(Chord::start).min().orElse(0);
    int count = (chords(lines).mapToInt(Chord::end).max().orElse(1) + bars.bar - 1) / bars.bar;
    List<List<List<List<Chord>>>> byBar =
        lines.stream()
            .map(staff -> staff.stream().map(voice -> byBar(voice, count)).toList())
            .toList();
    List<List<Clef>> clefs =
        IntStream.range(0, lines.size()).mapToObj(staff -> clefs(byBar.get(staff), staff)).toList();
    int opening = opening(first, lines);
    List<Bar> result = new ArrayList<>();
    int number = opening % bars.bar == 0 ? 1 : 0;
    for (int bar = opening / bars.bar; bar < count; bar++) {
      TickSpan span = new TickSpan(Math.max(opening, bar * bars.bar), (bar + 1) * bars.bar);
      List<Voice> voices = new ArrayList<>();
      List<Clef> barClefs = new ArrayList<>();
      for (int staff = 0; staff < lines.size(); staff++) {
        List<Chord> upper = byBar.get(staff).get(0).get(bar);
        List<Chord> lower = byBar.get(staff).get(1).get(bar);
        boolean shared = !upper.isEmpty() && !lower.isEmpty();
        if (shared || lower.isEmpty()) {
          voices.add(new Voice(staff, 0, shared, BarFiller.of(upper, span, bars)));
        }
        if (!lower.isEmpty()) {
          voices.add(new Voice(staff, 1, shared, BarFiller.of(lower, span, bars)));
        }
        barClefs.add(clefs.get(staff).get(bar));
      }
      result.add(new Bar(number++, span.ticks(), barClefs, voices));
    }
    return result;
  }

  /** Returns the tick at which the page starts: an upbeat is at most half a bar, or one beat. */
  private int opening(int first, List<List<List<Chord>>> lines) {
    int inBar = first % bars.bar;
    if (2 * inBar < bars.bar && bars.bar - inBar > bars.beat) {
      return first - inBar;
    }
    int cellStart = first / bars.cell * bars.cell;
    boolean triplets =
        chords(lines)
            .anyMatch(
                chord ->
                    chord.start() < cellStart + bars.cell
                        && (TickGrid.isTriplet(chord.start()) || TickGrid.isTriplet(chord.end())));
    return triplets ? cellStart : first;
  }

  private List<List<Chord>> byBar(List<Chord> voice, int count) {
    List<List<Chord>> result = Stream.<List<Chord>>generate(ArrayList::new).limit(count).toList();
    for (Chord chord : voice) {
      for (int bar = chord.start() / bars.bar; bar * bars.bar < chord.end(); bar++) {
        result.get(bar).add(chord);
      }
    }
    return result;
  }

  private List<Clef> clefs(List<List<List<Chord>>> voices, int staff) {
    List<List<Chord>> both =
        IntStream.range(0, voices.get(0).size())
            .mapToObj(
                bar ->
                    Stream.concat(voices.get(0).get(bar).stream(), voices.get(1).get(bar).stream())
                        .toList())
            .toList();
    Clef usual = staff == 0 ? Clef.TREBLE : Clef.BASS;
    if (texture == Texture.KEYBOARD) {
      return Clef.choose(both, usual, PIANO_CLEF_CHANGE);
    }
    List<Chord> all = both.stream().flatMap(List::stream).toList();
    // Transposing wind instruments read the treble clef, however low they sound.
    boolean low =
        texture == Texture.LINE && !transposed && Clef.BASS.strain(all) < Clef.TREBLE.strain(all);
    return Collections.nCopies(both.size(), low ? Clef.BASS : usual);
  }

  private static Stream<Chord> chords(List<List<List<Chord>>> lines) {
    return lines.stream().flatMap(List::stream).flatMap(List::stream);
  }
}
