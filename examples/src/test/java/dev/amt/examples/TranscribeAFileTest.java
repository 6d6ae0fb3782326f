package dev.amt.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.io.NoteFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranscribeAFileTest {
  @Test
  void findsTheNotesOfTheDemo(@TempDir Path folder) {
    Path midi = folder.resolve("demo.mid");
    TranscribeAFile.main(new String[] {"../demo/demo.flac", midi.toString()});
    List<Note> found = NoteFiles.read(midi);
    List<Note> played = NoteFiles.read(Path.of("../demo/demo.tsv"));
    long hits =
        played.stream()
            .filter(
                note ->
                    found.stream()
                        .anyMatch(
                            other ->
                                other.pitch() == note.pitch()
                                    && Math.abs(other.onsetSeconds() - note.onsetSeconds()) < 0.05))
            .count();
    assertTrue(hits > 0.75 * Math.max(played.size(), found.size()), hits + " of " + found.size());
  }
}
