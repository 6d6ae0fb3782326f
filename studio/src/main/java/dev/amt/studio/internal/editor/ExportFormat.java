package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.io.NoteFormat;
import dev.amt.io.ScoreFormat;
import dev.amt.io.project.ProjectFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files that the editor can export. */
enum ExportFormat {
  MIDI("MIDI", "", "mid midi", NoteFormat.MID, null),
  MIDI_IN_BARS("MIDI on the bars", "-bars", "mid midi", null, ScoreFormat.MID),
  MUSIC_XML("MusicXML", "", "musicxml xml", null, ScoreFormat.MUSICXML),
  PDF("PDF", "", "pdf", null, ScoreFormat.PDF),
  CSV("CSV", "", "csv", NoteFormat.CSV, null),
  TEXT("Text", "", "txt", NoteFormat.TEXT, null),
  JSON("JSON of the notes", "", "json", NoteFormat.JSON, null),
  SCORE_JSON("JSON of the score", "-score", "json", null, ScoreFormat.JSON),
  PROJECT("Project", "-copy", ProjectFile.EXTENSION, null, null),
  SYNTH("WAV of the notes", "-notes", "wav", null, null),
  CHECK("WAV beside the source", "-check", "wav", null, null);

  private final String title;
  private final String suffix;
  private final String extensions;
  private final @Nullable NoteFormat notes;
  private final @Nullable ScoreFormat score;

  ExportFormat(
      String title,
      String suffix,
      String extensions,
      @Nullable NoteFormat notes,
      @Nullable ScoreFormat score) {
    this.title = title;
    this.suffix = suffix;
    this.extensions = extensions;
    this.notes = notes;
    this.score = score;
  }

  Optional<NoteFormat> notes() {
    return Optional.ofNullable(notes);
  }

  Optional<ScoreFormat> score() {
    return Optional.ofNullable(score);
  }

  /** The usual one comes first. */
  List<String> extensions() {
    return List.of(extensions.split(" ", -1));
  }

  /** A name for the export of a file, with a word for what is exported of it. */
  String suggestion(Path namesake, String word) {
    return FileNames.stem(namesake)
        + (word.isEmpty() ? suffix : "-" + word)
        + "."
        + extensions().get(0);
  }

  /** Adds the extension to a name that was typed without it. */
  Path complete(Path typed) {
    return extensions().contains(FileNames.extension(typed))
        ? typed
        : typed.resolveSibling(FileNames.name(typed) + "." + extensions().get(0));
  }

  @Override
  public String toString() {
    return title;
  }
}
