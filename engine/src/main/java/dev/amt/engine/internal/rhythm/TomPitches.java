package dev.amt.engine.internal.rhythm;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells a kit's toms apart by their pitches. One kit's high tom is another's middle one, so the
 * network's guess at a single stroke only helps where fewer than three are played.
 */
final class TomPitches {
  private static final int WINDOW = 1536;
  // In its first samples a stroke is noise, and sharp.
  private static final int ATTACK = 200;
  private static final double LOWEST_HZ = 55;
  private static final double HIGHEST_HZ = 330;

  // How far the strokes on one tom stray, in semitones.
  private static final double SPREAD = 0.6;
  // Other instruments bend a measured pitch. So a higher tom must also have a kind so much higher.
  private static final double APART = 0.04;
  // A tom is struck at least this share as often as the commonest.
  private static final double RAREST = 0.12;
  private static final int TOMS = 3;

  /** A stroke's measured pitch, and the kind that the network gave it. */
  record Stroke(double pitch, double kind) {}

  /** How many strokes lie near a pitch, and their mean kind. */
  private record Tom(double pitch, double strokes, double kind) {
    static Tom at(double pitch, List<Stroke> all) {
      double strokes = Double.MIN_NORMAL;
      double kind = 0;
      for (Stroke stroke : all) {
        double near = Math.exp(-0.5 * Math.pow((stroke.pitch - pitch) / SPREAD, 2));
        strokes += near;
        kind += near * stroke.kind;
      }
      return new Tom(pitch, strokes, kind / strokes);
    }

    boolean differsFrom(Tom other) {
      return Math.signum(pitch - other.pitch) * (kind - other.kind) > APART;
    }
  }

  private final Spectrum spectrum =
      new Spectrum(Spectrum.window(WINDOW, WINDOW / 2), Spectrum.MAX_SIZE);
  private final SampleHistory excerpt = new SampleHistory(Spectrum.MAX_SIZE);
  private final float[] samples = new float[WINDOW];

  /** Returns the pitch of what a stroke adds to the audio, from a sample on. */
  double measure(SampleHistory audio, long start) {
    float[] before = magnitudes(audio, start - WINDOW).clone();
    float[] after = magnitudes(audio, start + ATTACK);
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (int bin = (int) (LOWEST_HZ / spectrum.binHz());
        bin * spectrum.binHz() < HIGHEST_HZ;
        bin++) {
      // What is dying away is the tom before. Small microphones favour overtones.
      double fresh = after[bin] < before[bin] ? after[bin] / before[bin] : 1;
      double weight = Math.pow(after[bin] * fresh * fresh / bin, 4);
      sum += weight * Pitches.pitch(bin * spectrum.binHz());
      total += weight;
    }
    return sum / total;
  }

  private float[] magnitudes(SampleHistory audio, long start) {
    audio.read(start, samples, WINDOW);
    excerpt.append(samples, 0, WINDOW);
    return spectrum.magnitudes(excerpt);
  }

  /** Takes all strokes of a recording, and returns the MIDI note for a stroke's pitch. */
  static DoubleToIntFunction naming(List<Stroke> strokes) {
    double[] pitches = toms(strokes);
    DoubleToIntFunction nearest =
        pitch ->
            IntStream.range(0, pitches.length)
                .boxed()
                .min(Comparator.comparingDouble(tom -> Math.abs(pitches[tom] - pitch)))
                .orElse(0);
    double kind = strokes.stream().mapToDouble(Stroke::kind).average().orElse(0.5);
    // The toms are neighbours in the kit, around the height that the network heard.
    int lowest =
        (int)
            Math.max(0, Math.min(TOMS - pitches.length, TOMS * kind - (pitches.length - 1) / 2.0));
    return pitch -> Drum.TOM.key((lowest + nearest.applyAsInt(pitch) + 0.5) / TOMS);
  }

  /** Returns the pitches, from the lowest up, around which most strokes lie. */
  private static double[] toms(List<Stroke> strokes) {
    List<Tom> grid =
        DoubleStream.iterate(
                Pitches.pitch(LOWEST_HZ) - 1,
                pitch -> pitch < Pitches.pitch(HIGHEST_HZ) + 1,
                pitch -> pitch + 0.25)
            .mapToObj(pitch -> Tom.at(pitch, strokes))
            .toList();
    List<Tom> modes =
        IntStream.range(1, grid.size() - 1)
            .filter(
                at ->
                    grid.get(at).strokes > grid.get(at - 1).strokes
                        && grid.get(at).strokes >= grid.get(at + 1).strokes)
            .mapToObj(grid::get)
            .sorted(Comparator.comparingDouble(Tom::strokes).reversed())
            .toList();
    List<Tom> toms = new ArrayList<>();
    for (Tom tom : modes) {
      if (toms.size() < TOMS
          && tom.strokes > RAREST * modes.get(0).strokes
          && toms.stream().allMatch(tom::differsFrom)) {
        toms.add(tom);
      }
    }
    return toms.stream().mapToDouble(Tom::pitch).sorted().toArray();
  }
}
