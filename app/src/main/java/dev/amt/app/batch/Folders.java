package dev.amt.app.batch;

import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Searches folders. */
public final class Folders {
  private Folders() {}

  /**
   * The files with these extensions at any depth, in order of name. Hidden files and folders are
   * left out, and with them the {@code ._x.wav} that macOS leaves on other systems' disks.
   */
  public static List<Path> search(
      Path root, Set<String> extensions, Consumer<FileException> problems) {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther()
                && !isHidden(file)
                && extensions.contains(FileNames.extension(file))) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException) && (file.equals(root) || !isHidden(file))) {
              problems.accept(new FileException(file, e));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      problems.accept(new FileException(root, e));
    }
    Collections.sort(found);
    return found;
  }

  private static boolean isHidden(Path file) {
    return FileNames.name(file).startsWith(".");
  }
}
