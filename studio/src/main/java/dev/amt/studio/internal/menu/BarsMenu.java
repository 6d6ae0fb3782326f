package dev.amt.studio.internal.menu;

import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.TimelineGuesses;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.Dialogs;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The commands on beats, bars, key and chords. */
final class BarsMenu extends ProjectMenu {
  BarsMenu(Supplier<Optional<OpenProject>> project) {
    super("Bars", project);
    onBeat(
        "D",
        "Mark downbeat",
        BarEdits::markDownbeat,
        "The bars are counted from this beat already");
    onBeat(
        "B",
        "Move beat to the playhead",
        (old, at) -> BarEdits.moveBeat(old, at, playhead()),
        "The nearest beat cannot come closer to the playhead");
    onBars(
        "shift B",
        "Add beat",
        old -> BarEdits.addBeat(old, playhead()),
        "There is a beat at the playhead already");
    onBeat("menu B", "Remove beat", BarEdits::removeBeat, "The last two beats must stay");
    addSeparator();
    onBars(
        "menu shift DOWN",
        "Halve the tempo",
        old -> BarEdits.stretchBeats(old, 2),
        "There are too few beats to halve the tempo");
    onBars(
        "menu shift UP",
        "Double the tempo",
        old -> BarEdits.stretchBeats(old, 0.5),
        "The tempo cannot be doubled: it needs two beats, and ends at 600 BPM");
    command("M", "Time signature…", this::askForTimeSignature).inPopup();
    command("K", "Key…", this::askForKey).inPopup();
    command("C", "Chord…", () -> open().view().roll().typeChord(playhead())).inPopup();

    addSeparator();
    command("menu shift B", "Find the bars again", () -> open().decoding().findBars()).inPopup();
    command(
            "menu shift C",
            "Find the chords again",
            () -> open().decoding().find("Find chords", TimelineGuesses::chordsAgain))
        .inPopup();
  }

  private Command onBars(String keys, String name, UnaryOperator<Timeline> change, String whyNot) {
    return command(keys, name, () -> editTimeline(name, change, whyNot)).inPopup();
  }

  /** Acts on the beat that is nearest to the playhead. */
  private void onBeat(
      String keys, String name, BiFunction<Timeline, Integer, Timeline> change, String whyNot) {
    onBars(
            keys,
            name,
            old -> change.apply(old, BarEdits.nearest(document().beats(), playhead())),
            whyNot)
        .when(
            () -> !document().beats().isEmpty(),
            because("There are no beats yet: add some, or find the bars again"));
  }

  private void askForTimeSignature() {
    TimeSignature now = document().bars().timeSignature();
    ask(
        "Time signature",
        "Such as 3/4 or 6/8",
        now,
        (old, text) -> BarEdits.setTimeSignature(old, TimeSignature.parse(text)));
  }

  private void askForKey() {
    Key now = document().timeline().key().orElse(Key.parse("C"));
    ask("Key", "Such as Eb, F#m or A minor", now, (old, text) -> old.withKey(Key.parse(text)));
  }

  private void ask(
      String name, String hint, Object now, BiFunction<Timeline, String, Timeline> set) {
    Consumer<String> take = text -> workspace().editTimeline(name, old -> set.apply(old, text));
    Dialogs.prompt(open().view(), name, hint, now.toString(), take);
  }
}
