package dev.amt.app.evaluate;

import dev.amt.app.batch.Folders;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.project.ProjectFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recordings whose notes are known. */
record Corpus(List<Recording> recordings, List<Path> unlabelled) {
  /** The folder is the recording's own, relative to the corpus. */
  record Recording(String folder, Path audio, GroundTruth truth) {}

  /** As in {@code 060_violin_forte}: a key of the piano, then perhaps the instrument. */
  private static final Pattern SINGLE_NOTE =
      Pattern.compile("(02[1-9]|0[3-9][0-9]|10[0-8])(?:_([^_]*).*)?");

  static Corpus read(Path root, Consumer<FileException> problems) {
    if (!Files.isDirectory(root)) {
      throw new FileException(root, Files.exists(root) ? "it is not a folder" : "no such folder");
    }
    List<Recording> recordings = new ArrayList<>();
    List<Path> unlabelled = new ArrayList<>();
    for (Path audio : Folders.search(root, FileNames.AUDIO, problems)) {
      Path inside = root.relativize(audio).getParent();
      String folder =
          inside == null ? FileNames.name(root.toAbsolutePath().normalize()) : inside.toString();
      try {
        truth(audio)
            .ifPresentOrElse(
                truth -> recordings.add(new Recording(folder, audio, truth)),
                () -> unlabelled.add(audio));
      } catch (FileException e) {
        problems.accept(e);
      }
    }
    return new Corpus(recordings, unlabelled);
  }

  /** The recordings and their references. */
  Path[] files() {
    List<Path> files = new ArrayList<>(unlabelled);
    for (Recording recording : recordings) {
      files.add(recording.audio());
      if (recording.truth() instanceof GroundTruth.InFile piece) {
        files.add(piece.file());
      }
    }
    return files.toArray(Path[]::new);
  }

  /**
   * MIDI, CSV, JSON and projects come last, since {@code amt transcribe} may have left its own
   * beside the audio.
   */
  private static Optional<GroundTruth> truth(Path audio) {
    return piece(audio, "tsv")
        .or(() -> singleNote(audio))
        .or(() -> piece(audio, "mid"))
        .or(() -> piece(audio, "midi"))
        .or(() -> piece(audio, "csv"))
        .or(() -> piece(audio, ProjectFile.EXTENSION))
        .or(() -> beside(audio, "json").flatMap(LabelledSong::read));
  }

  private static Optional<GroundTruth> piece(Path audio, String extension) {
    return beside(audio, extension).map(GroundTruth.Piece::read);
  }

  private static Optional<Path> beside(Path audio, String extension) {
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> audio.resolveSibling(FileNames.stem(audio) + "." + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Optional<GroundTruth> singleNote(Path audio) {
    Matcher name = SINGLE_NOTE.matcher(FileNames.stem(audio));
    return name.matches()
        ? Optional.of(
            new GroundTruth.SingleNote(
                Integer.parseInt(name.group(1)),
                Optional.ofNullable(name.group(2)).flatMap(InstrumentNames::family)))
        : Optional.empty();
  }
}
