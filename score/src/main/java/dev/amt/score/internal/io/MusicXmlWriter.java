package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Note;
import dev.amt.score.internal.sheet.DrumSign;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.ScorePart.Role;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.Sheet.OctaveSign;
import dev.amt.score.internal.sheet.Sheet.Staves;
import dev.amt.score.internal.sheet.Sheet.Voice;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.sheet.WrittenValue;
import dev.amt.score.internal.signs.Accidentals;
import dev.amt.score.internal.signs.Beams;
import dev.amt.score.internal.signs.Stems;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes a sheet as MusicXML 4.0, with a part for each player. */
public final class MusicXmlWriter {
  private static final int DRUM_CHANNEL = 10;

  /** MusicXML's standard sounds. MuseScore 4 goes by the name too: a mere "Bass" is a singer. */
  private static final Map<String, String> SOUNDS =
      Map.of(
          "Electric Bass",
          "pluck.bass.electric",
          "Acoustic Guitar",
          "pluck.guitar.acoustic",
          "Ukulele",
          "pluck.ukulele");

  private static final Pattern LONG_WORD = Pattern.compile("(\\p{L}{3})\\p{L}{2,}\\.?");
  private static final Map<String, String> SHORT_NAMES =
      Map.of(
          "Violin",
          "Vln.",
          "Viola",
          "Vla.",
          "Cello",
          "Vc.",
          "Flute",
          "Fl.",
          "Clarinet",
          "Cl.",
          "Bassoon",
          "Bsn.",
          "Trumpet",
          "Tpt.",
          "Trombone",
          "Tbn.",
          "Piano",
          "Pno.");

  private final XmlText xml =
      new XmlText(
          "<!DOCTYPE score-partwise PUBLIC \"-//Recordare//DTD MusicXML 4.0 Partwise//EN\" \"http://www.musicxml.org/dtds/partwise.dtd\">");
  private final Sheet sheet;
  private final Map<Integer, List<Integer>> diagrams;

  /** Tablature is a second part, since LilyPond does not read it as a second staff. */
  private final boolean tablature;

  private final List<Staves> parts;

  /** Whether the pedal goes up, down or both at a tick. */
  private final Map<Integer, List<String>> pedal = new HashMap<>();

  private MusicXmlWriter(Sheet sheet) {
    this.sheet = sheet;
    diagrams = sheet.diagrams();
    tablature = sheet.parts().get(0).player().fretboard().isPresent();
    parts = tablature ? Collections.nCopies(2, sheet.parts().get(0)) : sheet.parts();
    for (TickSpan press : sheet.pedal()) {
      pedal.merge(press.start(), List.of("start"), (up, down) -> List.of("stop", "start"));
      pedal.put(press.end(), List.of("stop"));
    }
  }

  public static void write(Sheet sheet, OutputStream out) throws IOException {
    out.write(new MusicXmlWriter(sheet).document().getBytes(UTF_8));
  }

  private String document() {
    xml.open("score-partwise", "version", "4.0");
    new XmlHeading(xml, sheet).write();
    xml.open("part-list");
    if (parts.size() > 1) {
      xml.open("part-group", "type", "start", "number", 1).leaf("group-symbol", "bracket").close();
    }
    for (int i = 0; i < parts.size(); i++) {
      entry(i);
    }
    if (parts.size() > 1) {
      xml.empty("part-group", "type", "stop", "number", 1);
    }
    xml.close();
    for (int i = 0; i < parts.size(); i++) {
      xml.open("part", "id", id(i));
      for (int bar = 0; bar < sheet.bars().size(); bar++) {
        measure(i, bar);
      }
      xml.close();
    }
    return xml.close().finish();
  }

  private static String id(int part) {
    return "P" + (part + 1);
  }

  private void entry(int index) {
    Staves part = parts.get(index);
    ScorePart player = part.player();
    boolean drums = player.role() == Role.DRUMS;
    // MuseScore 4.0 takes our tuning and frets only for an instrument whose strings it does not
    // know.
    boolean frets = tablature && index == 1;
    String name =
        frets
            ? "Tab"
            : player.role() == Role.SOLO
                    && player.instrument().isEmpty()
                    && part.staves().size() == 1
                    && parts.size() == 1
                ? "Melody"
                : player.name();
    xml.open("score-part", "id", id(index))
        .leaf(
            "part-name",
            name,
            "print-object",
            sheet.parts().size() > 1 || player.instrument().isPresent() ? "yes" : "no");
    if (sheet.parts().size() > 1) {
      xml.leaf(
          "part-abbreviation",
          switch (name) {
            case "Electric Bass" -> "B.";
            case "Drums" -> "Dr.";
            // "Guitar 2" becomes "Gui. 2".
            default ->
                LONG_WORD
                    .matcher(name)
                    .replaceAll(
                        word -> SHORT_NAMES.getOrDefault(word.group(), word.group(1) + "."));
          });
    }
    List<Integer> keys =
        drums ? player.notes().stream().map(Note::pitch).distinct().sorted().toList() : List.of(0);
    for (int key : keys) {
      xml.open("score-instrument", "id", XmlNotes.instrument(id(index), key))
          .leaf("instrument-name", drums ? DrumSign.of(key).name() : name);
      if (SOUNDS.containsKey(name)) {
        xml.leaf("instrument-sound", SOUNDS.get(name));
      }
      xml.close();
    }
    for (int key : keys) {
      xml.open("midi-instrument", "id", XmlNotes.instrument(id(index), key));
      xml.leaf(
          "midi-channel",
          drums ? DRUM_CHANNEL : index % 15 + (index % 15 < DRUM_CHANNEL - 1 ? 1 : 2));
      if (frets || player.role() == Role.CHART) {
        xml.leaf("volume", 0);
      } else {
        xml.leaf("midi-program", player.program() + 1);
      }
      if (drums) {
        xml.leaf("midi-unpitched", key + 1);
      }
      xml.close();
    }
    xml.close();
  }

  private void measure(int partIndex, int index) {
    Staves part = parts.get(partIndex);
    Optional<Fretboard> frets = part.player().fretboard().filter(board -> partIndex == 1);
    Bar bar = sheet.bars().get(index);
    if (bar.number() == 0) {
      xml.open("measure", "number", 0, "implicit", "yes");
    } else {
      xml.open("measure", "number", bar.number());
    }
    XmlRoadmap roadmap = new XmlRoadmap(xml, sheet);
    roadmap.opening(index);
    XmlSigns signs = new XmlSigns(xml, sheet, part, frets);
    signs.attributes(index);
    if (partIndex == 0) {
      roadmap.marks(index);
      signs.directions(index);
    }

    boolean first = true;
    for (int staff = 0; staff < part.staves().size(); staff++) {
      Sheet.Staff lines = part.staves().get(staff);
      List<Voice> voices = lines.bars().get(index);
      Set<Head> accidentals =
          Accidentals.needed(voices, part.transposition().move(bar.key()).fifths());
      for (Voice voice : voices) {
        if (!first) {
          xml.open("backup").leaf("duration", bar.span().ticks()).close();
        }
        Beams beams = new Beams(voice.symbols(), bar.metre());
        XmlNotes notes =
            new XmlNotes(
                xml,
                id(partIndex),
                part,
                frets,
                bar,
                staff,
                voice,
                accidentals,
                beams,
                Stems.up(lines, index, voice, beams));
        boolean leads = voice.index() == voices.get(0).index() && frets.isEmpty();
        for (int i = 0; i < voice.symbols().size(); i++) {
          WrittenValue symbol = voice.symbols().get(i);
          if (first && partIndex == 0) {
            sheet
                .chords()
                .subMap(symbol.start(), symbol.end())
                .forEach(
                    (tick, chord) ->
                        XmlHarmony.write(
                            xml,
                            chord,
                            diagrams.getOrDefault(tick, List.of()),
                            tick - symbol.start()));
          }
          if (staff == 1 && leads) {
            pedal.getOrDefault(symbol.start(), List.of()).forEach(signs::pedal);
          }
          OctaveSign sign = leads ? lines.octaveSignAt(symbol.start()).orElse(null) : null;
          if (sign != null && sign.span().start() == symbol.start()) {
            signs.octaveSign(sign, true, staff);
          }
          notes.write(
              i,
              staff == 0 && voice.index() == 0 && frets.isEmpty()
                  ? part.lyrics().getOrDefault(symbol.start(), List.of())
                  : List.of());
          if (sign != null && sign.span().end() == symbol.end()) {
            signs.octaveSign(sign, false, staff);
          }
        }
        first = false;
      }
    }
    roadmap.closing(index);
    xml.close();
  }
}
