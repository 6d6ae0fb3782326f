package dev.amt.io.internal.notes;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Syllable;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the lyric events of a MIDI file on the notes of the track that fits them best. */
final class MidiLyrics {
  /** Karaoke files show a syllable a little before its note. */
  private static final double NEAR_SECONDS = 0.15;

  private final NavigableMap<Double, String> texts = new TreeMap<>();

  void add(double seconds, String text) {
    texts.merge(seconds, text, String::concat);
  }

  Performance onto(Performance music) {
    Optional<Track> singer =
        music.tracks().stream()
            .filter(track -> track.isPitched() && !track.notes().isEmpty() && !texts.isEmpty())
            .max(Comparator.comparingDouble(this::fit));
    return singer.isEmpty()
        ? music
        : music.mapTracks(track -> track.name().equals(singer.get().name()) ? sung(track) : track);
  }

  private double fit(Track track) {
    NavigableMap<Double, Integer> onsets = onsets(track);
    return texts.keySet().stream()
            .filter(at -> Math.abs(nearest(onsets, at).getKey() - at) < NEAR_SECONDS)
            .count()
        / (double) (texts.size() + track.notes().size());
  }

  /** Some files end each word with a space, and others each syllable within one with a hyphen. */
  private Track sung(Track track) {
    boolean spaced =
        texts.values().stream().anyMatch(text -> text.matches("(?s) .*\\S.*|.*\\S.* \\s*"));
    NavigableMap<Double, Integer> onsets = onsets(track);
    List<Note> notes = new ArrayList<>(track.notes());
    texts.forEach(
        (at, text) -> {
          String next =
              texts.tailMap(at, false).values().stream()
                  .filter(later -> !later.isEmpty())
                  .findFirst()
                  .orElse("\r");
          String word = text.strip().replaceFirst("^[/\\\\](?=\\p{L})", "");
          boolean hyphen = word.matches(".*\\p{L}-") && (!spaced || text.endsWith(" "));
          Syllable.Kind kind =
              text.matches("(?s).*\\S.*[\r\n]\\s*")
                      || next.matches("(?s) *[\r\n].*|[/\\\\]\\p{L}.*")
                  ? Syllable.Kind.ENDS_LINE
                  : hyphen || (spaced && !text.endsWith(" ") && !next.startsWith(" "))
                      ? Syllable.Kind.IN_WORD
                      : Syllable.Kind.ENDS_WORD;
          if (!word.isEmpty() || text.isEmpty()) {
            int index = nearest(onsets, at).getValue();
            Syllable one =
                word.isEmpty()
                    ? Syllable.HELD
                    : new Syllable(hyphen ? word.substring(0, word.length() - 1) : word, kind);
            notes.set(index, notes.get(index).withLyric(notes.get(index).lyric().then(one)));
          }
        });
    return track.withNotes(notes);
  }

  /** Returns the index of the highest note at each onset. */
  private static NavigableMap<Double, Integer> onsets(Track track) {
    NavigableMap<Double, Integer> onsets = new TreeMap<>();
    IntStream.range(0, track.notes().size())
        .forEach(i -> onsets.put(track.notes().get(i).onsetSeconds(), i));
    return onsets;
  }

  private static Map.Entry<Double, Integer> nearest(
      NavigableMap<Double, Integer> onsets, double at) {
    return Stream.of(onsets.floorEntry(at), onsets.ceilingEntry(at))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(one -> Math.abs(one.getKey() - at)))
        .orElseThrow();
  }
}
