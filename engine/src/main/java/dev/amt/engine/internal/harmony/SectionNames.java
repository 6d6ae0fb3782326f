package dev.amt.engine.internal.harmony;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Calls the sections of a song intro, verse, chorus and so on where that is plain, and else by
 * letters.
 */
final class SectionNames {
  /** The melody sounds for this share of a section that is sung. */
  private static final double SUNG = 0.3;

  /** Fewer are only the pickup to the next section. */
  private static final double SYLLABLES_A_SECOND = 0.55;

  /** A section in beats. All playings of the same music have one number. */
  record Stretch(int music, int start, int end) {}

  private final SongBeats beats;
  private final List<Stretch> form;
  private final Map<Stretch, List<Note>> tunes = new HashMap<>();
  private final Map<Integer, List<Stretch>> playings = new LinkedHashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final boolean worded;

  SectionNames(Performance song, SongBeats beats, List<Stretch> form) {
    this.beats = beats;
    this.form = form;
    List<Note> melody = song.notes(Part.MELODY);
    worded = melody.stream().anyMatch(note -> !note.lyric().text().isEmpty());
    for (Stretch one : form) {
      playings.computeIfAbsent(one.music, music -> new ArrayList<>()).add(one);
      tunes.put(
          one,
          melody.stream()
              .filter(
                  note ->
                      note.onsetSeconds() >= beats.seconds(one.start)
                          && note.onsetSeconds() < beats.seconds(one.end))
              .toList());
    }
  }

  List<Section> sections() {
    List<Integer> sung = playings.keySet().stream().filter(this::isSung).toList();
    nameVerseAndChorus(sung);
    Stretch first = form.get(0);
    Stretch last = form.get(form.size() - 1);
    if (!sung.isEmpty() && !sung.contains(first.music)) {
      names.put(first.music, "Intro");
    }
    if (!sung.isEmpty()
        && of(last.music).size() == 1
        && (!sung.contains(last.music) || names.containsValue("Chorus"))) {
      names.putIfAbsent(last.music, "Ending");
    }
    int letters = 0;
    for (int music : playings.keySet()) {
      if (!sung.isEmpty() && !sung.contains(music) && !names.containsKey(music)) {
        name(music, music < sung.get(0) ? "Intro" : hasTune(music) ? "Solo" : "Interlude");
      } else if (!names.containsKey(music)) {
        names.put(music, String.valueOf((char) ('A' + letters % 26)).repeat(1 + letters / 26));
        letters++;
      }
    }
    return form.stream()
        .map(
            one ->
                new Section(Objects.requireNonNull(names.get(one.music)), beats.seconds(one.start)))
        .toList();
  }

  /**
   * Other music of the same kind is "Solo B", since "Solo 2" would be the second playing of the
   * first.
   */
  private void name(int music, String kind) {
    long before = names.values().stream().filter(name -> name.startsWith(kind)).count();
    names.put(music, before == 0 ? kind : kind + " " + (char) ('A' + before));
  }

  /**
   * It takes two tunes that alternate. The verse comes before the chorus, and a bridge once, after
   * it.
   */
  private void nameVerseAndChorus(List<Integer> sung) {
    List<Integer> recurring =
        sung.stream().filter(music -> returns(music) && length(music) >= 4 * beats.perBar).toList();
    if (recurring.size() < 2) {
      return;
    }
    // Only its words tell that a song opens with its chorus.
    int chorus =
        Collections.max(
            recurring.subList(sameWords(recurring.get(0)) > 0.5 ? 0 : 1, recurring.size()),
            Comparator.comparingDouble(this::chorusOdds));
    Optional<Integer> verse =
        recurring.stream().filter(music -> music != chorus && sameWords(music) < 0.5).findFirst();
    names.put(chorus, "Chorus");
    verse.ifPresent(music -> names.put(music, "Verse"));
    for (int music : sung) {
      if (names.containsKey(music)) {
        continue;
      }
      if (recurring.contains(music)
          && of(music).stream().allMatch(one -> beside(one, 1) == chorus)
          && verse.isPresent()
          && verse.get() < music) {
        name(music, "Pre-chorus");
      } else if (recurring.contains(music)
          && of(music).stream().allMatch(one -> beside(one, -1) == chorus)
          && (!worded || sameWords(music) > 0.5)) {
        name(music, "Chorus");
      } else if (recurring.contains(music)
          && verse.isPresent()
          && of(music).stream().allMatch(one -> beside(one, -1) == verse.get())) {
        name(music, "Verse");
      } else if (!returns(music)
          && music > chorus
          && music < of(chorus).get(of(chorus).size() - 1).start
          && !names.containsValue("Bridge")
          && (worded || music > of(chorus).get(1).start)
          && length(music) >= 4 * beats.perBar) {
        name(music, "Bridge");
      }
    }
  }

  /** A chorus keeps its words, lies high, and comes often and late. */
  private double chorusOdds(int music) {
    List<Stretch> all = of(music);
    double higher = pitch(all) - pitch(form);
    return 6 * sameWords(music)
        + Math.max(-1, Math.min(1, higher / 3))
        + 0.7 * all.size()
        + 3.0 * all.get(all.size() - 1).end / beats.count;
  }

  private double pitch(List<Stretch> stretches) {
    return stretches.stream()
        .flatMap(one -> tune(one).stream())
        .mapToInt(Note::pitch)
        .average()
        .orElse(0);
  }

  /** Returns the share of the syllables of the first playing that another has too. */
  private double sameWords(int music) {
    List<Set<String>> words =
        of(music).stream()
            .map(
                one ->
                    tune(one).stream()
                        .map(
                            note ->
                                note.lyric()
                                    .text()
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("\\P{L}", ""))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.toSet()))
            .toList();
    return words.stream()
        .skip(1)
        .mapToDouble(
            other ->
                other.stream().filter(words.get(0)::contains).count()
                    / Math.max(1.0, words.get(0).size()))
        .max()
        .orElse(0);
  }

  private int length(int music) {
    return of(music).get(0).end - of(music).get(0).start;
  }

  /** Whether it comes back after other music. */
  private boolean returns(int music) {
    return of(music).stream().filter(one -> beside(one, -1) != music).count() > 1;
  }

  private int beside(Stretch one, int step) {
    int index = form.indexOf(one) + step;
    return index < 0 || index == form.size() ? -1 : form.get(index).music;
  }

  /** Without words, a solo cannot be told from singing. */
  private boolean isSung(int music) {
    return hasTune(music)
        && (!worded
            || of(music).stream()
                .anyMatch(
                    one ->
                        tune(one).stream().filter(note -> !note.lyric().text().isEmpty()).count()
                            > SYLLABLES_A_SECOND * (one.end - one.start) * beats.secondsEach));
  }

  private boolean hasTune(int music) {
    return of(music).stream()
            .mapToDouble(one -> SongBeats.mean(beats.sung, one.start, one.end))
            .average()
            .orElse(0)
        > SUNG;
  }

  private List<Stretch> of(int music) {
    return Objects.requireNonNull(playings.get(music));
  }

  private List<Note> tune(Stretch one) {
    return Objects.requireNonNull(tunes.get(one));
  }
}
