package dev.amt.io;

import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.io.internal.notes.NoteJson;
import dev.amt.io.internal.notes.NoteTextWriter;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.score.Lyrics;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that hold notes at their times in the audio. Later releases may add some. */
public enum NoteFormat {
  /** A standard MIDI file with each part on its channel; see {@link MidiFileWriter#write}. */
  MID("mid"),
  /** A table with a note a line. */
  CSV("csv"),
  /** All that was found, bends included. */
  JSON("json"),
  /** A line for each moment at which keys move. */
  TEXT("txt"),
  /** What the editor opens and saves; see {@link ProjectFile}. */
  PROJECT(ProjectFile.EXTENSION);

  private final String extension;

  NoteFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format with this name or extension, in any case. */
  public static Optional<NoteFormat> named(String name) {
    return Optional.ofNullable(
        switch (name.strip().toLowerCase(Locale.ROOT)) {
          case "mid", "midi" -> MID;
          case "csv" -> CSV;
          case "json" -> JSON;
          case "text", "txt" -> TEXT;
          case "project", ProjectFile.EXTENSION -> PROJECT;
          default -> null;
        });
  }

  /** Returns the usual extension, without the dot. */
  public String extension() {
    return extension;
  }

  /** Names what a file of this format does not keep of a performance, such as "the pedal". */
  public List<String> leftOut(Performance played, Settings settings) {
    List<String> lost = new ArrayList<>();
    if (this == CSV || this == TEXT) {
      if (played.notes().stream().anyMatch(note -> !note.bends().isEmpty())) {
        lost.add("the bends");
      }
      if (Lyrics.areIn(played)) {
        lost.add("the lyrics");
      }
      if (!played.pedal().isEmpty()) {
        lost.add("the pedal");
      }
      if (!played.expression().isEmpty()) {
        lost.add("the expression");
      }
    }
    if (this == MID && MidiEncoder.mergesTracks(settings)) {
      if (played.tracks().stream().anyMatch(track -> Part.PITCHED.contains(track.role()))) {
        lost.add("the parts, since MPE or a chosen channel is for one instrument");
      }
      if (!played.drums().isEmpty()) {
        lost.add("the drums");
      }
    }
    return lost;
  }

  /**
   * Writes a performance, and leaves the stream open.
   *
   * @param source the recording's name, for the formats that keep it
   * @param settings those that found the notes; they also pick the MIDI channel and controllers
   */
  public void write(String source, Performance played, Settings settings, OutputStream out)
      throws IOException {
    switch (this) {
      case MID -> MidiFileWriter.write(played, settings, out);
      case CSV -> NoteTextWriter.writeCsv(played, out);
      case JSON -> NoteJson.write(source, played, settings, out);
      case TEXT -> NoteTextWriter.writeListing(played, out);
      case PROJECT -> {
        Optional<RecordingLink> beside =
            Optional.of(source)
                .filter(name -> !name.isEmpty())
                .map(name -> new RecordingLink(Path.of(name), 0, Optional.empty()));
        ProjectFile.write(
            Project.of(played, settings).withRecording(beside), Optional.empty(), out);
      }
    }
  }
}
