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
  private static final double SPEED_STEP = 0.05;
  private static final int VOLUME_STEP = 10;

  PlayMenu(Supplier<Optional<OpenProject>> project) {
    super("Play", project);
    BooleanSupplier selected = () -> selection().span().isPresent();
    Runnable unselected = because("Select a note or a passage first");
    command("SPACE", "Play or pause", () -> workspace().player().togglePlay());
    command("P", "Play the selection's surroundings", this::playAround).when(selected, unselected);
    command("HOME", "Go to the start", this::rewind);
    addSeparator();
    command("L", "Loop the selection", this::loopSelection).when(selected, unselected).inPopup();
    BooleanSupplier loops = () -> navigation().loop().isPresent();
    tick("shift L", "Loop", loops, () -> navigation().setLooping(!loops.getAsBoolean()));
    BooleanSupplier slow = () -> transport().speed() < 1;
    tick("H", "Half speed", slow, () -> transport().setSpeed(slow.getAsBoolean() ? 1 : 0.5));
    command("OPEN_BRACKET", "Slower", () -> stepSpeed(-1))
        .when(() -> transport().speed() > Transport.SLOWEST, because("Half speed is the slowest"));
    command("CLOSE_BRACKET", "Faster", () -> stepSpeed(1))
        .when(slow, because("It plays at full speed"));
    tick("shift C", "Count in", () -> transport().countsIn(), () -> transport().toggleCountIn());
    tick(
        "shift M", "Metronome", () -> transport().isClicking(), () -> transport().toggleClicking());
    addSeparator();
    BooleanSupplier recorded = () -> workspace().player().hasRecording();
    Runnable unrecorded = because("There is no recording, so only the notes play");
    command("9", "Fade to the recording", () -> fade(-FADE_STEP)).when(recorded, unrecorded);
    command("0", "Fade to the notes", () -> fade(FADE_STEP)).when(recorded, unrecorded);
    command("alt UP", "Turn the track up", () -> stepVolume(1));
    command("alt DOWN", "Turn the track down", () -> stepVolume(-1));
    tracks("Mute", "alt ", "", id -> transport().isMuted(id), id -> transport().toggleMute(id));
    tracks("Solo", "shift ", "", id -> transport().isSoloed(id), id -> workspace().toggleSolo(id));
  }

  private Transport transport() {
    return workspace().player().transport();
  }

  private void stepSpeed(int step) {
    transport().setSpeed(transport().speed() + step * SPEED_STEP);
  }

  private void stepVolume(int step) {
    int old = document().track(workspace().track()).volume();
    int volume = Math.max(0, Math.min(127, old + step * VOLUME_STEP));
    if (volume == old) {
      open().refuse("The track's fader is at its end");
    } else {
      workspace().setVolume(workspace().track(), volume);
    }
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
