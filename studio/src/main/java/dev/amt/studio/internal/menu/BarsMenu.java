package dev.amt.studio.internal.menu;

import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.Dialogs;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The commands on beats, bars, key and chords. */
final class BarsMenu extends ProjectMenu {
  private static final long serialVersionUID = 1L;

  BarsMenu(Supplier<Optional<OpenProject>> project) {
    super("Bars", project);
    onBeat("D", "Mark downbeat", BarEdits::markDownbeat);
    onBeat("B", "Move beat to the playhead", (old, at) -> BarEdits.moveBeat(old, at, playhead()));
    onBars("shift B", "Add beat", old -> BarEdits.addBeat(old, playhead()));
    onBeat("menu B", "Remove beat", BarEdits::removeBeat);
    addSeparator();
    onBars("menu shift DOWN", "Halve the tempo", old -> BarEdits.stretchBeats(old, 2));
    onBars("menu shift UP", "Double the tempo", old -> BarEdits.stretchBeats(old, 0.5));
    typed(
        "M",
        "Time signature",
        "3/4 or 6/8",
        Timeline::timeSignature,
        (old, text) -> BarEdits.setTimeSignature(old, TimeSignature.parse(text)));
    typed(
        "K",
        "Key",
        "Eb, F#m or A minor",
        Timeline::key,
        (old, text) -> old.withKey(Key.parse(text)));
    command("C", "Chord…", () -> open().view().roll().typeChord(playhead()))
        .when(() -> open().view().roll().isShowing())
        .inPopup();
    addSeparator();
    command("menu shift B", "Find the bars again", () -> open().decoding().findBars()).inPopup();
    command("menu shift C", "Find the chords again", () -> open().decoding().findChords())
        .inPopup();
  }

  private Command onBars(String keys, String name, UnaryOperator<Timeline> change) {
    return command(keys, name, () -> workspace().editTimeline(name, change)).inPopup();
  }

  /** Acts on the beat that is nearest to the playhead. */
  private void onBeat(String keys, String name, BiFunction<Timeline, Integer, Timeline> change) {
    onBars(keys, name, old -> change.apply(old, BarEdits.nearest(document().beats(), playhead())))
        .when(() -> !document().beats().isEmpty());
  }

  /** Asks for a value, starting from the one that it has now. */
  private void typed(
      String keys,
      String name,
      String examples,
      Function<Timeline, Optional<?>> now,
      BiFunction<Timeline, String, Timeline> change) {
    Supplier<String> first =
        () -> now.apply(document().timeline()).map(Object::toString).orElse("");
    Consumer<String> take = text -> workspace().editTimeline(name, old -> change.apply(old, text));
    command(
            keys,
            name + "…",
            () -> Dialogs.prompt(open().view(), name, "Such as " + examples, first.get(), take))
        .inPopup();
  }
}
