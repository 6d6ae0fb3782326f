package dev.amt.training.klapuri;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.klapuri.Klapuri;
import dev.amt.engine.internal.methods.klapuri.PeriodCandidates;
import dev.amt.engine.internal.methods.klapuri.Whitener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One frame of up to six notes at equal mean-square levels: a training instance. */
@SuppressWarnings("ArrayRecordComponent") // No two are equal.
record Mixture(List<Integer> pitches, float[] whitened, float[] noise) {
  private static final int MOST_NOTES = 6;

  static List<Mixture> draw(List<NoteBank.Sound> sounds, int frame, int count, Random random) {
    Whitener whitener = new Whitener(frame, Whitener.STANDARD_WHITENING);
    SampleHistory audio = new SampleHistory(frame);
    List<Mixture> mixtures = new ArrayList<>();
    while (mixtures.size() < count) {
      // Recordings have a noise floor, and sound fonts have none for the whitening to lift.
      float[] mix = new float[frame];
      double hiss = Math.pow(10, -1.5 - 1.5 * random.nextDouble());
      for (int i = 0; i < frame; i++) {
        mix[i] = (float) (hiss * 3.46 * (random.nextFloat() - 0.5));
      }
      List<Integer> pitches = new ArrayList<>();
      for (int left = 1 + random.nextInt(MOST_NOTES); left > 0; left--) {
        NoteBank.Sound sound = sounds.get(random.nextInt(sounds.size()));
        if (!pitches.contains(sound.pitch())) {
          pitches.add(sound.pitch());
          add(sound.samples(), random.nextInt(sound.samples().length - frame), mix);
        }
      }
      audio.append(mix, 0, frame);
      if (whitener.update(audio)) {
        mixtures.add(new Mixture(pitches, whitener.whitened().clone(), whitener.noise().clone()));
      }
    }
    return mixtures;
  }

  /** Returns the point of each true pitch: the highest within 30 cents of it. */
  List<Integer> truePoints(float[] salience) {
    return pitches.stream()
        .map(
            pitch ->
                IntStream.rangeClosed(point(pitch) - 3, point(pitch) + 3)
                    .boxed()
                    .max(Comparator.comparingDouble(at -> salience[at]))
                    .orElseThrow())
        .toList();
  }

  /** Returns the peaks that lie over half a semitone from every true pitch, the highest first. */
  List<Integer> falsePoints(float[] salience) {
    return IntStream.range(1, salience.length - 1)
        .filter(at -> Klapuri.isSummit(salience, at) && !isTrue(at))
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -salience[at]))
        .toList();
  }

  private boolean isTrue(int at) {
    return pitches.stream()
        .anyMatch(pitch -> Math.abs(at - point(pitch)) <= PeriodCandidates.STEPS / 2);
  }

  private static int point(int pitch) {
    return (pitch - PeriodCandidates.LOWEST_PITCH) * PeriodCandidates.STEPS;
  }

  private static void add(float[] samples, int start, float[] mix) {
    double energy = 1e-12;
    for (int i = 0; i < mix.length; i++) {
      energy += samples[start + i] * samples[start + i];
    }
    float gain = (float) Math.sqrt(mix.length / energy);
    for (int i = 0; i < mix.length; i++) {
      mix[i] += gain * samples[start + i];
    }
  }
}
