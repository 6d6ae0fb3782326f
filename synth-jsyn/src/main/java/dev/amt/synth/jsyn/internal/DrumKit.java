package dev.amt.synth.jsyn.internal;

import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.UnitGenerator;
import com.jsyn.util.PseudoRandom;
import dev.amt.engine.DrumKind;
import dev.amt.engine.Pitches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * General MIDI's drums, made as a drum machine makes them: a sine that falls in pitch for the skin,
 * and high-passed noise for the wires and the metal.
 */
final class DrumKit extends UnitGenerator {
  private static final double FULL_AMPLITUDE = 0.5;
  private static final double SWEEP_SECONDS = 0.02;
  private static final double INAUDIBLE = 1e-5;
  private static final int OPEN_HI_HAT = 46;

  /** The seconds are those of a fall to 1/e. */
  private record Sound(
      double hertz,
      double tone,
      double toneSeconds,
      double cutHertz,
      double noise,
      double noiseSeconds) {
    static Sound of(int key) {
      return switch (DrumKind.of(key)) {
        case KICK -> new Sound(52, 1, 0.09, 1500, 0.15, 0.004);
        case TOM -> new Sound(Pitches.hertz(40 + 1.6 * (key - 41)), 0.7, 0.14, 1000, 0.15, 0.015);
        case SNARE -> new Sound(185, 0.4, 0.035, 900, 0.7, key == 37 ? 0.008 : 0.06);
        case HI_HAT -> new Sound(0, 0, 1, 6000, 1.8, key == OPEN_HI_HAT ? 0.2 : 0.025);
        case CYMBAL -> new Sound(0, 0, 1, 3500, key == 51 || key == 59 ? 0.2 : 0.45, 0.5);
        case OTHER -> new Sound(Pitches.hertz(key), 0.3, 0.03, 2000, 0.3, 0.02);
      };
    }
  }

  private final class Stroke {
    final int key;
    final Sound sound;
    double tone;
    double noise;
    double sweep = 1;
    double turns;
    double lows;

    Stroke(int key, double amplitude) {
      this.key = key;
      sound = Sound.of(key);
      tone = amplitude * sound.tone();
      noise = amplitude * sound.noise();
    }

    void addTo(double[] samples, int start, int limit) {
      double period = getFramePeriod();
      double toneFall = Math.exp(-period / sound.toneSeconds());
      double noiseFall = Math.exp(-period / sound.noiseSeconds());
      double sweepFall = Math.exp(-period / SWEEP_SECONDS);
      double smoothing = 1 - Math.exp(-2 * Math.PI * Math.min(0.2, sound.cutHertz() * period));
      for (int i = start; i < limit; i++) {
        double white = random.nextRandomDouble();
        lows += smoothing * (white - lows);
        turns += sound.hertz() * (1 + sweep) * period;
        samples[i] += tone * Math.sin(2 * Math.PI * turns) + noise * (white - lows);
        tone *= toneFall;
        noise *= noiseFall;
        sweep *= sweepFall;
      }
    }
  }

  final UnitOutputPort output = new UnitOutputPort("Output");
  private final PseudoRandom random = new PseudoRandom(1);
  private final List<Stroke> ringing = new ArrayList<>();

  DrumKit() {
    addPort(output);
  }

  /** A new stroke damps the last on its key, and any on the hi-hat an open one. */
  void strike(int key, int velocity, double gain) {
    boolean hiHat = DrumKind.of(key) == DrumKind.HI_HAT;
    ringing.removeIf(old -> old.key == key || (hiHat && old.key == OPEN_HI_HAT));
    ringing.add(new Stroke(key, FULL_AMPLITUDE * gain * Math.pow(velocity / 127.0, 2)));
  }

  @Override
  public void generate(int start, int limit) {
    double[] samples = output.getValues();
    Arrays.fill(samples, start, limit, 0);
    for (int i = ringing.size() - 1; i >= 0; i--) {
      Stroke stroke = ringing.get(i);
      stroke.addTo(samples, start, limit);
      if (stroke.tone + stroke.noise < INAUDIBLE) {
        ringing.remove(i);
      }
    }
  }
}
