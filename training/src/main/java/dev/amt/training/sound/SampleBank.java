package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.training.music.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The recorded notes of one real instrument: a folder of mono 32-bit floats at 32 kHz, low-passed
 * near 7 kHz, named like {@code Fs3.f32}, or {@code F#3v10.f32} for one of 16 layers of velocity.
 */
public final class SampleBank {
  private static final Pattern NAME = Pattern.compile("([A-G][#s]?[0-9])(?:v([0-9]+))?\\.f32");
  private static final int FURTHEST_SEMITONES = 7;

  private final List<Sample> samples = new ArrayList<>();

  private SampleBank(Path folder) throws IOException {
    for (Path file : list(folder)) {
      Matcher name = NAME.matcher(file.getFileName().toString());
      if (name.matches()) {
        int key = Pitches.parse(name.group(1).replace('s', '#'));
        int velocity = name.group(2) == null ? 64 : 8 * Integer.parseInt(name.group(2)) - 4;
        if (folder.toString().endsWith("piano")) {
          samples.add(Sample.ofPiano(key, velocity, RawFloats.read(file)));
        } else {
          Sample.measured(key, velocity, RawFloats.read(file)).ifPresent(samples::add);
        }
      }
    }
    if (samples.isEmpty()) {
      throw new IOException(folder + ": holds no samples");
    }
  }

  /** Loads each folder in {@code root}, by its name. */
  public static Map<String, SampleBank> loadAll(Path root) throws IOException {
    Map<String, SampleBank> banks = new HashMap<>();
    for (Path folder : list(root)) {
      banks.put(folder.getFileName().toString(), new SampleBank(folder));
    }
    return banks;
  }

  /** Returns whether each note lies near enough to a sample to sound like the instrument. */
  public boolean reaches(List<Played> notes) {
    return notes.stream()
        .allMatch(n -> Math.abs(nearest(n.pitch(), 64).pitch() - n.pitch()) < FURTHEST_SEMITONES);
  }

  Sample nearest(double pitch, double velocity) {
    return samples.stream()
        .min(
            Comparator.comparingDouble(
                s -> Math.abs(s.pitch() - pitch) + Math.abs(s.velocity() - velocity) / 100))
        .orElseThrow();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
