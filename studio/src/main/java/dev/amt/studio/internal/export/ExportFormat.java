package dev.amt.studio.internal.export;

import dev.amt.io.FileNames;
import dev.amt.io.NoteFormat;
import dev.amt.io.ScoreFormat;
import dev.amt.io.project.ProjectFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** The files that the editor can export. */
public enum ExportFormat {
  MIDI("MIDI", "", "mid midi", NoteFormat.MID, null),

  MUSIC_XML("MusicXML", "", "musicxml xml", null, ScoreFormat.MUSICXML),
  PDF("PDF", "", "pdf", null, ScoreFormat.PDF),
  CHORD_PRO("ChordPro", "", "cho chordpro chopro", null, ScoreFormat.CHORDPRO),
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
  final @Nullable NoteFormat notes;
  final @Nullable ScoreFormat score;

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

  /** The usual one comes first. */
  List<String> extensions() {
    return List.of(extensions.split(" ", -1));
  }

  /** Makes a chooser show such files, and suggest a name with a word for what is exported. */
  void suggest(JFileChooser chooser, Path namesake, String word) {
    chooser.resetChoosableFileFilters();
    chooser.setFileFilter(new FileNameExtensionFilter(title, extensions.split(" ", -1)));
    String name = FileNames.stem(namesake) + (word.isEmpty() ? suffix : "-" + word);
    // A MIDI file that was opened is not offered to be replaced.
    name += FileNames.name(namesake).equals(name + "." + extensions().get(0)) ? "-edited" : "";
    chooser.setSelectedFile(
        new File(chooser.getCurrentDirectory(), name + "." + extensions().get(0)));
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
