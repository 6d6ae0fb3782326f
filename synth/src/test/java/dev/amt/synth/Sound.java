package dev.amt.synth;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import javax.sound.sampled.AudioInputStream;

/** Rendered samples, and what a listener would say of them. */
final class Sound {
  final float[] samples;
  final int rate;

  Sound(float[] samples, int rate) {
    this.samples = samples;
    this.rate = rate;
  }

  static Performance of(Note... notes) {
    return Performance.of(List.of(notes));
  }

  static Sound render(Synth synth, Performance notes, int rate) throws IOException {
    try (AudioInputStream stream = synth.render(notes, rate)) {
      byte[] bytes = stream.readAllBytes();
      float[] samples = new float[bytes.length / Float.BYTES];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples);
      return new Sound(samples, rate);
    }
  }

  double decibels(double from, double to) {
    double sum = 0;
    for (int i = (int) (from * rate); i < (int) (to * rate); i++) {
      sum += samples[i] * samples[i];
    }
    return 10 * Math.log10(sum / ((to - from) * rate) + 1e-14);
  }

  /** The frequency of a sine that crosses zero as often. */
  double brightness(double from, double to) {
    int crossings = 0;
    for (int i = (int) (from * rate); i < (int) (to * rate); i++) {
      crossings += samples[i] * samples[i + 1] < 0 ? 1 : 0;
    }
    return crossings / (to - from) / 2;
  }

  /** When the sound first reaches a tenth of its peak between two times. */
  double onset(double from, double to) {
    float peak = 0;
    for (int i = (int) (from * rate); i < (int) (to * rate); i++) {
      peak = Math.max(peak, Math.abs(samples[i]));
    }
    int at = (int) (from * rate);
    while (Math.abs(samples[at]) < peak / 10) {
      at++;
    }
    return (double) at / rate;
  }

  /** The pitch of the strongest partial within some semitones of a guess. */
  double pitch(double from, double to, double guess, double within) {
    double best = guess;
    double strongest = -1;
    for (double pitch = guess - within; pitch <= guess + within; pitch += 0.02) {
      double power = power(from, to, Pitches.hertz(pitch));
      if (power > strongest) {
        strongest = power;
        best = pitch;
      }
    }
    return best;
  }

  private double power(double from, double to, double hertz) {
    double coefficient = 2 * Math.cos(2 * Math.PI * hertz / rate);
    int first = (int) (from * rate);
    int count = (int) ((to - from) * rate);
    double last = 0;
    double before = 0;
    for (int i = 0; i < count; i++) {
      double window = (double) i * (count - i) / count / count;
      double next = window * samples[first + i] + coefficient * last - before;
      before = last;
      last = next;
    }
    return last * last + before * before - coefficient * last * before;
  }
}
