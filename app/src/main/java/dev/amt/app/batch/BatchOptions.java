package dev.amt.app.batch;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.OverwriteOption;
import dev.amt.app.cli.UserError;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.project.ProjectFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code INPUT... [-o FILE|DIR] [--skip-existing | --overwrite]}, as a picocli mixin. */
public final class BatchOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files, or folders to search at any depth.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description = "Where to write; - is standard output. Default: beside each input.")
  private @Nullable String output;

  @Option(names = "--skip-existing", description = "Pass over inputs whose output exists.")
  private boolean skipExisting;

  @Mixin private OverwriteOption overwrite;

  /** The extension of {@code -o}, if that names a file: without {@code --format}, it decides. */
  public Optional<String> outputExtension() {
    return outputFile().map(FileNames::extension).filter(extension -> !extension.isEmpty());
  }

  /**
   * Pairs every input with its output.
   *
   * @param extension of the outputs, without the dot
   * @param searched the extensions to look for in folders, such as {@link FileNames#AUDIO}
   */
  public Batch plan(String extension, Collection<String> searched) {
    if (skipExisting && overwrite.isGiven()) {
      throw new UserError("--skip-existing keeps what --overwrite replaces; give only one");
    }
    Optional<Path> file = outputFile();
    List<FileException> problems = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    List<Path> places = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path input : inputs) {
      boolean folder = Files.isDirectory(input);
      List<Path> found =
          folder
              ? originals(
                  input, Folders.search(input, Set.copyOf(searched), problems::add), extension)
              : List.of(input);
      if (found.isEmpty()) {
        problems.add(new FileException(input, "there are no recordings in this folder"));
      }
      for (Path source : found) {
        if (seen.add(source.toAbsolutePath().normalize())) {
          sources.add(source);
          places.add(
              place(source, folder ? input.relativize(source) : Path.of(FileNames.name(source))));
        }
      }
    }
    if (file.isPresent() && sources.size() > 1) {
      throw new FileException(
          file.get(), sources.size() + " inputs cannot share one file; give -o a folder");
    }
    if (file.isEmpty() && inputs.contains(Destination.STANDARD)) {
      throw new UserError("standard input has no name to give its output; add -o FILE");
    }
    List<Path> outputs = file.map(List::of).orElseGet(() -> OutputNames.assign(places, extension));
    List<Batch.Job> jobs = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      Path to = outputs.get(i);
      jobs.add(
          new Batch.Job(
              sources.get(i), file.isPresent() ? overwrite.named(to) : overwrite.chosen(to)));
    }
    return new Batch(jobs, problems, skipExisting);
  }

  /** Returns a further output, whose name the user did not give. */
  public Destination beside(Path file) {
    return overwrite.chosen(file);
  }

  /** The name of an input, in the folder where its output goes. */
  private Path place(Path source, Path inside) {
    return output == null ? source : Path.of(output).resolve(inside);
  }

  /**
   * Leaves out of a folder's files a recording that has a project of its name, since the project
   * has the user's edits, and what an earlier run made of another of the files.
   */
  private List<Path> originals(Path folder, List<Path> found, String extension) {
    Set<Path> projects = new HashSet<>();
    Set<Path> made = new HashSet<>();
    for (Path source : found) {
      if (FileNames.extension(source).equals(ProjectFile.EXTENSION)) {
        projects.add(source.resolveSibling(FileNames.stem(source)));
      }
      for (Path name : OutputNames.usual(place(source, folder.relativize(source)), extension)) {
        if (!name.equals(source.toAbsolutePath().normalize())) {
          made.add(name);
        }
      }
    }
    return found.stream()
        .filter(source -> !made.contains(source.toAbsolutePath().normalize()))
        .filter(
            source ->
                !FileNames.AUDIO.contains(FileNames.extension(source))
                    || !projects.contains(source.resolveSibling(FileNames.stem(source))))
        .toList();
  }

  /** A new name is a folder's unless it ends like a file's: "takes" and "v1.2" are folders. */
  private Optional<Path> outputFile() {
    if (output == null || output.endsWith("/") || output.endsWith(File.separator)) {
      return Optional.empty();
    }
    Path path = Path.of(output);
    boolean file =
        path.equals(Destination.STANDARD)
            || (Files.exists(path)
                ? !Files.isDirectory(path)
                : FileNames.extension(path).matches("[a-z][a-z0-9]{0,7}"));
    return file ? Optional.of(path) : Optional.empty();
  }
}
