package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.TimeSignature;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.ProjectNote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AnyEditsTest {
  private static final int SECONDS = 12;

  @Property(tries = 60, seed = "16")
  void undoneTheyGiveTheFirstDocumentAndSavedTheLast(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Redecoding.Evidence evidence = Songs.evidence(Songs.band(seed, SECONDS));
    Project first =
        Project.of(evidence.decode(Settings.defaults(), TimeSpan.ALL), Settings.defaults());
    EditHistory history = new EditHistory(Document.of(first));
    for (int step = 0; step < 40; step++) {
      select(history, random);
      switch (random.nextInt(10)) {
        case 0 -> history.undo();
        case 1 -> history.redo();
        case 2 -> {
          history.drag(command(random, evidence));
          history.drag(command(random, evidence));
          history.drop("Drag");
        }
        default -> history.apply("Edit", random.nextInt(3), command(random, evidence));
      }
      checkTheIndex(history.draft(), span(random));
    }
    Project last = history.document().toProject();

    Path file = Files.createTempFile("edits", ".amt");
    try {
      ProjectFile.write(last, file);
      assertEquals(last, Document.of(ProjectFile.read(file)).toProject());
      assertEquals(last.performance(), ProjectFile.read(file).performance());
    } finally {
      Files.delete(file);
    }
    int steps = 0;
    for (; history.undoName().isPresent(); steps++) {
      history.undo();
    }
    assertNotEquals(first, last);
    assertEquals(first, history.document().toProject());
    for (; steps > 0; steps--) {
      history.redo();
    }
    assertEquals(last, history.document().toProject());
  }

  @Property(tries = 40, seed = "16")
  void noDecodingLosesAnEdit(@ForAll long seed) {
    Random random = new Random(seed);
    Redecoding.Evidence evidence = Songs.evidence(Songs.band(seed, SECONDS));
    Settings settings = Settings.defaults();
    EditHistory history =
        new EditHistory(Document.of(Project.of(evidence.decode(settings, TimeSpan.ALL), settings)));
    for (int step = 0; step < 12; step++) {
      select(history, random);
      history.apply("Edit", command(random, evidence));
    }
    Project before = history.document().toProject();

    Draft more = Redecoding.whole(history.draft(), settings.withSensitivity(1), evidence);
    Project after =
        Redecoding.passage(
                more,
                new PartSpan(span(random), Optional.empty()),
                settings.withSensitivity(0),
                evidence)
            .document()
            .toProject();

    assertEquals(edited(before), edited(after));
    assertEquals(before.beats(), after.beats());
    assertEquals(before.chords(), after.chords());
    for (ProjectNote gone : before.erased()) {
      assertTrue(
          more.document().notes().all().stream()
              .noneMatch(
                  note ->
                      !note.edited()
                          && note.part() == gone.part()
                          && note.pitch() == gone.pitch()
                          && note.onset() == gone.onset()
                          && !before.notes().contains(note)),
          gone + " came back");
    }
  }

  private static List<ProjectNote> edited(Project project) {
    return project.notes().stream().filter(ProjectNote::edited).toList();
  }

  private static void checkTheIndex(Draft draft, TimeSpan span) {
    NoteIndex index = draft.document().notes();
    List<ProjectNote> all = index.all();
    for (Part part : Part.BAND) {
      assertEquals(all.stream().filter(note -> note.part() == part).count(), index.count(part));
    }
    assertEquals(all.stream().mapToDouble(ProjectNote::offset).max().orElse(0), index.end());
    assertEquals(
        all.stream()
            .filter(note -> note.onset() <= span.to() && note.offset() >= span.from())
            .toList(),
        index.during(span));
    assertEquals(
        draft.selection().notes().size(), all.stream().filter(draft.selection()::contains).count());
    assertEquals(all.stream().sorted(ProjectNote.BY_ONSET).toList(), all);
  }

  private static void select(EditHistory history, Random random) {
    if (random.nextInt(3) > 0) {
      history.select(
          Selection.of(
              history.document().notes().during(span(random)).stream()
                  .filter(note -> random.nextBoolean())
                  .toList()));
    }
  }

  private static TimeSpan span(Random random) {
    double from = SECONDS * random.nextDouble();
    return new TimeSpan(from, from + 0.01 + 3 * random.nextDouble());
  }

  private static UnaryOperator<Draft> command(Random random, Redecoding.Evidence evidence) {
    double time = SECONDS * random.nextDouble();
    double shift = random.nextGaussian() * (random.nextBoolean() ? 0.1 : 6);
    int small = random.nextInt(200) - 100;
    int key = random.nextInt(128);
    Part part = Part.BAND.get(random.nextInt(4));
    TimeSpan span = span(random);
    Settings settings =
        Settings.defaults().withSensitivity(random.nextDouble()).withRange(key / 2, 127);
    Function<Draft, BeatGrid> grid =
        draft -> new BeatGrid(draft.document().rest().beats(), 1 + key % 4);
    Function<Draft, List<FaintNote>> faint =
        draft -> Songs.suggestions(evidence, Songs.SILENCE).faint(draft.document(), part, span);
    PartSpan where = new PartSpan(span, Optional.of(part).filter(any -> key % 3 > 0));
    List<UnaryOperator<Project>> bars =
        List.of(
            rest -> BarEdits.moveBeat(rest, key % rest.beats().size(), time),
            rest -> BarEdits.addBeat(rest, time),
            rest -> BarEdits.removeBeat(rest, key % rest.beats().size()),
            rest -> BarEdits.markDownbeat(rest, key % rest.beats().size()),
            BarEdits::halveTempo,
            BarEdits::doubleTempo,
            rest -> BarEdits.setMetre(rest, new TimeSignature(1 + key % 12, 8)),
            rest -> BarEdits.setChord(rest, time, List.of("", "Am7/G", "Bb", "F#dim").get(key % 4)),
            rest -> rest.withKey(new Key(key % 15 - 7, Key.Mode.MINOR)),
            rest -> rest.withInstrument(Optional.of(InstrumentFamily.BOWED)));
    List<UnaryOperator<Draft>> all =
        new ArrayList<>(
            List.of(
                draft -> NoteEdits.add(draft, part, key, time, shift),
                NoteEdits::confirm,
                NoteEdits::nextDrumSound,
                draft -> FaintNote.takeMissing(draft, faint.apply(draft)),
                draft ->
                    faint.apply(draft).stream()
                        .skip(key % 3)
                        .findFirst()
                        .map(one -> one.take(draft))
                        .orElse(draft),
                NoteEdits::delete,
                draft -> NoteEdits.move(draft, shift, small, small / 30),
                draft -> NoteEdits.moveStarts(draft, shift),
                draft -> NoteEdits.moveEnds(draft, shift),
                draft -> NoteEdits.changeVelocity(draft, velocity -> velocity + small),
                draft -> NoteEdits.moveToPart(draft, part),
                draft -> NoteEdits.quantise(draft, grid.apply(draft)),
                draft -> NoteEdits.quantiseEnds(draft, grid.apply(draft)),
                draft -> NoteEdits.split(draft, time),
                NoteEdits::join,
                draft -> NoteEdits.paste(draft, draft.selection().notes(), time),
                draft -> NoteEdits.duplicate(draft, grid.apply(draft)),
                draft -> Redecoding.whole(draft, settings, evidence),
                draft -> Redecoding.passage(draft, where, settings, evidence)));
    bars.forEach(change -> all.add(draft -> draft.withRest(change)));
    return all.get(random.nextInt(all.size()));
  }
}
