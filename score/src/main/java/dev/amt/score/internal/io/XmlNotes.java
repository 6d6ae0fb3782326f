package dev.amt.score.internal.io;

import dev.amt.engine.Syllable;
import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.DrumSign;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.SungText;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.sheet.WrittenValue;
import dev.amt.score.internal.signs.Beams;
import dev.amt.score.internal.tab.StringBend;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The MusicXML of one voice in one bar. */
final class XmlNotes {
  /** Notation programs number four voices to a staff. */
  private static final int VOICES_PER_STAFF = 4;

  private static final List<String> ACCIDENTALS =
      List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

  private final XmlText xml;
  private final String partId;
  private final Sheet.Bar bar;
  private final int staff;
  private final int keyFifths;
  private final Sheet.Voice voice;
  private final Set<Head> accidentals;
  private final Beams beams;
  private final boolean[] stemsUp;
  private final boolean drums;
  private final boolean slashes;

  /** Present on the staff of tablature. */
  private final Optional<Fretboard> fretboard;

  XmlNotes(
      XmlText xml,
      String partId,
      Sheet.Staves part,
      Optional<Fretboard> fretboard,
      Sheet.Bar bar,
      int staff,
      Sheet.Voice voice,
      Set<Head> accidentals,
      Beams beams,
      boolean[] stemsUp) {
    this.xml = xml;
    this.partId = partId;
    this.bar = bar;
    ScorePart player = part.player();
    keyFifths = part.transposition().move(bar.key()).fifths();
    this.staff = staff;
    this.voice = voice;
    drums = player.role() == ScorePart.Role.DRUMS;
    slashes = player.role() == ScorePart.Role.CHART;
    this.fretboard = fretboard;
    this.accidentals = drums || slashes || fretboard.isPresent() ? Set.of() : accidentals;
    this.beams = beams;
    this.stemsUp = stemsUp;
  }

  static String instrument(String partId, int key) {
    return partId + "-I" + (key + 1);
  }

  void write(int index, List<SungText> sung) {
    WrittenValue symbol = voice.symbols().get(index);
    Chord chord = symbol.chord();
    if (chord == null) {
      rest(symbol);
      return;
    }
    if (!symbol.tiedFromBefore()) {
      bendWords(chord);
      chord.graces().forEach(head -> grace(head, chord.graces().size() == 1));
    }
    for (int i = 0; i < chord.heads().size(); i++) {
      note(index, chord, i, i == 0 ? sung : List.of());
    }
  }

  private void rest(WrittenValue symbol) {
    // A lower voice comes and goes, and the upper one already accounts for the whole bar.
    if ((voice.shared() && voice.index() == 1 && symbol.triplet() == null)
        || fretboard.isPresent()) {
      xml.open("note", "print-object", "no");
    } else {
      xml.open("note");
    }
    boolean wholeBar = symbol.ticks() == bar.metre().barTicks();
    if (wholeBar) {
      xml.empty("rest", "measure", "yes");
    } else {
      xml.empty("rest");
    }
    xml.leaf("duration", symbol.ticks());
    voiceNumber();
    if (!wholeBar) {
      shape(symbol);
      ratio(symbol);
    }
    xml.leaf("staff", staff + 1);
    if (bracket(symbol).isPresent()) {
      xml.open("notations");
      tuplet(bracket(symbol).get());
      xml.close();
    }
    xml.close();
  }

  private void note(int index, Chord chord, int rank, List<SungText> sung) {
    WrittenValue symbol = voice.symbols().get(index);
    Head head = chord.heads().get(rank);
    List<String> ties =
        Stream.of("stop", "start")
            .filter(type -> type.equals("stop") ? symbol.tiedFromBefore() : symbol.tiedOn())
            .toList();
    xml.open("note");
    if (rank > 0) {
      xml.empty("chord");
    }
    pitch(head);
    xml.leaf("duration", symbol.ticks());
    // MusicXML has one element for the sound of a tie and another for its curve.
    ties.forEach(type -> xml.empty("tie", "type", type));
    if (drums) {
      xml.empty("instrument", "id", instrument(partId, head.note().pitch()));
    }
    voiceNumber();
    shape(symbol);
    if (!symbol.tiedFromBefore()) {
      accidental(head);
    }
    ratio(symbol);
    xml.leaf("stem", fretboard.isPresent() || slashes ? "none" : stemsUp[index] ? "up" : "down");
    if (drums || slashes) {
      xml.leaf("notehead", slashes ? "slash" : DrumSign.of(head.note().pitch()).notehead());
    }
    xml.leaf("staff", staff + 1);
    List<Beams.Beam> joins =
        rank == 0 && fretboard.isEmpty() && !slashes ? beams.at(index) : List.of();
    for (int i = 0; i < joins.size(); i++) {
      xml.leaf(
          "beam", joins.get(i).name().toLowerCase(Locale.ROOT).replace('_', ' '), "number", i + 1);
    }
    Optional<String> bracket = bracket(symbol).filter(type -> rank == 0);
    boolean staccato = rank == 0 && chord.staccato() && ties.isEmpty() && fretboard.isEmpty();
    if (!ties.isEmpty() || bracket.isPresent() || staccato || fretboard.isPresent()) {
      xml.open("notations");
      ties.forEach(type -> xml.empty("tied", "type", type));
      bracket.ifPresent(this::tuplet);
      if (staccato) {
        xml.open("articulations").empty("staccato").close();
      }
      fretboard.ifPresent(
          board ->
              fret(board, head, !symbol.tiedFromBefore() && bent(chord).equals(Optional.of(head))));
      xml.close();
    }
    sung.forEach(this::lyric);
    xml.close();
  }

  private void lyric(SungText text) {
    boolean goesOn = text.syllable().kind() == Syllable.Kind.IN_WORD;
    xml.open("lyric", "number", text.line() + 1)
        .leaf(
            "syllabic", text.midWord() ? (goesOn ? "middle" : "end") : goesOn ? "begin" : "single")
        .leaf(
            "text",
            goesOn ? text.syllable().text().replaceFirst("(?<=.)-$", "") : text.syllable().text());
    if (text.extended()) {
      xml.empty("extend");
    }
    xml.close();
  }

  private void grace(Head head, boolean alone) {
    xml.open("note").empty("grace", "slash", alone ? "yes" : "no");
    pitch(head);
    voiceNumber();
    xml.leaf("type", alone ? "eighth" : "16th");
    accidental(head);
    xml.leaf(
        "stem",
        fretboard.isPresent() ? "none" : voice.shared() && voice.index() == 1 ? "down" : "up");
    xml.leaf("staff", staff + 1);
    if (fretboard.isPresent()) {
      xml.open("notations");
      fret(fretboard.get(), head, false);
      xml.close();
    }
    xml.close();
  }

  /** LilyPond takes one bend to a stem, and no release after it. */
  private static Optional<Head> bent(Chord chord) {
    return chord.heads().stream()
        .filter(head -> head.string().isPresent() && StringBend.of(head.note()).isPresent())
        .findFirst();
  }

  private void fret(Fretboard board, Head head, boolean bent) {
    int string = head.string().orElseThrow();
    xml.open("technical")
        .leaf("string", board.strings() - string)
        .leaf("fret", head.pitch().midi() - board.open(string));
    StringBend.of(head.note())
        .filter(bend -> bent)
        .ifPresent(bend -> xml.open("bend").leaf("bend-alter", bend.semitones()).close());
    xml.close();
  }

  /**
   * Neither MuseScore 3 nor LilyPond shows the size of a bend, so it is written in tones between
   * the staves.
   */
  private void bendWords(Chord chord) {
    bent(chord)
        .filter(head -> fretboard.isEmpty())
        .flatMap(head -> StringBend.of(head.note()))
        .ifPresent(
            bend -> {
              int tones = bend.semitones() / 2;
              String size =
                  bend.semitones() == 2
                      ? "full"
                      : (tones == 0 ? "" : tones) + (bend.semitones() % 2 == 0 ? "" : "½");
              xml.open("direction", "placement", "below")
                  .open("direction-type")
                  .leaf("words", "↑" + size + (bend.released() ? "↓" : ""))
                  .close()
                  .leaf("staff", staff + 1)
                  .close();
            });
  }

  private void pitch(Head head) {
    // A slash takes the key's B, so that no program gives it an accidental.
    Pitch pitch =
        slashes
            ? new Pitch(
                71 + head.pitch().alterIn(keyFifths), 5 + 7 * head.pitch().alterIn(keyFifths))
            : head.pitch();
    if (drums) {
      xml.open("unpitched")
          .leaf("display-step", pitch.letter())
          .leaf("display-octave", pitch.octave())
          .close();
      return;
    }
    xml.open("pitch").leaf("step", pitch.letter());
    if (pitch.alter() != 0) {
      xml.leaf("alter", pitch.alter());
    }
    xml.leaf("octave", pitch.octave()).close();
  }

  private void voiceNumber() {
    xml.leaf("voice", VOICES_PER_STAFF * staff + voice.index() + 1);
  }

  private void shape(WrittenValue symbol) {
    NoteValue value = new NoteValue(symbol.writtenTicks());
    xml.leaf("type", value.name());
    if (value.dotted()) {
      xml.empty("dot");
    }
  }

  private void accidental(Head head) {
    if (accidentals.contains(head)) {
      xml.leaf("accidental", ACCIDENTALS.get(head.pitch().alter() + 2));
    }
  }

  private void ratio(WrittenValue symbol) {
    TickSpan triplet = symbol.triplet();
    if (triplet != null) {
      xml.open("time-modification")
          .leaf("actual-notes", 3)
          .leaf("normal-notes", 2)
          .leaf("normal-type", new NoteValue(triplet.ticks() / 2).name())
          .close();
    }
  }

  private void tuplet(String type) {
    if (fretboard.isPresent()) {
      xml.empty("tuplet", "type", type, "bracket", "no", "show-number", "none");
    } else {
      xml.empty("tuplet", "type", type);
    }
  }

  private static Optional<String> bracket(WrittenValue symbol) {
    TickSpan triplet = symbol.triplet();
    if (triplet == null || (symbol.start() != triplet.start() && symbol.end() != triplet.end())) {
      return Optional.empty();
    }
    return Optional.of(symbol.start() == triplet.start() ? "start" : "stop");
  }
}
