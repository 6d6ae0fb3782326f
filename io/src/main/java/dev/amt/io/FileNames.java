package dev.amt.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The parts of a file's name. */
public final class FileNames {
  /**
   * What a search of a folder takes for a recording. A file that is named is read whatever it is.
   */
  public static final Set<String> AUDIO =
      Set.of(
          "3gp", "aac", "ac3", "aif", "aifc", "aiff", "amr", "ape", "avi", "awb", "flv", "mp2",
          "au", "bwf", "caf", "flac", "m4a", "m4b", "m4v", "mka", "mkv", "mov", "mp3", "mp4", "oga",
          "ogg", "opus", "rf64", "snd", "w64", "wav", "wave", "webm", "wma", "wv");

  /** The extensions of MIDI files. */
  public static final Set<String> MIDI = Set.of("mid", "midi", "kar", "smf");

  private FileNames() {}

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /**
   * The file if it does not exist, or else the first of x-2.wav, x-3.wav and so on that does not.
   */
  public static Path unused(Path file) {
    String ending = name(file).substring(stem(file).length());
    Path free = file;
    for (int number = 2; Files.exists(free); number++) {
      free = file.resolveSibling(stem(file) + "-" + number + ending);
    }
    return free;
  }

  /** A track's name as a word of a file's name: "tenor-sax-2" for "Tenor Sax 2". */
  public static String word(String track) {
    return track
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", "-")
        .replaceAll("^-|-$|(?<=^.{40}).+", "");
  }

  /** A file for each track beside that of the whole, such as song-bass.pdf. No two are the same. */
  public static Map<String, Path> ofParts(Path whole, Collection<String> tracks) {
    Map<String, Path> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String track : tracks) {
      String word = word(track) + (taken.add(word(track)) ? "" : "_" + (files.size() + 1));
      files.put(track, whole.resolveSibling(stem(whole) + "-" + word + "." + extension(whole)));
    }
    return files;
  }

  /** The name without its folders. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }
}
