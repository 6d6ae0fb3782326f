package dev.amt.io.internal.notes;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Section;
import dev.amt.engine.Timeline;
import java.util.ArrayList;
import java.util.List;

/** Tells chords from sections among the markers of a MIDI file. */
final class Markers {
  private Markers() {}

  /** A marker that is no chord symbol is a section: "Verse", "[A]", or each of A, B, A, C. */
  static Timeline added(List<Section> markers, Timeline timeline) {
    List<ChordChange> chords = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    List<Section> letters = new ArrayList<>();
    char next = 'A';
    for (Section marker : markers) {
      String text = marker.label();
      try {
        chords.add(new ChordChange(marker.seconds(), ChordSymbol.parse(text)));
        if (text.length() == 1 && text.charAt(0) <= next) {
          letters.add(marker);
          next = (char) Math.max(next, text.charAt(0) + 1);
        }
      } catch (IllegalArgumentException noChord) {
        sections.add(new Section(text.replaceFirst("^\\[\\s*(\\S.*)]$", "$1"), marker.seconds()));
      }
    }
    if (letters.size() == chords.size() && letters.size() > 1) {
      sections.addAll(letters);
      chords.clear();
    }
    return timeline.withChords(chords).withSections(sections);
  }
}
