package dev.amt.studio.internal.document;

import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries a passage to the same beats of the other sections that have its section's label. A repeat
 * keeps its own words, and its key.
 *
 * @param tracks those whose notes are replaced. The chords always are
 * @param shifts by how many beats each repeat comes later, and on which beat it ends
 */
public record Carrying(
    TimeSpan span, String label, Set<TrackId> tracks, Map<Integer, Double> shifts) {
  /**
   * A note that comes this share of a beat before the passage, or before its end, is on that beat.
   */
  private static final double EARLY = 0.2;

  /**
   * Takes the tracks that have been mended in the passage, or if none has, the selected one. The
   * document must have a section.
   */
  public static Carrying of(Document document, TimeSpan span, TrackId selected) {
    TempoMap map = document.bars();
    List<Section> all = document.timeline().sections();
    int index = SectionEdits.at(document.timeline(), span.middle());
    Section own = all.get(index);
    Map<Integer, Double> shifts = new TreeMap<>();
    for (int other = 0; other < all.size(); other++) {
      TimeSpan repeat = SectionEdits.span(document, other);
      int shift = (int) Math.round(map.beatAt(repeat.from()) - map.beatAt(own.seconds()));
      // What hangs over the end of its own section may hang over that of a repeat.
      double end =
          map.beatAt(repeat.to())
              + Math.max(
                  0, map.beatAt(span.to()) - map.beatAt(SectionEdits.span(document, index).to()));
      if (other != index
          && all.get(other).label().equals(own.label())
          && map.beatAt(span.from()) + shift < end - EARLY) {
        shifts.put(shift, end);
      }
    }
    TimeSpan notes = shifted(map, span, 0, Double.MAX_VALUE);
    Set<TrackId> mended =
        Stream.concat(
                document.notes().startingIn(notes).stream().filter(EditorNote::edited),
                document.erased().startingIn(notes).stream())
            .map(EditorNote::track)
            .collect(Collectors.toSet());
    return new Carrying(span, own.label(), mended.isEmpty() ? Set.of(selected) : mended, shifts);
  }

  public Carrying chordsAlone() {
    return new Carrying(span, label, Set.of(), shifts);
  }

  private static TimeSpan shifted(TempoMap map, TimeSpan span, int beats, double end) {
    return new TimeSpan(
        map.secondsAt(map.beatAt(span.from()) + beats - EARLY),
        map.secondsAt(Math.min(end, map.beatAt(span.to()) + beats) - EARLY));
  }

  /** The selection stays, unless it reaches into a repeat. */
  public EditState apply(EditState state) {
    Document source = state.document();
    EditState carried = state;
    for (Map.Entry<Integer, Double> repeat : shifts.entrySet()) {
      TempoMap map = source.bars();
      TimeSpan from = shifted(map, span, 0, repeat.getValue() - repeat.getKey());
      TimeSpan to = shifted(map, span, repeat.getKey(), repeat.getValue());
      DoubleUnaryOperator later =
          seconds -> Math.max(0, map.secondsAt(map.beatAt(seconds) + repeat.getKey()));
      int fifths =
          Math.floorMod(signature(source, to.middle()) - signature(source, from.middle()) + 5, 12)
              - 5;
      for (TrackId track : tracks) {
        carried =
            carryNotes(
                carried,
                notes(source, track, from),
                notes(carried.document(), track, to),
                later,
                Math.floorMod(7 * fifths + 5, 12) - 5);
      }
      carried =
          carried.withTimeline(
              old -> old.withChords(carryChords(source, old.chords(), from, to, later, fifths)));
    }
    return carried.select(state.selection().survivingIn(carried.document()));
  }

  private static int signature(Document document, double seconds) {
    return document.keyAt(seconds).map(Key::fifths).orElse(0);
  }

  private static List<EditorNote> notes(Document document, TrackId track, TimeSpan span) {
    return document.notes().startingIn(span).stream().filter(note -> note.isOn(track)).toList();
  }

  /** A repeat with no words takes those of the passage, unless it is a verse. */
  private EditState carryNotes(
      EditState state,
      List<EditorNote> mended,
      List<EditorNote> old,
      DoubleUnaryOperator later,
      int semitones) {
    List<EditorNote> copies =
        mended.stream()
            .map(
                note ->
                    new EditorNote(note.note().retimed(later), note.track(), true)
                        .moved(
                            0,
                            note.isDrum()
                                ? note.pitch()
                                : Math.max(0, Math.min(127, note.pitch() + semitones))))
            .toList();
    boolean ownWords =
        old.stream().anyMatch(EditorNote::hasWord)
            || label.toLowerCase(Locale.ROOT).startsWith("verse");
    List<EditorNote> fresh = ownWords ? WordEdits.relaid(old, copies) : copies;
    return fresh.equals(old) ? state : state.replace(old, fresh);
  }

  /** The chord that sounded after the repeat still does. */
  private static List<ChordChange> carryChords(
      Document source,
      List<ChordChange> old,
      TimeSpan from,
      TimeSpan to,
      DoubleUnaryOperator later,
      int fifths) {
    TempoMap map = source.bars();
    DoubleUnaryOperator nextBeat =
        seconds -> Math.max(0, map.secondsAt(Math.ceil(map.beatAt(seconds))));
    List<ChordChange> all = new ArrayList<>(old);
    all.removeIf(one -> one.seconds() >= to.from() && one.seconds() < to.to());
    double first = nextBeat.applyAsDouble(from.from());
    double after = nextBeat.applyAsDouble(to.to());
    if (first >= from.to()) {
      return old;
    }
    for (ChordChange one :
        source.timeline().within(first + BarEdits.ON_THE_BEAT_SECONDS, from.to()).chords()) {
      all.add(
          new ChordChange(
              later.applyAsDouble(
                  one.seconds() == first + BarEdits.ON_THE_BEAT_SECONDS ? first : one.seconds()),
              one.chord().movedBy(fifths)));
    }
    TimeSearch.last(old, ChordChange::seconds, after + BarEdits.ON_THE_BEAT_SECONDS)
        .filter(one -> one.seconds() < to.to() && after < source.seconds())
        .ifPresent(one -> all.add(new ChordChange(after, one.chord())));
    all.sort(Comparator.comparingDouble(ChordChange::seconds));
    // A seam gets no chord that is sounding anyway.
    return IntStream.range(0, all.size())
        .filter(
            at ->
                at == 0
                    || old.contains(all.get(at))
                    || !all.get(at).chord().equals(all.get(at - 1).chord()))
        .mapToObj(all::get)
        .toList();
  }
}
