package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Plays the Salamander Grand Piano: files named like {@code F#3v10}, in 16 layers of velocity. */
public final class SampledPiano {
  private static final Pattern NAME = Pattern.compile("([A-G]#?[0-9])v([0-9]+)\\.f32");
  // Twice the engine's rate, and empty above a quarter of it: linear interpolation is then clean.
  private static final int RATE = 2 * Clock.RATE;

  private record Sample(int key, int velocity, float[] audio) {}

  private final List<Sample> samples = new ArrayList<>();

  /** Loads the samples of a folder: mono 32-bit floats at 32 kHz, low-passed near 7 kHz. */
  public SampledPiano(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (name.matches()) {
          samples.add(
              new Sample(
                  Pitches.parse(name.group(1)),
                  8 * Integer.parseInt(name.group(2)) - 4,
                  trimmed(RawFloats.read(file))));
        }
      }
    }
    if (samples.isEmpty()) {
      throw new IOException(folder + ": holds no piano samples");
    }
  }

  /**
   * Renders notes; each call takes its samples from other keys, and so sounds like another piano.
   */
  public float[] render(Dice dice, List<Played> notes) {
    float[] audio = new float[Signals.LENGTH];
    double shift = dice.between(-4, 4);
    double hardness = dice.normal(14);
    double treble = dice.between(0.05, 0.35); // Decibels that each semitone is quieter by.
    double damping = dice.scale(0.02, 0.1);
    double fading = dice.chance(0.5) ? 0 : dice.between(0, 0.8);
    for (Played note : notes) {
      Sample sample =
          samples.stream()
              .min(
                  Comparator.comparingDouble(
                      s ->
                          Math.abs(s.key - note.key() - shift)
                              + Math.abs(s.velocity - note.velocity() - hardness) / 100))
              .orElseThrow();
      double speed = Math.pow(2, (note.pitch() - sample.key) / 12) * RATE / Clock.RATE;
      double release = note.key() > 89 ? 0.5 : damping * Math.pow(2, (60 - note.key()) / 36.0);
      double held = Math.exp(-fading / Clock.RATE);
      double damped = Math.exp(-1 / (release * Clock.RATE));
      double level = note.amplitude() * Signals.gain(-treble * Math.max(-10, note.key() - 55));
      int stop = Signals.at(note.offset());
      double place = 0;
      for (int i = Signals.at(note.onset());
          i < audio.length && level > 1e-5 && place + 2 < sample.audio.length;
          i++) {
        int at = (int) place;
        audio[i] +=
            (float)
                (level
                    * (sample.audio[at]
                        + (place - at) * (sample.audio[at + 1] - sample.audio[at])));
        level *= i < stop ? held : damped;
        place += speed;
      }
    }
    return audio;
  }

  /** Cuts what precedes the stroke, and evens out the loudness so that velocity alone sets it. */
  private static float[] trimmed(float[] audio) {
    double level = Signals.rms(Arrays.copyOf(audio, RATE / 5));
    int start = 0;
    while (Math.abs(audio[start]) < 0.15 * level) {
      start++;
    }
    float[] result = Arrays.copyOfRange(audio, Math.max(0, start - RATE / 500), audio.length);
    for (int i = 0; i < result.length; i++) {
      result[i] *= (float) (Math.min(1, (result.length - i) / (0.5 * RATE)) / level);
    }
    return result;
  }
}
