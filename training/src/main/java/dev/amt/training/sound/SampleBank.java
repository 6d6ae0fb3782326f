package dev.amt.training.sound;

import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The recorded notes of one real instrument: a folder of mono 32-bit floats at 32 kHz, low-passed
 * near 7 kHz, named like {@code 54v96-7.f32} for key 54 at velocity 96.
 */
public final class SampleBank {
  private static final Pattern NAME = Pattern.compile("([0-9]+)v([0-9]+)-.*");
  private static final int FURTHEST_SEMITONES = 7;

  private final List<Sample> samples = new ArrayList<>();

  SampleBank(List<Path> files, boolean piano) {
    for (Path file : files) {
      Matcher name = NAME.matcher(file.getFileName().toString());
      if (name.matches()) {
        int key = Integer.parseInt(name.group(1));
        int velocity = Integer.parseInt(name.group(2));
        if (piano) {
          samples.add(Sample.ofPiano(key, velocity, RawFloats.read(file)));
        } else {
          Sample.measured(key, velocity, RawFloats.read(file)).ifPresent(samples::add);
        }
      }
    }
  }

  /** Returns whether each note lies near enough to a sample to sound like the instrument. */
  public boolean reaches(List<Played> notes) {
    return notes.stream()
        .allMatch(
            note ->
                samples.stream()
                    .anyMatch(s -> Math.abs(s.pitch() - note.pitch()) < FURTHEST_SEMITONES));
  }

  /** Returns the sample that fits best; the dice choose among several takes of it. */
  Sample nearest(Dice dice, double pitch, double velocity) {
    Sample best = samples.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Sample sample : samples) {
      double distance =
          Math.abs(sample.pitch() - pitch)
              + Math.abs(sample.velocity() - velocity) / 60
              + dice.between(0, 0.15);
      if (distance < least) {
        least = distance;
        best = sample;
      }
    }
    return best;
  }
}
