package dev.amt.engine;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Mono test audio, built up tone by tone. It shares no code with the training audio. */
final class Sound {
  static final int RATE = 16_000;

  final float[] samples;

  Sound(double seconds) {
    samples = new float[(int) (seconds * RATE)];
  }

  /**
   * Adds a tone whose pitch and level are functions of its age, with partials that fall by a power.
   */
  Sound tone(
      double start,
      double length,
      DoubleUnaryOperator pitch,
      DoubleUnaryOperator level,
      double slope) {
    double phase = 0;
    for (int i = 0; i < length * RATE && (int) (start * RATE) + i < samples.length; i++) {
      double age = (double) i / RATE;
      double hertz = Pitches.hertz(pitch.applyAsDouble(age));
      phase += 2 * Math.PI * hertz / RATE;
      double sum = 0;
      double twice = 2 * Math.cos(phase);
      double sine = Math.sin(phase);
      double before = 0;
      for (int partial = 1; partial <= 16 && partial * hertz < 7500; partial++) {
        sum += sine * (slope == 1 ? 1.0 / partial : Math.pow(partial, -slope));
        double next = twice * sine - before;
        before = sine;
        sine = next;
      }
      double edges = Math.min(1, Math.min(age / 0.004, (length - age) / 0.01));
      samples[(int) (start * RATE) + i] += (float) (0.1 * sum * edges * level.applyAsDouble(age));
    }
    return this;
  }

  Sound held(double start, double length, double pitch) {
    return tone(start, length, age -> pitch, age -> 1, 1);
  }

  Sound struck(double start, double length, double pitch, double level) {
    return tone(start, length, age -> pitch, age -> level * Math.exp(-2.5 * age), 1);
  }

  /** Adds a string, whose higher partials die first. */
  Sound plucked(double start, double length, DoubleUnaryOperator pitch) {
    return tone(start, length, pitch, age -> 0.6 * Math.exp(-5 * age), 1)
        .tone(start, length, pitch, age -> 0.5 * Math.exp(-0.8 * age), 1.8);
  }

  /** Adds a voice, which takes a moment to speak. */
  Sound sung(double start, double length, DoubleUnaryOperator pitch) {
    return tone(start, length, pitch, age -> Math.min(1, Math.min(age, length - age) / 0.035), 1.3);
  }

  /** Adds a syllable: a rough voice through two formants that move. */
  Sound spoken(double start, double length, DoubleUnaryOperator pitch, Random random) {
    double[] from = {300 + 450 * random.nextDouble(), 900 + 1300 * random.nextDouble()};
    double[] to = {300 + 450 * random.nextDouble(), 900 + 1300 * random.nextDouble()};
    double phase = 0;
    for (int i = 0; i < length * RATE; i++) {
      double age = (double) i / RATE;
      double hertz = Pitches.hertz(pitch.applyAsDouble(age));
      phase += 2 * Math.PI * hertz * (1 + 0.02 * random.nextGaussian()) / RATE;
      double sum = 0;
      for (int partial = 1; partial <= 20; partial++) {
        for (int formant = 0; formant < from.length; formant++) {
          double centre = from[formant] + (to[formant] - from[formant]) * age / length;
          sum +=
              Math.sin(partial * phase) / partial / Math.hypot(1, (partial * hertz - centre) / 80);
        }
      }
      samples[(int) (start * RATE) + i] +=
          (float) (0.2 * sum * Math.min(1, Math.min(age, length - age) / 0.035));
    }
    return this;
  }

  /** Plays all so far through an amplifier that clips, and a speaker with no depth or sparkle. */
  Sound overdriven(double gain) {
    double depth = 0;
    double deeper = 0;
    double out = 0;
    for (int i = 0; i < samples.length; i++) {
      double clipped = 0.2 * Math.tanh(gain * samples[i]);
      depth += 0.035 * (clipped - depth);
      deeper += 0.035 * (clipped - depth - deeper);
      out += 0.6 * (clipped - depth - deeper - out);
      samples[i] = (float) out;
    }
    return this;
  }

  /** Adds a burst of noise that dies with a time constant; a tilt near 1 takes out its bass. */
  Sound hiss(double start, double life, double level, double tilt) {
    Random random = new Random(Math.round(start * RATE));
    double last = 0;
    for (int i = 0; i < 7 * life * RATE && (int) (start * RATE) + i < samples.length; i++) {
      double next = level * random.nextGaussian() * Math.exp(-i / (life * RATE));
      samples[(int) (start * RATE) + i] += (float) (next - tilt * last);
      last = next;
    }
    return this;
  }

  Sound noise(double rms, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += (float) (rms * random.nextGaussian());
    }
    return this;
  }

  /** Adds many random echoes that die by 60 dB in the given time. */
  Sound reverb(double seconds) {
    Random random = new Random(1);
    float[] dry = samples.clone();
    for (int echo = 0; echo < 600; echo++) {
      double delay = 0.01 + seconds * random.nextDouble();
      float gain = (float) (0.1 * random.nextGaussian() * Math.exp(-6.9 * delay / seconds));
      int lag = (int) (delay * RATE);
      for (int i = lag; i < samples.length; i++) {
        samples[i] += gain * dry[i - lag];
      }
    }
    return this;
  }

  Performance transcribe(Settings settings) {
    return Transcriber.transcribe(settings, RATE, 1, samples);
  }

  List<Note> notes(Settings settings) {
    return transcribe(settings).notes();
  }

  List<Integer> pitches(Settings settings) {
    return notes(settings).stream().map(Note::pitch).toList();
  }

  Analysis analysis(Settings settings) {
    return Analysis.of(SampleSource.of(RATE, 1, samples), settings, seconds -> {});
  }
}
