package dev.amt.examples;

import dev.amt.engine.ChordListener;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;

/** Prints each chord that the microphone hears, until Enter. */
public final class PrintTheChords {
  private PrintTheChords() {}

  public static void main(String[] args) throws Exception {
    System.out.println("Try E, G and C: they are " + ChordSymbol.of(52, 55, 60));
    ChordListener printer = (chord, seconds) -> System.out.println(chord);
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live())) {
      live.addListener(printer);
      live.listen();
      System.in.read();
    }
  }
}
