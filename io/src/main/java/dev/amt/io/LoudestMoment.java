package dev.amt.io;

import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Keeps the level and the rough pitch of a recording's loudest block, to tell why it gave no notes.
 */
final class LoudestMoment {
  /** Notes decay, so one that only peaks this far above the gate is lost too. */
  private static final double GATE_MARGIN_DB = 10;

  private static final double SILENCE_DB = -130;

  // Once a recording has been this loud, its level explains little, and most blocks go unmeasured.
  private static final double LOUD_POWER = 1e-3;
  private static final int ONE_IN = 16;

  private int blocks;
  private double power;
  private double cyclesPerFrame;

  void measure(float[] samples, int frames, int channels) {
    if (power > LOUD_POWER && blocks++ % ONE_IN != 0) {
      return;
    }
    for (int channel = 0; channel < channels && frames > 1; channel++) {
      double sum = 0;
      double squares = 0;
      double steps = 0;
      for (int i = channel + channels; i < frames * channels; i += channels) {
        double step = samples[i] - samples[i - channels];
        sum += samples[i];
        squares += (double) samples[i] * samples[i];
        steps += step * step;
      }
      double energy = squares - sum * sum / (frames - 1);
      if (energy / frames > power) {
        power = energy / frames;
        cyclesPerFrame = Math.asin(Math.min(1, Math.sqrt(steps / energy) / 2)) / Math.PI;
      }
    }
  }

  FileProblem whyNoNotes(Path file, double sampleRate, Settings settings) {
    double decibels = 10 * Math.log10(power);
    if (decibels < SILENCE_DB) {
      return new FileProblem(file, FileProblem.Kind.OTHER, "no notes: it is silent");
    }
    if (decibels < settings.gateDb() + GATE_MARGIN_DB) {
      return new FileProblem(
          file,
          FileProblem.Kind.TOO_QUIET,
          String.format(
              Locale.ROOT,
              "no notes: at %.0f dB it is too quiet for the gate of %.0f dB",
              decibels,
              settings.gateDb()));
    }
    if (settings.preset().hasParts()) {
      String wanted =
          settings.preset() == Preset.DRUMS
              ? "drums"
              : settings.parts().stream()
                  .sorted()
                  .map(Part::word)
                  .collect(Collectors.joining(" or "));
      return new FileProblem(
          file, FileProblem.Kind.OTHER, "no notes: it has sound, but no " + wanted);
    }
    double hertz = cyclesPerFrame * sampleRate;
    double pitch = Pitches.pitch(hertz);
    String range =
        Pitches.name(settings.lowestPitch()) + " to " + Pitches.name(settings.highestPitch());
    boolean outside = pitch < settings.lowestPitch() || pitch > settings.highestPitch();
    return new FileProblem(
        file,
        FileProblem.Kind.OUT_OF_RANGE,
        outside
            ? "no notes: its sound lies around "
                + Math.round(hertz)
                + " Hz, out of the range of "
                + range
            : "no notes: it has sound, but no clear pitch in the range of " + range);
  }
}
