package dev.amt.app.studio;

import dev.amt.app.check.Mix;
import dev.amt.app.check.Mixdown;
import dev.amt.app.check.Resynthesis;
import dev.amt.app.check.Stages;
import dev.amt.app.files.FileNames;
import dev.amt.app.files.SafeOutput;
import dev.amt.plugin.Sequences;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.synth.Synth;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.sound.midi.MidiSystem;

/** The files that the window can write. */
enum Export {
  MIDI("MIDI", "", "mid midi"),
  MUSIC_XML("MusicXML", "", "musicxml xml"),
  SYNTH("WAV of the notes", "-notes", "wav"),
  CHECK("WAV beside the source", "-check", "wav");

  private final String title;
  private final String suffix;
  private final String extensions;

  Export(String title, String suffix, String extensions) {
    this.title = title;
    this.suffix = suffix;
    this.extensions = extensions;
  }

  String title() {
    return title;
  }

  /** The usual one comes first. */
  List<String> extensions() {
    return List.of(extensions.split(" ", -1));
  }

  Path suggestion(Path recording) {
    return recording.resolveSibling(FileNames.stem(recording) + suffix + "." + extensions().get(0));
  }

  /** Adds the extension to a name that was typed without it. */
  Path complete(Path typed) {
    return extensions().contains(FileNames.extension(typed))
        ? typed
        : typed.resolveSibling(FileNames.name(typed) + "." + extensions().get(0));
  }

  /** Writes the file whole or not at all, and never over the recording. */
  void write(Take take, Synth synth, Path target, DoubleConsumer progress) {
    Path recording = take.recording().file();
    SafeOutput.check(target, recording);
    switch (this) {
      case MIDI ->
          SafeOutput.write(
              target,
              out -> MidiSystem.write(Sequences.of(take.asPlayed(), take.settings()), 0, out));
      case MUSIC_XML -> {
        Score score =
            Score.of(
                take.notes().notes(),
                ScoreSettings.defaults().withTitle(FileNames.stem(recording)));
        SafeOutput.write(target, score::writeMusicXml);
      }
      case SYNTH, CHECK -> {
        Stages stages = new Stages(progress);
        try (Resynthesis sound = take.render(synth, stages.next(0.9))) {
          new Mixdown(
                  take.recording().tape(),
                  sound,
                  this == SYNTH ? Mix.SYNTH : Mix.BOTH,
                  stages.next(0.1))
              .save(target);
        }
      }
    }
  }
}
