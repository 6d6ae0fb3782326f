package dev.amt.studio.internal.menu;

import dev.amt.engine.Section;
import dev.amt.studio.internal.document.Carrying;
import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TimelineGuesses;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.session.OpenProject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands on the section at the playhead. */
final class SectionsMenu extends ProjectMenu {
  SectionsMenu(Supplier<Optional<OpenProject>> project) {
    super("Sections", project);
    onSection("O", "Loop the section", this::loop).inPopup();
    onSection("U", "Select the section", () -> workspace().selectSection(index()));
    onSection("shift CLOSE_BRACKET", "Next section", () -> step(1));
    onSection("shift OPEN_BRACKET", "Previous section", () -> step(-1));
    addSeparator();
    onSection("R", "Carry to the repeats", () -> carry(same -> same)).inPopup();
    onSection(
            "menu shift R",
            "Carry only the chords to the repeats",
            () -> carry(Carrying::chordsAlone))
        .inPopup();
    addSeparator();
    onSection("E", "Rename…", () -> open().view().roll().renameSection(index(), false)).inPopup();
    onSection(
            "shift E",
            "Rename with its repeats…",
            () -> open().view().roll().renameSection(index(), true))
        .inPopup();
    command("I", "Start a section here", this::start).inPopup();
    onSection("menu I", "Move the nearest start here", this::move).inPopup();
    onSection(
            "shift I",
            "Join to the section before",
            () -> editTimeline("Join sections", old -> SectionEdits.remove(old, index()), ""))
        .when(() -> index() > 0, because("This is the first section"))
        .inPopup();
    addSeparator();
    command(
            "menu shift F",
            "Find the sections again",
            () -> open().decoding().find("Find sections", TimelineGuesses::sectionsAgain))
        .inPopup();
  }

  private Command onSection(String keys, String name, Runnable action) {
    return command(keys, name, action)
        .when(
            () -> index() >= 0, because("There are no sections yet: I starts one at the playhead"));
  }

  private int index() {
    return SectionEdits.at(document().timeline(), playhead());
  }

  private void loop() {
    int index = index();
    workspace().selectSection(index);
    navigation().loop(SectionEdits.span(document(), index));
    navigation().goTo(playhead());
  }

  /** Back goes to the start of this section first, unless the playhead is all but there. */
  private void step(int step) {
    List<Section> all = document().timeline().sections();
    int next = step < 0 && playhead() > all.get(index()).seconds() + 1 ? index() : index() + step;
    if (next < 0 || next == all.size()) {
      open().refuse("There is no further section");
    } else {
      history().select(Selection.NONE);
      navigation().goTo(all.get(next).seconds());
    }
  }

  private void start() {
    double line = SectionEdits.barLine(document().timeline(), playhead());
    if (workspace().editTimeline("Start a section", old -> SectionEdits.start(old, line))) {
      open().view().roll().renameSection(SectionEdits.at(document().timeline(), line), false);
    } else {
      open().refuse("A section starts on the nearest bar line already");
    }
  }

  private void move() {
    boolean next =
        playhead() > SectionEdits.span(document(), index()).middle()
            && index() + 1 < document().timeline().sections().size();
    editTimeline(
        "Move section",
        old -> SectionEdits.move(old, index() + (next ? 1 : 0), playhead()),
        "A section starts on the nearest bar line already");
  }

  /** The passage that was dragged, or else the section of the selected notes or of the playhead. */
  private void carry(UnaryOperator<Carrying> choice) {
    int index =
        SectionEdits.at(
            document().timeline(), selection().extent().map(TimeSpan::middle).orElse(playhead()));
    Carrying carrying =
        choice.apply(
            Carrying.of(
                document(),
                selection().passage().orElse(SectionEdits.span(document(), index)),
                workspace().track()));
    String label = Labels.printable(carrying.label());
    if (carrying.shifts().isEmpty()) {
      open()
          .refuse(
              "No other section called “"
                  + label
                  + "” has these bars. Rename its repeats, so that they have one name");
    } else if (history().apply("Carry to the repeats", carrying::apply)) {
      String what =
          Stream.concat(
                  carrying.tracks().stream()
                      .sorted(TrackId.IN_ORDER)
                      .map(id -> document().track(id).name()),
                  Stream.of("the chords"))
              .collect(Collectors.joining(", "));
      open()
          .say(
              "Carried to "
                  + Labels.count(carrying.shifts().size(), "repeat")
                  + " of “"
                  + label
                  + "”: "
                  + what);
    } else {
      open().refuse("The repeats are the same already");
    }
  }
}
