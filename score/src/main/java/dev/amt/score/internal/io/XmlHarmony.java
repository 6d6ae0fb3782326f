package dev.amt.score.internal.io;

import dev.amt.engine.ChordSymbol;
import dev.amt.score.internal.pitch.Pitch;
import java.util.Locale;

/** The MusicXML of a chord symbol. */
final class XmlHarmony {
  private XmlHarmony() {}

  /** It stands so many ticks after the start of the next note. */
  static void write(XmlText xml, ChordSymbol chord, int offset) {
    ChordSymbol.Quality quality = chord.quality();
    if (quality == ChordSymbol.Quality.NONE) {
      // Neither MuseScore 3 nor LilyPond reads the kind "none".
      xml.open("direction", "placement", "above")
          .open("direction-type")
          .leaf("words", chord)
          .close()
          .close();
      return;
    }
    xml.open("harmony");
    letter(xml, "root", chord.root());
    String kind =
        switch (quality) {
          case ADDED_NINTH -> "major";
          case FLAT_NINTH, SHARP_NINTH -> "dominant";
          case SUSPENDED_SEVENTH -> "suspended-fourth";
          case DOMINANT_ELEVENTH -> "dominant-11th";
          case DOMINANT_THIRTEENTH -> "dominant-13th";
          default -> quality.name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    xml.leaf("kind", kind, "text", quality.suffix());
    if (chord.bass() != chord.root()) {
      letter(xml, "bass", chord.bass());
    }
    switch (quality) {
      case ADDED_NINTH -> degree(xml, 9, 0);
      case FLAT_NINTH -> degree(xml, 9, -1);
      case SHARP_NINTH -> degree(xml, 9, 1);
      case SUSPENDED_SEVENTH -> degree(xml, 7, 0);
      default -> {}
    }
    if (offset > 0) {
      xml.leaf("offset", offset);
    }
    xml.close();
  }

  private static void letter(XmlText xml, String name, int place) {
    Pitch pitch = new Pitch(0, place);
    xml.open(name).leaf(name + "-step", pitch.letter());
    if (pitch.alter() != 0) {
      xml.leaf(name + "-alter", pitch.alter());
    }
    xml.close();
  }

  /** The kind's text already shows it. */
  private static void degree(XmlText xml, int value, int alter) {
    xml.open("degree", "print-object", "no")
        .leaf("degree-value", value)
        .leaf("degree-alter", alter)
        .leaf("degree-type", "add")
        .close();
  }
}
