package dev.amt.score.internal.layout;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Syllable;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.search.Median;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Prepares the transcribed melody and bass of a song for the page. Slides join their notes, and the
 * playings of a section agree where they differ only by a little. A note that is certain, as one
 * from a file or an edit is, stays as it is.
 */
public final class TuneTidier {
  private static final double SLIDE_SECONDS = 0.14;
  private static final double LEGATO_SECONDS = 0.05;

  /** Two playings of a note start within so long of the same place. */
  private static final double SAME_SECONDS = 0.13;

  /** A shorter note that is doubtful, and that no other playing has, was misheard. */
  private static final double STRAY_SECONDS = 0.25;

  /** A note of one playing, so many beats into its section. */
  private record Played(int index, int playing, double start, double place) {}

  private final IdentityHashMap<Note, Note> originals = new IdentityHashMap<>();
  private final TempoMap map;
  private final List<Section> sections;
  private final Performance music;

  /** Takes music with bars. */
  public TuneTidier(Performance played) {
    map = played.timeline().tempoMap().orElseThrow();
    sections = played.timeline().sections();
    music =
        played.mapTracks(
            track ->
                track.role() == Part.MELODY || track.role() == Part.BASS
                    ? track.withNotes(apart(agreed(withoutSlides(SungNotes.of(track.notes())))))
                    : track);
  }

  public Performance music() {
    return music;
  }

  /** Returns a note of the {@link #music} as it was played. */
  public Note played(Note note) {
    return originals.getOrDefault(note, note);
  }

  private Note changed(Note old, Note anew) {
    originals.put(anew, played(old));
    return anew;
  }

  private List<Note> withoutSlides(List<Note> notes) {
    List<Note> kept = new ArrayList<>();
    for (Note note : notes) {
      Note last = kept.isEmpty() ? note : kept.get(kept.size() - 1);
      int step = Math.abs(note.pitch() - last.pitch());
      boolean joined =
          !kept.isEmpty()
              && note.confidence() < 1
              && last.confidence() < 1
              && step <= 2
              && note.onsetSeconds() - last.offsetSeconds() < LEGATO_SECONDS;
      boolean wordless = note.lyric().text().isEmpty();
      if (joined
          && step > 0
          && last.durationSeconds() < SLIDE_SECONDS
          && note.durationSeconds() > 1.5 * last.durationSeconds()
          && (wordless || last.lyric().text().isEmpty())) {
        kept.set(
            kept.size() - 1,
            note.lasting(last.onsetSeconds(), Math.max(last.offsetSeconds(), note.offsetSeconds()))
                .withLyric(wordless ? last.lyric() : note.lyric()));
      } else if (joined
          && wordless
          && (step == 0
              ? note.lyric().equals(Syllable.HELD)
              : note.durationSeconds() < SLIDE_SECONDS
                  && last.durationSeconds() > 3 * note.durationSeconds())) {
        kept.set(
            kept.size() - 1,
            last.lasting(
                last.onsetSeconds(), Math.max(last.offsetSeconds(), note.offsetSeconds())));
      } else {
        kept.add(note);
      }
    }
    return kept;
  }

  private List<Note> agreed(List<Note> notes) {
    Map<String, List<Played>> byLabel = new LinkedHashMap<>();
    for (int i = 0, section = 0; i < notes.size() && !sections.isEmpty(); i++) {
      double beat = map.beatAt(notes.get(i).onsetSeconds());
      while (section + 1 < sections.size() && beat > start(section + 1) - 0.25) {
        section++;
      }
      byLabel
          .computeIfAbsent(sections.get(section).label(), label -> new ArrayList<>())
          .add(new Played(i, section, start(section), beat - start(section)));
    }
    List<Note> agreed = new ArrayList<>(notes);
    Set<Note> strays = new HashSet<>();
    double reach = Math.min(0.35, SAME_SECONDS * map.bpm() / 60);
    for (List<Played> all : byLabel.values()) {
      boolean repeated = all.stream().map(Played::playing).distinct().count() > 1;
      all.sort(Comparator.comparingDouble(Played::place));
      while (repeated && !all.isEmpty()) {
        Played first = all.remove(0);
        List<Played> same = new ArrayList<>(List.of(first));
        for (Iterator<Played> later = all.iterator(); later.hasNext(); ) {
          Played next = later.next();
          if (next.place - first.place > reach) {
            break;
          }
          int step =
              Math.floorMod(notes.get(next.index).pitch() - notes.get(first.index).pitch() + 1, 12)
                  - 1;
          if (step <= 1 && same.stream().noneMatch(one -> one.playing == next.playing)) {
            same.add(next);
            later.remove();
          }
        }
        Note lone = notes.get(first.index);
        if (same.size() > 1) {
          agree(same, agreed);
        } else if (lone.confidence() < 0.5
            && lone.durationSeconds() < STRAY_SECONDS
            && lone.lyric().text().isEmpty()) {
          strays.add(lone);
        }
      }
    }
    agreed.removeIf(strays::contains);
    return agreed;
  }

  /** Doubtful notes that have come to start together are one, with the syllables of both. */
  private List<Note> apart(List<Note> notes) {
    List<Note> kept = new ArrayList<>();
    for (Note note : notes.stream().sorted(Note.BY_ONSET).toList()) {
      Note last = kept.isEmpty() ? note : kept.get(kept.size() - 1);
      if (!kept.isEmpty()
          && Math.max(note.confidence(), last.confidence()) < 1
          && note.onsetSeconds() - last.onsetSeconds() < 1.4 * LEGATO_SECONDS) {
        Syllable both = last.lyric().then(note.lyric());
        kept.set(kept.size() - 1, changed(played(note).withLyric(both), note.withLyric(both)));
      } else {
        kept.add(note);
      }
    }
    return kept;
  }

  private void agree(List<Played> same, List<Note> notes) {
    double place = Median.of(same.stream().mapToDouble(Played::place), 0);
    ToDoubleFunction<Played> end =
        one -> map.beatAt(notes.get(one.index).offsetSeconds()) - one.start;
    double usualEnd = Median.of(same.stream().mapToDouble(end), 0);
    Map<Integer, Double> votes = new TreeMap<>();
    same.stream()
        .map(one -> notes.get(one.index))
        .forEach(
            note ->
                votes.merge(
                    note.pitch(),
                    note.confidence() * Math.min(0.5, note.durationSeconds()),
                    Double::sum));
    int pitch = Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (Played one : same) {
      Note note = notes.get(one.index);
      double from = Math.max(0, map.secondsAt(one.start + place));
      double to =
          Math.abs(end.applyAsDouble(one) - usualEnd) < 1
              ? map.secondsAt(one.start + usualEnd)
              : note.offsetSeconds();
      // A long note that is sure of its pitch is a real variant.
      boolean variant = note.confidence() > 0.7 && note.durationSeconds() > 2 * STRAY_SECONDS;
      if (note.confidence() < 1 && keepsOrder(notes, one.index, from)) {
        notes.set(
            one.index,
            changed(
                note,
                note.lasting(from, Math.max(from + 0.05, to))
                    .withPitch(variant ? note.pitch() : pitch)));
      }
    }
  }

  private static boolean keepsOrder(List<Note> notes, int index, double onset) {
    return (index == 0 || notes.get(index - 1).onsetSeconds() + 2 * LEGATO_SECONDS < onset)
        && (index + 1 == notes.size()
            || onset + 2 * LEGATO_SECONDS < notes.get(index + 1).onsetSeconds());
  }

  private double start(int section) {
    return Math.rint(map.beatAt(sections.get(section).seconds()));
  }
}
