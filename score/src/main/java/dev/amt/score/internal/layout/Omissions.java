package dev.amt.score.internal.layout;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.ScorePart.Role;
import dev.amt.score.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how a page differs from what was played. */
public final class Omissions {
  private static final int NAMED = 5;

  private Omissions() {}

  public static List<String> leftOut(Performance music, Sheet sheet) {
    Role role = sheet.parts().get(0).player().role();
    if (role == Role.CHART) {
      return List.of();
    }
    List<String> lost = new ArrayList<>();
    Set<Note> cast = new HashSet<>();
    sheet.parts().stream()
        .filter(part -> part.player().role() != Role.DRUMS)
        .forEach(part -> cast.addAll(part.player().notes()));
    for (Part part : Part.PITCHED) {
      if (!cast.containsAll(music.only(Set.of(part)).notes())) {
        lost.add("the " + part.word());
      }
    }
    if (!music.drums().isEmpty()
        && sheet.parts().stream().noneMatch(part -> part.player().role() == Role.DRUMS)) {
      lost.add("the drums");
    }
    if (!music.pedal().isEmpty() && sheet.pedal().isEmpty()) {
      lost.add("the pedal");
    }
    for (Sheet.Staves part : sheet.parts()) {
      if (part.player().role() == Role.TAB) {
        name(unwritten(part), "that no hand can reach").ifPresent(lost::add);
      } else if (part.player().role() == Role.ACCOMPANIMENT) {
        name(unwritten(part), "that would crowd the accompaniment").ifPresent(lost::add);
      }
    }
    if (sheet.parts().get(0).player().role() != Role.TAB
        && cast.stream().anyMatch(note -> !note.bends().isEmpty())) {
      lost.add("the bends");
    }
    return lost;
  }

  /** A pitch that is struck twice in one chord is there. */
  private static List<Note> unwritten(Sheet.Staves part) {
    Set<List<Long>> struck =
        heads(part)
            .flatMap(head -> Stream.of(-1, 0, 1).map(off -> moment(head.note(), off)))
            .collect(Collectors.toSet());
    return part.player().notes().stream()
        .filter(note -> !struck.contains(moment(note, 0)))
        .toList();
  }

  /** Names the notes that are written in another octave. */
  public static Optional<String> moved(Sheet sheet) {
    return name(
        sheet.parts().stream()
            .filter(
                part ->
                    !Set.of(Role.DRUMS, Role.CHART, Role.ARRANGED).contains(part.player().role()))
            .flatMap(
                part ->
                    heads(part)
                        .filter(
                            head ->
                                head.pitch().midi()
                                    != head.note().pitch() + part.transposition().semitones()))
            .map(Head::note)
            .sorted(Note.BY_ONSET)
            .toList(),
        "out of range");
  }

  private static List<Long> moment(Note note, int off) {
    return List.of((long) note.pitch(), Math.round(note.onsetSeconds() / 0.04) + off);
  }

  private static Stream<Head> heads(Sheet.Staves part) {
    return part.staves().stream()
        .flatMap(staff -> staff.bars().stream())
        .flatMap(List::stream)
        .flatMap(voice -> voice.symbols().stream())
        .flatMap(symbol -> symbol.struck().stream());
  }

  private static Optional<String> name(List<Note> notes, String cause) {
    if (notes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        notes.stream()
            .limit(NAMED)
            .map(
                note ->
                    String.format(
                        Locale.ROOT,
                        "%s at %.1f s",
                        Pitches.name(note.pitch()),
                        note.onsetSeconds()))
            .collect(
                Collectors.joining(
                    ", ",
                    notes.size() + (notes.size() == 1 ? " note " : " notes ") + cause + " (",
                    notes.size() > NAMED ? ", ...)" : ")")));
  }
}
