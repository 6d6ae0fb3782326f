package dev.amt.app.evaluate;

import dev.amt.engine.InstrumentFamily;
import java.util.Locale;
import java.util.Optional;

/** The families of instruments, by the names that sample libraries give their files. */
final class InstrumentNames {
  private InstrumentNames() {}

  static Optional<InstrumentFamily> family(String name) {
    return Optional.ofNullable(
        switch (name.toLowerCase(Locale.ROOT).replace(' ', '-')) {
          case "keys", "piano", "organ", "harpsichord", "celesta", "marimba", "vibraphone" ->
              InstrumentFamily.KEYS;
          case "plucked", "guitar", "bass-guitar", "banjo", "mandolin", "harp", "ukulele" ->
              InstrumentFamily.PLUCKED;
          case "bowed", "violin", "viola", "cello", "double-bass" -> InstrumentFamily.BOWED;
          case "wind",
              "flute",
              "piccolo",
              "recorder",
              "oboe",
              "english-horn",
              "cor-anglais",
              "clarinet",
              "bass-clarinet",
              "bassoon",
              "contrabassoon",
              "saxophone" ->
              InstrumentFamily.WIND;
          case "brass", "trumpet", "horn", "french-horn", "trombone", "tuba" ->
              InstrumentFamily.BRASS;
          case "voice", "soprano", "alto", "tenor" -> InstrumentFamily.VOICE;
          default -> null;
        });
  }
}
