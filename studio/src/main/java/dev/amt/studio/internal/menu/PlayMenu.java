package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.sound.Transport;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Playing, looping, fading, muting and soloing. */
final class PlayMenu extends ProjectMenu {
  private static final double FADE_STEP = 0.25;

  PlayMenu(Supplier<Optional<OpenProject>> project) {
    super("Play", project);
    BooleanSupplier selected = () -> selection().span().isPresent();
    command("SPACE", "Play or pause", () -> workspace().player().togglePlay());
    command("P", "Play the selection's surroundings", this::playAround).when(selected);
    command("HOME", "Go to the start", this::rewind);
    addSeparator();
    command("L", "Loop the selection", this::loopSelection).when(selected).inPopup();
    BooleanSupplier loops = () -> navigation().loop().isPresent();
    tick("shift L", "Loop", loops, () -> navigation().setLooping(!loops.getAsBoolean()));
    BooleanSupplier slow = () -> transport().speed() < 1;
    tick("H", "Half speed", slow, () -> transport().setSpeed(slow.getAsBoolean() ? 1 : 0.5));
    tick(
        "shift M", "Metronome", () -> transport().isClicking(), () -> transport().toggleClicking());
    addSeparator();
    command("9", "Fade to the recording", () -> fade(-FADE_STEP));
    command("0", "Fade to the notes", () -> fade(FADE_STEP));
    tracks("Mute", "alt ", "", id -> transport().isMuted(id), id -> transport().toggleMute(id));
    tracks("Solo", "shift ", "", id -> transport().isSoloed(id), id -> workspace().toggleSolo(id));
  }

  private Transport transport() {
    return workspace().player().transport();
  }

  private void fade(double step) {
    transport().setBlend(transport().blend() + step);
  }

  private void playAround() {
    navigation().audition(selection().span().orElseThrow().widened(1));
  }

  private void rewind() {
    navigation().seek(navigation().loop().map(TimeSpan::from).orElse(0.0));
    navigation().scrollTo(playhead());
  }

  /** A short note gets some of what is around it. */
  private void loopSelection() {
    TimeSpan span = selection().span().orElseThrow();
    TimeSpan roomy = span.widened(Math.max(0, (1.5 - span.length()) / 2));
    navigation().loop(selection().passage().orElse(roomy));
  }
}
