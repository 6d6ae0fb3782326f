package dev.amt.studio.internal.roll;

import dev.amt.engine.ChordChange;
import dev.amt.engine.TempoMap;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.TimeSearch;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import javax.swing.KeyStroke;

/** The field in which a chord is retyped. */
final class ChordField extends LaneField {
  private double seconds;

  ChordField(Workspace workspace, Supplier<RollLayout> layout, Consumer<Throwable> onFailure) {
    super(
        "Chord",
        "C, F#m7, Bbmaj7/D or N.C.; nothing for no change. Tab goes to the next beat, and Space to the next bar",
        workspace,
        layout,
        onFailure);
    on(KeyStroke.getKeyStroke("TAB"), () -> stepOn(beat -> beat + 1));
    on(KeyStroke.getKeyStroke("shift TAB"), () -> stepOn(beat -> beat - 1));
    on(
        KeyStroke.getKeyStroke(' '),
        () -> stepOn(beat -> workspace.document().bars().barAt(beat + 0.1).endBeat()));
  }

  /** Takes what was typed, and opens on another beat. */
  private void stepOn(DoubleUnaryOperator step) {
    if (tryTaking(getText())) {
      TempoMap map = workspace.document().bars();
      openAt(
          Math.max(
              0,
              Math.min(
                  workspace.navigation().end(),
                  map.secondsAt(step.applyAsDouble(map.beatAt(seconds))))));
    }
  }

  /** Opens on the last beat or chord up to a time: a chord may have lost its beat. */
  void open(double near) {
    Document document = workspace.document();
    double reach = near + layout.get().duration(RollGestures.DRAG_PIXELS);
    double beat = document.bars().secondsAt(Math.floor(document.bars().beatAt(reach)));
    Optional<ChordChange> chord =
        TimeSearch.last(document.timeline().chords(), ChordChange::seconds, reach);
    openAt(Math.max(beat, chord.map(ChordChange::seconds).orElse(0.0)));
  }

  private void openAt(double time) {
    seconds = time;
    openAt(
        Lane.CHORDS,
        seconds,
        96,
        BarEdits.chordAt(workspace.document().timeline(), seconds)
            .map(change -> change.chord().toString())
            .orElse(""));
  }

  @Override
  void take(String text) {
    workspace.editTimeline("Chord", timeline -> BarEdits.setChord(timeline, seconds, text));
  }
}
