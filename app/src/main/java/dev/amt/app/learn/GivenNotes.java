package dev.amt.app.learn;

import dev.amt.app.cli.UserError;
import dev.amt.engine.Note;
import dev.amt.engine.profile.Lesson;
import dev.amt.engine.profile.ProfileLearner;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.NoteFiles;
import dev.amt.io.TextFiles;
import dev.amt.io.project.ProjectFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a recording is said to hold: notes with times, or else keys in the order played. */
record GivenNotes(Optional<Path> file, List<Note> timed, List<Integer> inOrder) {
  /** A longer file is a table, if anything. */
  private static final int MOST_BYTES_OF_NAMES = 1 << 20;

  /** Takes the words of a command line: the name of one file, or names of notes. */
  static GivenNotes of(List<String> words) {
    String first = words.get(0);
    if (words.size() == 1
        && (new File(first).exists() || first.matches(".*[^.]\\.\\p{Alpha}{2,}"))) {
      return read(Path.of(first));
    }
    return new GivenNotes(Optional.empty(), List.of(), NoteNames.parse(String.join(" ", words)));
  }

  /** Learns from the excerpt of the recording that the learner has heard. */
  Lesson teach(ProfileLearner learner, Excerpt excerpt) {
    return timed.isEmpty()
        ? learner.learnInOrder(inOrder)
        : learner.learn(
            timed.stream()
                .filter(note -> note.onsetSeconds() >= excerpt.startSeconds())
                .map(excerpt::relative)
                .toList());
  }

  private static GivenNotes read(Path file) {
    if (NoteFiles.isMidi(file) || ProjectFile.isProject(file)) {
      return timed(file);
    }
    if (FileNames.AUDIO.contains(FileNames.extension(file))) {
      throw new FileException(file, "not a MIDI file or a list of notes");
    }
    if (file.toFile().length() > MOST_BYTES_OF_NAMES) {
      return timed(file);
    }
    String text = TextFiles.read(file);
    try {
      return new GivenNotes(Optional.of(file), List.of(), NoteNames.parse(text));
    } catch (IllegalArgumentException e) {
      boolean table = List.of("csv", "tsv").contains(FileNames.extension(file));
      if (table && text.lines().anyMatch(line -> line.matches("\\W*\\d.*[,;\\t].*[,;\\t].*"))) {
        return timed(file);
      }
      throw new UserError(file + ": " + e.getMessage(), e);
    }
  }

  private static GivenNotes timed(Path file) {
    List<Note> notes = NoteFiles.read(file);
    if (notes.isEmpty()) {
      throw new FileException(file, "it holds no pitched notes");
    }
    return new GivenNotes(Optional.of(file), notes, List.of());
  }
}
