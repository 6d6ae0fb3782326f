package dev.amt.score.internal.io;

import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import dev.amt.score.StringTuning;
import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.sheet.Clef;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.Interval;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.Sheet.OctaveSign;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The MusicXML of one player's clefs, signatures and marks. */
final class XmlSigns {
  private final XmlText xml;
  private final Sheet sheet;
  private final Sheet.Staves part;

  /** Present in the part that is tablature. */
  private final Optional<Fretboard> fretboard;

  XmlSigns(XmlText xml, Sheet sheet, Sheet.Staves part, Optional<Fretboard> fretboard) {
    this.xml = xml;
    this.sheet = sheet;
    this.part = part;
    this.fretboard = fretboard;
  }

  /** Writes what differs from the bar before. */
  void attributes(int index) {
    Bar bar = sheet.bars().get(index);
    Bar before = sheet.bars().get(Math.max(0, index - 1));
    boolean opens = index == 0;
    boolean newKey =
        (opens || bar.key().fifths() != before.key().fifths())
            && part.player().role() != ScorePart.Role.DRUMS;
    TimeSignature time = bar.metre().time();
    boolean newTime = opens || !time.equals(before.metre().time());
    int[] newClefs =
        IntStream.range(0, part.staves().size())
            .filter(staff -> opens || clef(staff, index) != clef(staff, index - 1))
            .toArray();
    Integer rests = sheet.multiRests().get(index);
    if (!newKey && !newTime && newClefs.length == 0 && rests == null) {
      return;
    }
    xml.open("attributes");
    if (opens) {
      xml.leaf("divisions", NoteValue.QUARTER);
    }
    if (newKey) {
      Key key = part.transposition().move(bar.key());
      xml.open("key")
          .leaf("fifths", key.fifths())
          .leaf("mode", key.mode().name().toLowerCase(Locale.ROOT))
          .close();
    }
    if (newTime) {
      xml.open("time")
          .leaf("beats", time.numerator())
          .leaf("beat-type", time.denominator())
          .close();
    }
    if (opens) {
      xml.leaf("staves", part.staves().size());
    }
    for (int staff : newClefs) {
      write(clef(staff, index), staff);
    }
    if (opens) {
      fretboard.ifPresent(this::tablature);
      transpose(part.transposition());
    }
    if (rests != null) {
      xml.open("measure-style").leaf("multiple-rest", rests).close();
    }
    xml.close();
  }

  void directions(int index) {
    Bar bar = sheet.bars().get(index);
    if (bar.tempo().isPresent()) {
      long perMinute = Math.round(bar.tempo().getAsDouble());
      NoteValue beat = new NoteValue(bar.metre().beatTicks());
      xml.open("direction", "placement", "above");
      // MuseScore 3 calls a file with the element "swing" invalid, so this is only a word.
      if (index == 0 && sheet.swing()) {
        xml.open("direction-type").leaf("words", "Swing ", "font-weight", "bold").close();
      }
      xml.open("direction-type").open("metronome").leaf("beat-unit", beat.name());
      if (beat.dotted()) {
        xml.empty("beat-unit-dot");
      }
      xml.leaf("per-minute", perMinute).close().close();
      xml.empty("sound", "tempo", (double) perMinute * beat.ticks() / NoteValue.QUARTER);
      xml.close();
    }
    Optional<Fretboard> board = part.player().fretboard();
    if (index == 0 && board.isPresent()) {
      StringTuning tuning = board.get().tuning();
      int capo = board.get().capo();
      List<String> words = new ArrayList<>();
      if (!tuning.equals(StringTuning.GUITAR) && !tuning.equals(StringTuning.BASS)) {
        words.add("Tuning: " + tuning.toString().replaceAll("\\d", ""));
      }
      if (capo > 0) {
        words.add("Capo " + capo);
      }
      if (!words.isEmpty()) {
        xml.open("direction", "placement", "above")
            .open("direction-type")
            .leaf("words", String.join(", ", words))
            .close()
            .close();
      }
    }
  }

  /** MusicXML names the way from the sounding notes to the printed ones. */
  void octaveSign(OctaveSign sign, boolean starts, int staff) {
    boolean high = sign.octaves() > 0;
    xml.open("direction", "placement", high ? "above" : "below")
        .open("direction-type")
        .empty(
            "octave-shift",
            "type",
            !starts ? "stop" : high ? "down" : "up",
            "size",
            8,
            "number",
            staff + 1)
        .close()
        .leaf("staff", staff + 1)
        .close();
  }

  void pedal(String type) {
    xml.open("direction", "placement", "below")
        .open("direction-type")
        .empty("pedal", "type", type, "line", "yes")
        .close();

    xml.leaf("staff", 2).close();
  }

  private Clef clef(int staff, int bar) {
    return part.staves().get(staff).clefs().get(bar);
  }

  private void write(Clef clef, int staff) {
    boolean treble = clef.isTreble();
    xml.open("clef", "number", staff + 1);
    if (fretboard.isPresent()) {
      xml.leaf("sign", "TAB").leaf("line", 5);
    } else if (clef == Clef.PERCUSSION) {
      xml.leaf("sign", "percussion").leaf("line", 2);
    } else if (clef == Clef.ALTO) {
      xml.leaf("sign", "C").leaf("line", 3);
    } else {
      xml.leaf("sign", treble ? "G" : "F").leaf("line", treble ? 2 : 4);
    }
    if (fretboard.isEmpty() && (clef == Clef.LOW_TREBLE || clef == Clef.LOW_BASS)) {
      xml.leaf("clef-octave-change", -1);
    }
    xml.close();
  }

  /** The strings are given as the capo tunes them, since few programs read a capo. */
  private void tablature(Fretboard board) {

    xml.open("staff-details").leaf("staff-lines", board.strings());
    for (int string = 0; string < board.strings(); string++) {
      Pitch open = new Pitch(board.open(string), Math.floorMod(7 * board.open(string) + 1, 12) - 1);
      xml.open("staff-tuning", "line", string + 1).leaf("tuning-step", open.letter());
      if (open.alter() != 0) {
        xml.leaf("tuning-alter", open.alter());
      }
      xml.leaf("tuning-octave", open.octave()).close();
    }
    xml.close();
  }

  /** MusicXML gives the way back, from written to sounding pitch, with whole octaves apart. */
  private void transpose(Interval up) {
    int octaves = up.semitones() / 12;
    if (up.semitones() != 0) {
      xml.open("transpose")
          .leaf("diatonic", 7 * octaves - up.steps())
          .leaf("chromatic", 12 * octaves - up.semitones());
      if (octaves != 0) {
        xml.leaf("octave-change", -octaves);
      }
      xml.close();
    }
  }
}
