package dev.amt.engine.internal.methods.template;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.Windows;
import dev.amt.engine.profile.InstrumentProfile;
import dev.amt.engine.profile.Partial;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Non-negative factorisation against the spectra of an instrument's notes; a key that was not
 * learned takes the nearest learned one, shifted. Quenneville 3.3 and 6.2.2, after Yin and others,
 * and Smaragdis and Brown. Without a profile every note has plain harmonics.
 */
public final class Template implements PitchEstimator {

  // Broad humps that take up the noise of attacks, which would otherwise be given to low notes.
  private static final int NOISE_TEMPLATES = 8;
  private static final int WATCHED_PARTIALS = 8;

  private final int frame;
  private final double threshold;
  private final InstrumentProfile profile;
  private final boolean learned;
  private final Spectrum spectrum;
  private final TriangularBands bands = new TriangularBands();
  private final float[] pooled = new float[TriangularBands.COUNT];
  private final float[] loudness = new float[Frame.KEYS];
  private final float[] strengths = new float[Frame.KEYS];
  private final Factorisation factorisation;

  public Template(MethodSetup setup) {
    frame = setup.longFrame();
    threshold =
        setup.number(
            "threshold", 0.35, 0.001, 1, "least weight of a note, as a share of the largest");
    learned = setup.settings().profile().isPresent();
    profile = setup.settings().profile().orElseGet(Template::plainHarmonics);
    spectrum = Windows.hannSpectrum(frame);
    int reach =
        setup.count(
            "reach",
            List.of(12),
            0,
            88,
            "semitones beyond a profile's lowest and highest note that are still searched");
    List<Integer> known = profile.pitches();
    float[][] templates = new float[Frame.KEYS + NOISE_TEMPLATES][TriangularBands.COUNT];
    for (int key = 0; key < Frame.KEYS; key++) {
      int pitch = key + Frame.LOWEST_PITCH;
      if (pitch >= known.get(0) - reach && pitch <= known.get(known.size() - 1) + reach) {
        drawNote(pitch, templates[key]);
        strengths[key] = (float) normalise(templates[key]);
      }
    }
    for (int i = 0; i < NOISE_TEMPLATES; i++) {
      float[] hump = templates[Frame.KEYS + i];
      for (int band = 0; band < hump.length; band++) {
        hump[band] =
            (float) Math.max(0, 1 - Math.abs(band * (NOISE_TEMPLATES - 1.0) / hump.length - i));
      }
      normalise(hump);
    }
    factorisation =
        new Factorisation(
            templates,
            setup.count("rounds", List.of(20), 1, 50, "multiplicative updates for each frame"));
  }

  @Override
  public void estimate(SampleHistory audio, PitchActivations out) {
    bands.tune(out.tuningHz());
    bands.pool(spectrum.magnitudes(audio), pooled);
    float[] shares = factorisation.shares(pooled);
    for (int key = 0; key < Frame.KEYS; key++) {
      loudness[key] = shares[key] * strengths[key];
    }
    float loudest = CurvePeaks.largest(loudness, 0, Frame.KEYS);
    for (int key = 0; key < Frame.KEYS; key++) {
      out.addPitch(
          key + Frame.LOWEST_PITCH, PitchActivations.grade(loudness[key], threshold * loudest));
    }
  }

  @Override
  public double[] partialRatios(int pitch) {
    return profile.partials(pitch).stream()
        .sorted(Comparator.comparingDouble(Partial::amplitude).reversed())
        .limit(WATCHED_PARTIALS)
        .mapToDouble(Partial::ratio)
        .toArray();
  }

  @Override
  public OptionalDouble knownTuningHz() {
    return learned ? OptionalDouble.of(profile.tuningHz()) : OptionalDouble.empty();
  }

  private void drawNote(int pitch, float[] template) {
    float[] magnitudes = new float[Spectrum.MAX_SIZE / 2];
    for (Partial partial : profile.partials(pitch)) {
      TriangularBands.addSine(
          magnitudes, frame, partial.ratio() * Pitches.hertz(pitch), partial.amplitude());
    }
    bands.pool(magnitudes, template);
  }

  /** Scales a template to sum to 1, and returns the root of the energy that it then has. */
  private static double normalise(float[] template) {
    float sum = Float.MIN_NORMAL;
    for (float band : template) {
      sum += band;
    }
    double energy = 0;
    for (int band = 0; band < template.length; band++) {
      template[band] /= sum;
      energy += template[band] * template[band];
    }
    return Math.sqrt(energy);
  }

  private static InstrumentProfile plainHarmonics() {
    List<Partial> partials =
        IntStream.rangeClosed(1, 16)
            .mapToObj(harmonic -> new Partial(harmonic, 1.0 / harmonic))
            .toList();
    return InstrumentProfile.of(
        Pitches.STANDARD_TUNING_HZ,
        Map.of(Frame.LOWEST_PITCH, partials, Frame.LOWEST_PITCH + Frame.KEYS - 1, partials));
  }
}
