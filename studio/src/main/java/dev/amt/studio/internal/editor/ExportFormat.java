package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.io.NoteFormat;
import dev.amt.io.PlayedMusic;
import dev.amt.io.ProgressStages;
import dev.amt.io.SafeOutput;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.synth.Mix;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The files that the window can write. */
enum ExportFormat {
  MIDI("MIDI", "", "mid midi"),
  MUSIC_XML("MusicXML", "", "musicxml xml"),
  SYNTH("WAV of the notes", "-notes", "wav"),
  CHECK("WAV beside the source", "-check", "wav");

  private final String title;
  private final String suffix;
  private final String extensions;

  ExportFormat(String title, String suffix, String extensions) {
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
  void write(DecodedNotes decoded, Synth synth, Path target, DoubleConsumer progress)
      throws IOException {
    Path recording = decoded.recording().file();
    SafeOutput.check(target, recording);
    switch (this) {
      case MIDI ->
          SafeOutput.write(
              target,
              out ->
                  NoteFormat.MID.write(
                      FileNames.name(recording), decoded.asPlayed(), decoded.midiSettings(), out));
      case MUSIC_XML -> {
        Score score =
            Score.of(
                PlayedMusic.of(decoded.asPlayed(), decoded.midiSettings()).arrangement(),
                ScoreSettings.defaults().withTitle(FileNames.stem(recording)));
        SafeOutput.write(target, score::writeMusicXml);
      }
      case SYNTH, CHECK -> {
        ProgressStages stages = new ProgressStages(progress);
        try (Resynthesis sound = decoded.render(synth, stages.next(0.9))) {
          SafeOutput.write(
              target,
              out -> sound.writeWav(this == SYNTH ? Mix.SYNTH : Mix.BOTH, out, stages.next(0.1)));
        }
      }
    }
  }
}
