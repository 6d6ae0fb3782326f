package dev.amt.score.internal.io;

import dev.amt.engine.ChordSymbol;
import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.tab.ChordGrips;
import java.util.List;
import java.util.Locale;

/** The MusicXML of a chord symbol. */
final class XmlHarmony {
  private XmlHarmony() {}

  /** It stands so many ticks after the start of the next note. */
  static void write(XmlText xml, ChordSymbol chord, List<Integer> grip, int offset) {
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
          case FLAT_NINTH, SHARP_NINTH, SUSPENDED_SEVENTH -> "dominant";
          case DOMINANT_ELEVENTH -> "dominant-11th";
          case DOMINANT_THIRTEENTH -> "dominant-13th";
          default -> quality.name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    // Verovio and alphaTab print a degree even if it is hidden, so the kind's text leaves it out.
    String text =
        switch (kind) {
          case "major" -> "";
          case "dominant" -> "7";
          default -> quality.suffix();
        };
    xml.leaf("kind", kind, "text", text);
    if (chord.bass() != chord.root()) {
      letter(xml, "bass", chord.bass());
    }
    switch (quality) {
      case ADDED_NINTH -> degree(xml, "add", "add", 9, 0);
      case FLAT_NINTH -> degree(xml, "add", "", 9, -1);
      case SHARP_NINTH -> degree(xml, "add", "", 9, 1);
      case SUSPENDED_SEVENTH -> {
        degree(xml, "add", "sus", 4, 0);
        degree(xml, "subtract", "no", 3, 0);
      }
      default -> {}
    }
    if (!grip.isEmpty()) {
      frame(xml, grip);
    }
    if (offset > 0) {
      xml.leaf("offset", offset);
    }
    xml.close();
  }

  private static void frame(XmlText xml, List<Integer> grip) {
    xml.open("frame").leaf("frame-strings", grip.size()).leaf("frame-frets", 4);
    if (ChordGrips.firstFret(grip) > 1) {
      xml.leaf("first-fret", ChordGrips.firstFret(grip));
    }
    for (int string = 0; string < grip.size(); string++) {
      if (grip.get(string) != ChordGrips.MUTED) {
        xml.open("frame-note")
            .leaf("string", grip.size() - string)
            .leaf("fret", grip.get(string))
            .close();
      }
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

  private static void degree(XmlText xml, String type, String text, int value, int alter) {
    xml.open("degree")
        .leaf("degree-value", value)
        .leaf("degree-alter", alter)
        .leaf("degree-type", type, "text", text)
        .close();
  }
}
