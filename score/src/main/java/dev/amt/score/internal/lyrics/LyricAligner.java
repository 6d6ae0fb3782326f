package dev.amt.score.internal.lyrics;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Syllable;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.score.internal.lyrics.LyricsText.Line;
import dev.amt.score.internal.lyrics.LyricsText.Word;
import dev.amt.score.internal.lyrics.SyllablePath.Sung;
import dev.amt.score.internal.lyrics.SyllablePlaces.Place;
import dev.amt.score.internal.rhythm.AttackGatherer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts the syllables of a text on the notes of the track that sings. */
public final class LyricAligner {

  private LyricAligner() {}

  /** Returns the music as it was before it had words. */
  public static Performance bare(Performance music) {
    return music.mapTracks(track -> track.withNotes(WordedNotes.bare(track.notes())));
  }

  public static Performance align(List<Line> all, Performance played, Consumer<String> leftOut) {
    Performance music = bare(played);
    double first =
        music.tracks().stream()
            .flatMap(track -> track.notes().stream())
            .mapToDouble(Note::onsetSeconds)
            .min()
            .orElse(0);
    double last = music.tracks().stream().mapToDouble(Track::endSeconds).max().orElse(0);
    List<Line> lines =
        all.stream()
            .filter(
                line -> !music.notes().isEmpty() && !(line.until() < first || line.from() > last))
            .toList();
    Performance sung = lines.isEmpty() ? music : sing(lines, music);
    long placed =
        sung.notes().stream()
            .filter(note -> note.lyric().kind() == Syllable.Kind.ENDS_LINE)
            .count();
    if (placed < all.size()) {
      leftOut.accept(
          (all.size() - placed)
              + " of "
              + all.size()
              + " lines of the lyrics, for which there is no music");
    }
    return sung;
  }

  private static Performance sing(List<Line> lines, Performance music) {
    Track singer =
        music.tracks().stream()
            .filter(track -> track.isPitched() && !track.notes().isEmpty())
            .max(
                Comparator.comparing((Track track) -> track.role() == Part.MELODY)
                    .thenComparingDouble(
                        track -> track.notes().stream().mapToInt(Note::pitch).average().orElse(0)))
            .orElseThrow();
    List<Note> tune =
        singer.role() == Part.MELODY
            ? singer.notes()
            : AttackGatherer.attacks(singer.notes(), false).stream()
                .map(attack -> attack.notes().get(attack.notes().size() - 1))
                .toList();
    List<Section> form =
        music.timeline().sections().isEmpty()
            ? TimelineFinder.sections(music)
            : music.timeline().sections();
    SyllablePlaces grid = new SyllablePlaces(tune, music.timeline().tempoMap(), form);
    List<Sung> syllables = syllables(lines);
    NavigableMap<Double, Double> timed = new TreeMap<>();
    syllables.stream()
        .filter(one -> !Double.isNaN(one.from()))
        .forEach(
            one ->
                timed.put(one.from(), timed.getOrDefault(one.from(), one.from()) + 2 * grid.pace));
    List<Place> places = grid.find(timed);
    int[] path = path(new SyllablePath(syllables, places, grid.pace), lines, places, form);
    Map<Integer, Syllable> sung = new HashMap<>();
    IntStream.range(0, path.length)
        .forEach(i -> sung.merge(path[i], syllables.get(i).syllable(), Syllable::then));
    List<Note> notes = new ArrayList<>(singer.notes());
    notes.removeAll(places.stream().map(Place::note).collect(Collectors.toSet()));
    notes.addAll(WordedNotes.of(places, sung, music.notes(Part.ACCOMPANIMENT)));
    return music.mapTracks(
        track -> track.name().equals(singer.name()) ? track.withNotes(notes) : track);
  }

  private static int[] path(
      SyllablePath search, List<Line> lines, List<Place> places, List<Section> form) {
    if (!Double.isNaN(lines.get(0).from())) {
      return search.find((line, seconds) -> 0);
    }
    FormHints hints = new FormHints(lines, form);
    int[] path = {};
    for (int attempt = 0; attempt < 3; attempt++) {
      int[] last = path;
      double[] starts =
          IntStream.range(0, last.length)
              .filter(search::startsLine)
              .mapToDouble(i -> places.get(last[i]).seconds())
              .toArray();
      path = search.find(hints.after(starts));
    }
    return path;
  }

  private static List<Sung> syllables(List<Line> lines) {
    Syllabifier splitter =
        new Syllabifier(
            lines.stream().flatMap(line -> line.words().stream()).map(Word::text).toList());
    List<Sung> all = new ArrayList<>();
    for (Line line : lines) {
      for (int w = 0; w < line.words().size(); w++) {
        Word word = line.words().get(w);
        List<String> parts = splitter.split(word.text());
        for (int i = 0; i < parts.size(); i++) {
          Syllable.Kind kind =
              i + 1 < parts.size()
                  ? Syllable.Kind.IN_WORD
                  : w + 1 < line.words().size() ? Syllable.Kind.ENDS_WORD : Syllable.Kind.ENDS_LINE;
          all.add(
              new Sung(
                  new Syllable(parts.get(i), kind),
                  i == 0 ? word.seconds() : Double.NaN,
                  line.from(),
                  line.until()));
        }
      }
    }
    return all;
  }
}
