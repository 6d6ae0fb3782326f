package dev.amt.examples;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.util.Locale;

/** Pushes samples into the engine, with no Java Sound at all, and prints the notes. */
public final class EmbedTheEngine {
  private static final int RATE = 44100;

  private EmbedTheEngine() {}

  public static void main(String[] args) {
    NoteListener printer =
        new NoteListener() {
          @Override
          public void noteOn(int pitch, int velocity, double seconds) {
            System.out.printf(Locale.ROOT, "%s starts at %.1f s%n", Pitches.name(pitch), seconds);
          }

          @Override
          public void noteOff(int pitch, double seconds) {}
        };
    try (Transcriber transcriber = Transcriber.create(Settings.live(), RATE, 1, printer)) {
      for (int pitch : new int[] {60, 64, 67}) {
        transcriber.push(pluck(Pitches.hertz(pitch)));
      }
    }
  }

  /** Returns half a second of a fading string. Your samples would come from anywhere. */
  private static float[] pluck(double hertz) {
    float[] samples = new float[RATE / 2];
    for (int i = 0; i < samples.length; i++) {
      double seconds = (double) i / RATE;
      for (int partial = 1; partial <= 8; partial++) {
        double size = 0.2 / partial * Math.exp(-seconds * (4 + partial));
        samples[i] += (float) (size * Math.sin(2 * Math.PI * partial * hertz * seconds));
      }
    }
    return samples;
  }
}
