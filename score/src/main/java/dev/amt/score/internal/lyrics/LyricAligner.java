package dev.amt.score.internal.lyrics;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Syllable;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.score.internal.lyrics.LyricsText.Line;
import dev.amt.score.internal.lyrics.LyricsText.Word;
import dev.amt.score.internal.lyrics.SyllablePath.Sung;
import dev.amt.score.internal.rhythm.AttackGatherer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts the syllables of a text on the notes of the track that sings. */
public final class LyricAligner {
  /** The pace of syllables for which no note was heard. */
  private static final double STEP_SECONDS = 0.2;

  /** A note that follows so closely holds the syllable on. */
  private static final double LEGATO_SECONDS = 0.06;

  /** After a line's last syllable, more notes than these are no longer sung on it. */
  private static final int MOST_HELD = 5;

  private LyricAligner() {}

  public static Performance align(List<Line> all, Performance played, Consumer<String> leftOut) {
    Performance music =
        played.mapTracks(
            track ->
                track.withNotes(
                    track.notes().stream().map(note -> note.withLyric(Syllable.NONE)).toList()));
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
                line ->
                    !music.notes().isEmpty() && !(line.until() < first || line.seconds() > last))
            .toList();
    int placed = 0;
    Performance sung = music;
    if (!lines.isEmpty()) {
      Track singer =
          music.tracks().stream()
              .filter(track -> track.isPitched() && !track.notes().isEmpty())
              .max(
                  Comparator.comparing((Track track) -> track.role() == Part.MELODY)
                      .thenComparingDouble(
                          track ->
                              track.notes().stream().mapToInt(Note::pitch).average().orElse(0)))
              .orElseThrow();
      List<Sung> syllables = syllables(lines);
      List<Note> notes = offered(singer, music, syllables);
      int[] path = path(lines, syllables, notes, music);
      List<Note> worded = new ArrayList<>(singer.notes());
      worded.removeAll(new HashSet<>(notes));
      worded.addAll(worded(notes, syllables, path));
      sung =
          music.mapTracks(
              track -> track.name().equals(singer.name()) ? track.withNotes(worded) : track);
      placed =
          (int)
              syllables.stream()
                  .limit(path.length)
                  .filter(one -> one.syllable().kind() == Syllable.Kind.ENDS_LINE)
                  .count();
    }
    if (placed < all.size()) {
      leftOut.accept(
          (all.size() - placed)
              + " of "
              + all.size()
              + " lines of the lyrics, for which there is no music");
    }
    return sung;
  }

  private static int[] path(
      List<Line> lines, List<Sung> syllables, List<Note> notes, Performance music) {
    SyllablePath search = new SyllablePath(syllables, notes);
    if (!Double.isNaN(lines.get(0).seconds())) {
      return search.find((line, seconds) -> 0);
    }
    FormHints hints =
        new FormHints(
            lines,
            music.timeline().sections().isEmpty()
                ? TimelineFinder.sections(music)
                : music.timeline().sections());
    int[] path = {};
    for (int attempt = 0; attempt < 3; attempt++) {
      int[] last = path;
      double[] starts =
          IntStream.range(0, last.length)
              .filter(search::startsLine)
              .mapToDouble(i -> notes.get(last[i]).onsetSeconds())
              .toArray();
      path = search.find((line, seconds) -> hints.odds(line, seconds, starts));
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
                  line.seconds(),
                  line.until()));
        }
      }
    }
    return all;
  }

  /**
   * Returns the singer's top line, and notes for its silences in which a line is known to be sung.
   */
  private static List<Note> offered(Track singer, Performance music, List<Sung> syllables) {
    NavigableMap<Double, Note> heard = new TreeMap<>();
    for (Note note :
        singer.role() == Part.MELODY
            ? singer.notes()
            : AttackGatherer.attacks(singer.notes(), false).stream()
                .map(attack -> attack.notes().get(attack.notes().size() - 1))
                .toList()) {
      heard.put(note.onsetSeconds(), note);
    }
    NavigableMap<Double, Note> all = new TreeMap<>(heard);
    List<Note> others = music.notes(Part.ACCOMPANIMENT);
    Map<Double, List<Sung>> lines =
        syllables.stream()
            .filter(one -> !Double.isNaN(one.from()))
            .collect(Collectors.groupingBy(Sung::from, TreeMap::new, Collectors.toList()));
    lines.forEach(
        (from, line) -> {
          double end = from + 2 * STEP_SECONDS * line.size();
          for (double at = Math.max(0, from);
              at < end && !(at + STEP_SECONDS > line.get(0).until());
              at += STEP_SECONDS) {
            Map.Entry<Double, Note> before = all.lowerEntry(at + 0.9 * STEP_SECONDS);
            if (before == null || before.getValue().offsetSeconds() <= at + 1e-6) {
              int pitch =
                  Objects.requireNonNullElse(heard.floorEntry(at), heard.firstEntry())
                      .getValue()
                      .pitch();
              all.put(
                  at,
                  new Note(
                      at,
                      at + 0.9 * STEP_SECONDS,
                      nearestSounding(others, at + STEP_SECONDS / 2, pitch),
                      64,
                      List.of(),
                      0));
            }
          }
        });
    return List.copyOf(all.values());
  }

  /** A sung note that the melody lacks was often given to the accompaniment. */
  private static int nearestSounding(List<Note> notes, double seconds, int pitch) {
    return notes.stream()
        .filter(
            note ->
                note.onsetSeconds() <= seconds
                    && seconds < note.offsetSeconds()
                    && Math.abs(note.pitch() - pitch) <= 5)
        .map(Note::pitch)
        .min(Comparator.comparingInt(other -> Math.abs(other - pitch)))
        .orElse(pitch);
  }

  private static List<Note> worded(List<Note> notes, List<Sung> syllables, int[] path) {
    List<Note> worded = new ArrayList<>();
    int next = 0;
    int holds = 0;
    for (int j = 0; j < notes.size(); j++) {
      Note note = notes.get(j);
      List<Syllable> own = new ArrayList<>();
      while (next < path.length && path[next] == j) {
        own.add(syllables.get(next++).syllable());
      }
      if (!own.isEmpty()) {
        worded.addAll(
            shared(
                note,
                own,
                j + 1 < notes.size() ? notes.get(j + 1).onsetSeconds() : Double.MAX_VALUE));
        holds =
            own.get(own.size() - 1).kind() == Syllable.Kind.ENDS_LINE
                ? MOST_HELD
                : Integer.MAX_VALUE;
      } else if (note.confidence() > 0) {
        boolean held =
            holds > 0
                && note.onsetSeconds() - worded.get(worded.size() - 1).offsetSeconds()
                    < LEGATO_SECONDS;
        worded.add(held ? note.withLyric(Syllable.HELD) : note);
        holds = held ? holds - 1 : 0;
      }
    }
    return worded;
  }

  /** A repeated pitch is easily heard as one note, so it is split as far as there is time. */
  private static List<Note> shared(Note note, List<Syllable> syllables, double next) {
    if (syllables.size() == 1) {
      return List.of(note.withLyric(syllables.get(0)));
    }
    double end =
        Math.max(
            note.offsetSeconds(),
            Math.min(next, note.onsetSeconds() + STEP_SECONDS * syllables.size()));
    int count =
        (int)
            Math.max(
                1,
                Math.min(
                    syllables.size(), (end - note.onsetSeconds()) / SyllablePath.SHORTEST_SECONDS));
    double each = Math.min(2 * STEP_SECONDS, (end - note.onsetSeconds()) / count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                note.lasting(
                        note.onsetSeconds() + i * each,
                        i + 1 == count ? end : note.onsetSeconds() + (i + 1) * each)
                    .withLyric(
                        syllables
                            .subList(
                                i * syllables.size() / count, (i + 1) * syllables.size() / count)
                            .stream()
                            .reduce(Syllable::then)
                            .orElseThrow()))
        .toList();
  }
}
