package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Style;
import java.util.Optional;
import java.util.function.Supplier;

/** Playing, looping, fading, muting and soloing. */
final class PlayMenu extends ProjectCommands {
  private static final double FADE_STEP = 0.25;

  PlayMenu(Supplier<Optional<OpenProject>> project) {
    super(project);
  }

  CommandMenu build() {
    CommandMenu mute = new CommandMenu("Mute");
    CommandMenu solo = new CommandMenu("Solo");
    forEachPart(
        (part, digit) -> {
          mute.add(
              "alt " + digit,
              command(Style.word(part), () -> transport().toggleMute(part))
                  .tickedIf(() -> transport().isMuted(part)));
          solo.add(
              "shift " + digit,
              command(Style.word(part), () -> workspace().toggleSolo(part))
                  .tickedIf(() -> transport().isSoloed(part)));
        });
    return new CommandMenu("Play")
        .add("SPACE", command("Play or pause", () -> workspace().player().togglePlay()))
        .add(
            "P",
            command("Play the selection's surroundings", this::playAround)
                .when(() -> selection().span().isPresent()))
        .add("HOME", command("Go to the start", this::rewind))
        .line()
        .add(
            "L",
            command("Loop the selection", this::loopSelection)
                .when(() -> selection().span().isPresent()))
        .add(
            "shift L",
            command("Loop", () -> navigation().setLooping(navigation().loop().isEmpty()))
                .tickedIf(() -> navigation().loop().isPresent()))
        .add(
            "H",
            command("Half speed", () -> transport().setSpeed(transport().speed() < 1 ? 1 : 0.5))
                .tickedIf(() -> transport().speed() < 1))
        .add(
            "shift M",
            command("Metronome", () -> transport().toggleClicking())
                .tickedIf(() -> transport().isClicking()))
        .line()
        .add(
            "9",
            command(
                "Fade to the recording",
                () -> transport().setBlend(transport().blend() - FADE_STEP)))
        .add(
            "0",
            command(
                "Fade to the notes", () -> transport().setBlend(transport().blend() + FADE_STEP)))
        .sub(mute)
        .sub(solo);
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
    navigation()
        .loop(selection().passage().orElse(span.widened(Math.max(0, (1.5 - span.length()) / 2))));
  }
}
