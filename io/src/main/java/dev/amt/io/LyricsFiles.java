package dev.amt.io;

import dev.amt.engine.Performance;
import dev.amt.score.Lyrics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Finds and reads the words of a song. */
public final class LyricsFiles {
  /** That of a file of words with their times. */
  public static final String EXTENSION = "lrc";

  private LyricsFiles() {}

  /**
   * Reads LRC or plain text.
   *
   * @throws FileException if it cannot be read, or holds no words or too many
   */
  public static Lyrics read(Path file) {
    try {
      return Lyrics.parse(TextFiles.read(file));
    } catch (IllegalArgumentException e) {
      throw new FileException(file, new IOException(e.getMessage(), e));
    }
  }

  /**
   * Gives the music of a file the title and the artist of its tags, and the words of the LRC file
   * of its name, or else of its tags. What the music has already is kept.
   *
   * @param leftOut hears of words that cannot be read, or have no music
   */
  public static Performance addTo(
      Performance music, Path file, RecordingTags tags, Consumer<String> leftOut) {
    Performance named = music.withCredits(music.credits().or(tags.credits()));
    Path beside = file.resolveSibling(FileNames.stem(file) + "." + EXTENSION);
    try {
      return Lyrics.areIn(named)
          ? named
          : Files.isRegularFile(beside)
              ? read(beside).onto(named, leftOut)
              : tags.lyrics().isEmpty() ? named : Lyrics.parse(tags.lyrics()).onto(named, leftOut);
    } catch (FileException | IllegalArgumentException e) {
      leftOut.accept("the lyrics (" + e.getMessage() + ")");
      return named;
    }
  }
}
