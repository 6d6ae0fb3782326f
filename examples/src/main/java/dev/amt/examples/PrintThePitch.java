package dev.amt.examples;

import dev.amt.engine.PitchListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;

/** A tuner: prints the pitch that the microphone hears, until Enter. */
public final class PrintThePitch {
  private PrintThePitch() {}

  public static void main(String[] args) throws Exception {
    PitchListener tuner =
        (hertz, confidence, seconds) -> {
          if (confidence > 0.9) {
            String note = Pitches.name((int) Math.round(Pitches.pitch(hertz)));
            System.out.println(note + " " + Math.round(hertz) + " Hz");
          }
        };
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live())) {
      live.addListener(tuner);
      live.listen();
      System.in.read();
    }
  }
}
