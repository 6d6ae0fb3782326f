package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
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
    Redecoding.Source source = Songs.source(Songs.band(seed, SECONDS));
    Performance heard = source.decode(Settings.defaults(), TimeSpan.ALL);
    List<Section> form =
        List.of(
            new Section("A", 0), new Section("A", 4), new Section("B", 8), new Section("A", 10));
    Project first =
        Project.of(heard.withTimeline(heard.timeline().withSections(form)), Settings.defaults());
    EditHistory history = new EditHistory(Document.of(first));
    for (int step = 0; step < 40; step++) {
      select(history, random);
      switch (random.nextInt(10)) {
        case 0 -> history.undo();
        case 1 -> history.redo();
        case 2 -> {
          history.drag(command(random, source));
          history.drag(command(random, source));
          history.drop("Drag");
        }
        default -> history.apply("Edit", random.nextInt(3), command(random, source));
      }
      checkTheIndex(history.state(), span(random));
    }
    Project last = history.document().toProject();
    TempoMap page = last.performance().timeline().tempoMap().orElseThrow();
    TempoMap shown = history.document().bars();
    for (int beat = 0; beat < 2 * SECONDS; beat++) {
      assertEquals(page.barAt(beat), shown.barAt(beat));
    }

    Path file = Files.createTempFile("edits", ".amt");
    try {
      ProjectFile.write(last, file);
      assertEquals(last, Document.of(ProjectFile.read(file)).toProject());
      assertEquals(last.playable(), ProjectFile.read(file).playable());
      assertTrue(last.hasEdits() && !first.hasEdits());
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
    Redecoding.Source source = Songs.source(Songs.band(seed, SECONDS));
    Settings settings = Settings.defaults();
    EditHistory history =
        new EditHistory(Document.of(Project.of(source.decode(settings, TimeSpan.ALL), settings)));
    for (int step = 0; step < 12; step++) {
      select(history, random);
      history.apply("Edit", command(random, source));
    }
    Document before = history.document();

    EditState more = Redecoding.whole(history.state(), settings.withSensitivity(1), source);
    Document after =
        Redecoding.passage(
                more,
                new TrackSpan(span(random), Optional.empty()),
                settings.withSensitivity(0),
                source)
            .document();
    assertEquals(edited(before), edited(after));
    assertEquals(before.beats(), after.beats());
    assertEquals(before.timeline().chords(), after.timeline().chords());
    assertEquals(
        before.track(Songs.BASS).header().program(), after.track(Songs.BASS).header().program());
    for (EditorNote gone : before.erased().all()) {
      assertTrue(
          more.document().notes().all().stream()
              .noneMatch(
                  note ->
                      !note.edited()
                          && note.isOn(gone.track())
                          && note.pitch() == gone.pitch()
                          && note.onset() == gone.onset()
                          && !before.notes().all().contains(note)),
          gone + " came back");
    }
  }

  private static List<EditorNote> edited(Document document) {
    return document.notes().all().stream().filter(EditorNote::edited).toList();
  }

  private static void checkTheIndex(EditState state, TimeSpan span) {
    NoteIndex index = state.document().notes();
    List<EditorNote> all = index.all();
    for (Part part : Part.BAND) {
      assertEquals(
          all.stream().filter(note -> note.isOn(TrackId.of(part))).count(),
          index.count(TrackId.of(part)));
    }
    assertEquals(all.stream().mapToDouble(EditorNote::offset).max().orElse(0), index.end());
    assertEquals(
        all.stream()
            .filter(note -> note.onset() <= span.to() && note.offset() >= span.from())
            .toList(),
        index.during(span));
    assertEquals(
        state.selection().notes().size(), all.stream().filter(state.selection()::contains).count());
    assertEquals(all.stream().sorted(EditorNote.BY_ONSET).toList(), all);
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

  private static UnaryOperator<EditState> command(Random random, Redecoding.Source source) {
    double time = SECONDS * random.nextDouble();
    double shift = random.nextGaussian() * (random.nextBoolean() ? 0.1 : 6);
    int small = random.nextInt(200) - 100;
    int key = random.nextInt(128);
    TrackId part = TrackId.of(Part.BAND.get(random.nextInt(4)));
    TimeSpan span = span(random);
    Settings settings =
        Settings.defaults().withSensitivity(random.nextDouble()).withRange(key / 2, 127);
    Function<EditState, SnapGrid> grid =
        state -> new SnapGrid(state.document().bars(), 1 + key % 4);
    Function<EditState, List<FaintNote>> faint =
        state ->
            Songs.suggestions(state.document(), source, List.of())
                .faint(state.document(), part, span);
    TrackSpan where = new TrackSpan(span, Optional.of(part).filter(any -> key % 3 > 0));
    List<UnaryOperator<Timeline>> bars =
        List.of(
            old -> BarEdits.moveBeat(old, key % old.tempoMap().orElseThrow().beats().size(), time),
            old -> BarEdits.addBeat(old, time),
            old -> BarEdits.removeBeat(old, key % old.tempoMap().orElseThrow().beats().size()),
            old -> BarEdits.markDownbeat(old, key % old.tempoMap().orElseThrow().beats().size()),
            old -> BarEdits.stretchBeats(old, 2),
            old -> BarEdits.stretchBeats(old, 0.5),
            old -> BarEdits.setTimeSignature(old, new TimeSignature(1 + key % 12, 8)),
            old -> BarEdits.setChord(old, time, List.of("", "Am7/G", "Bb", "F#dim").get(key % 4)),
            old -> SectionEdits.rename(SectionEdits.start(old, time), 0, "A", true),
            old -> old.withKey(new Key(key % 15 - 7, Key.Mode.MINOR)));
    List<UnaryOperator<EditState>> all =
        new ArrayList<>(
            List.of(
                state -> NoteEdits.add(state, part, key, time, shift),
                NoteEdits::confirm,
                NoteEdits::nextDrumSound,
                state -> FaintNote.takeMissing(state, faint.apply(state)),
                state ->
                    faint.apply(state).stream()
                        .skip(key % 3)
                        .findFirst()
                        .map(one -> one.take(state))
                        .orElse(state),
                NoteEdits::delete,
                state -> NoteEdits.move(state, shift, small, small / 30),
                state -> NoteEdits.moveStarts(state, shift),
                state -> NoteEdits.moveEnds(state, shift),
                state -> NoteEdits.changeVelocity(state, velocity -> velocity + small),
                state -> NoteEdits.moveToTrack(state, part),
                state -> NoteEdits.quantize(state, grid.apply(state)),
                state -> NoteEdits.quantizeEnds(state, grid.apply(state)),
                state -> NoteEdits.split(state, time),
                Joining::join,
                Joining::joinScoops,
                NoteEdits::intoKey,
                state -> WordEdits.type(state, "la-la _ la\n"),
                WordEdits::later,
                WordEdits::earlier,
                state ->
                    state.withDocument(
                        old ->
                            old.with(new Credits("Song " + key, ""))
                                .with(old.rest().page().with("capo", "" + key % 12))),
                state ->
                    state.document().timeline().sections().isEmpty()
                        ? state
                        : Carrying.of(state.document(), span, part).apply(state),
                state -> state.with(state.document().track(part).withVolume(key)),
                state -> NoteEdits.paste(state, state.selection().notes(), time),
                NoteEdits::duplicate,
                state -> state.with(state.document().track(part).withProgram(key)),
                state -> Redecoding.whole(state, settings, source),
                state -> Redecoding.passage(state, where, settings, source)));
    bars.forEach(change -> all.add(state -> state.withTimeline(change)));
    return all.get(random.nextInt(all.size()));
  }
}
