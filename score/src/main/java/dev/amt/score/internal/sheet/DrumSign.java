package dev.amt.score.internal.sheet;

import dev.amt.engine.Pitches;
import dev.amt.score.internal.pitch.Pitch;

/**
 * Where and how a drum is written on five lines.
 *
 * @param place as if under a treble clef
 * @param notehead its name in MusicXML
 */
public record DrumSign(String name, Pitch place, String notehead) {
  public static DrumSign of(int key) {
    return switch (key) {
      case 35, 36 -> sign("Bass Drum", "F4", "normal");
      case 38, 40 -> sign("Snare", "C5", "normal");
      case 37 -> sign("Side Stick", "C5", "x");
      case 39 -> sign("Hand Clap", "B4", "x");
      case 42 -> sign("Closed Hi-Hat", "G5", "x");
      case 46 -> sign("Open Hi-Hat", "G5", "circle-x");
      case 44 -> sign("Pedal Hi-Hat", "D4", "x");
      case 41, 43 -> sign("Floor Tom", "A4", "normal");
      case 45, 47 -> sign("Low Tom", "D5", "normal");
      case 48, 50 -> sign("High Tom", "E5", "normal");
      case 49, 57 -> sign("Crash Cymbal", "A5", "x");
      case 52, 55 -> sign("Effect Cymbal", "B5", "x");
      case 51, 59 -> sign("Ride Cymbal", "F5", "x");
      case 53 -> sign("Ride Bell", "F5", "diamond");
      case 56 -> sign("Cowbell", "E5", "triangle");
      case 54 -> sign("Tambourine", "B4", "triangle");
      default -> sign("Percussion " + key, key % 2 == 0 ? "G4" : "E4", "triangle");
    };
  }

  private static DrumSign sign(String name, String place, String notehead) {
    return new DrumSign(
        name, new Pitch(Pitches.parse(place), "FCGDAEB".indexOf(place.charAt(0)) - 1), notehead);
  }
}
