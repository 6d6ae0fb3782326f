package dev.amt.app.batch;

import dev.amt.io.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives each input an output of its own. The same inputs always get the same names. */
final class OutputNames {
  private OutputNames() {}

  /**
   * {@code x.flac} becomes {@code x.mid}. Inputs that would share that keep their extension ({@code
   * x.flac.mid}, {@code x.wav.mid}), and those that would still share are numbered.
   *
   * @param places each input's name, in the folder where its output goes
   */
  static List<Path> assign(List<Path> places, String extension) {
    Map<String, Integer> claims = new HashMap<>();
    for (Path place : places) {
      claims.merge(key(named(place, FileNames.stem(place), extension)), 1, Integer::sum);
    }
    Set<String> taken = new HashSet<>(claims.keySet());
    List<Path> outputs = new ArrayList<>();
    for (Path place : places) {
      Path output = named(place, FileNames.stem(place), extension);
      if (claims.getOrDefault(key(output), 0) > 1) {
        output = named(place, FileNames.name(place), extension);
        for (int n = 2; !taken.add(key(output)); n++) {
          output = named(place, FileNames.name(place) + "-" + n, extension);
        }
      }
      outputs.add(output);
    }
    return outputs;
  }

  /** The absolute names that an input's output may get, short of a number. */
  static List<Path> usual(Path place, String extension) {
    Path absolute = place.toAbsolutePath().normalize();
    return List.of(
        named(absolute, FileNames.stem(place), extension),
        named(absolute, FileNames.name(place), extension));
  }

  private static Path named(Path place, String stem, String extension) {
    return place.resolveSibling(stem + "." + extension);
  }

  /** Many disks take names that differ in case, or in how an accent is stored, for the same. */
  private static String key(Path output) {
    Path absolute = output.toAbsolutePath().normalize();
    Path folder = absolute.getParent();
    Path real = folder == null ? absolute : identity(folder).resolve(FileNames.name(absolute));
    return Normalizer.normalize(real.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** One path for all the names that a file has through links. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
