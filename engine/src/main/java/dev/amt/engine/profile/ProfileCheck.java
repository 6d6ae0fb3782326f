package dev.amt.engine.profile;

import dev.amt.engine.Pitches;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Compares learned partials with the pitches that their notes were said to have. */
final class ProfileCheck {
  private static final double STRONG = 0.05;
  private static final double IN_TUNE = Math.pow(2, 0.6 / 12);

  private ProfileCheck() {}

  /** Makes a profile whose tuning is the median of the notes', with round numbers. */
  static InstrumentProfile tuned(Map<Integer, List<Partial>> atStandardTuning) {
    double[] detunings =
        atStandardTuning.values().stream()
            .flatMap(partials -> detuning(partials).stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    double tuningHz =
        round(
            Pitches.STANDARD_TUNING_HZ
                * (detunings.length == 0 ? 1 : detunings[detunings.length / 2]),
            10);
    Map<Integer, List<Partial>> notes = new TreeMap<>();
    UnaryOperator<Partial> retuned =
        one ->
            new Partial(
                round(one.ratio() * Pitches.STANDARD_TUNING_HZ / tuningHz, 1000),
                round(one.amplitude(), 1000));
    atStandardTuning.forEach((pitch, all) -> notes.put(pitch, all.stream().map(retuned).toList()));
    return InstrumentProfile.of(tuningHz, notes);
  }

  /**
   * Returns the keys that have no strong partial at their own frequency, nor harmonics that imply
   * it.
   */
  static List<Integer> strangers(InstrumentProfile profile) {
    return profile.pitches().stream()
        .filter(pitch -> detuning(profile.partials(pitch)).isEmpty())
        .toList();
  }

  /**
   * Low notes of many instruments have next to no fundamental, so two neighbouring harmonics serve
   * too.
   */
  private static Optional<Double> detuning(List<Partial> partials) {
    return near(partials, 1).or(() -> pair(partials, 2)).or(() -> pair(partials, 4));
  }

  private static Optional<Double> pair(List<Partial> partials, int harmonic) {
    return near(partials, harmonic + 1).flatMap(next -> near(partials, harmonic));
  }

  private static Optional<Double> near(List<Partial> partials, int harmonic) {
    return partials.stream()
        .filter(
            partial ->
                partial.amplitude() >= STRONG
                    && partial.ratio() > harmonic / IN_TUNE
                    && partial.ratio() < harmonic * IN_TUNE)
        .max(Comparator.comparingDouble(Partial::amplitude))
        .map(partial -> partial.ratio() / harmonic);
  }

  private static double round(double value, double parts) {
    return Math.round(value * parts) / parts;
  }
}
