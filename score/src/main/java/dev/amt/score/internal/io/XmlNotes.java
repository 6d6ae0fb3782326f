package dev.amt.score.internal.io;

import dev.amt.score.internal.notation.Beams;
import dev.amt.score.internal.notation.Chord;
import dev.amt.score.internal.notation.Head;
import dev.amt.score.internal.notation.NoteValue;
import dev.amt.score.internal.notation.Sheet;
import dev.amt.score.internal.notation.Sheet.Voice;
import dev.amt.score.internal.notation.TickSpan;
import dev.amt.score.internal.notation.WrittenValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.audiveris.proxymusic.Accidental;
import org.audiveris.proxymusic.AccidentalValue;
import org.audiveris.proxymusic.Articulations;
import org.audiveris.proxymusic.Beam;
import org.audiveris.proxymusic.BeamValue;
import org.audiveris.proxymusic.Empty;
import org.audiveris.proxymusic.EmptyPlacement;
import org.audiveris.proxymusic.Grace;
import org.audiveris.proxymusic.Notations;
import org.audiveris.proxymusic.Note;
import org.audiveris.proxymusic.NoteType;
import org.audiveris.proxymusic.ObjectFactory;
import org.audiveris.proxymusic.Pitch;
import org.audiveris.proxymusic.Rest;
import org.audiveris.proxymusic.StartStop;
import org.audiveris.proxymusic.Stem;
import org.audiveris.proxymusic.StemValue;
import org.audiveris.proxymusic.Step;
import org.audiveris.proxymusic.Tie;
import org.audiveris.proxymusic.Tied;
import org.audiveris.proxymusic.TiedType;
import org.audiveris.proxymusic.TimeModification;
import org.audiveris.proxymusic.Tuplet;
import org.audiveris.proxymusic.YesNo;

/** The MusicXML of one voice in one bar. */
final class XmlNotes {
  /** Notation programs number four voices to a staff. */
  private static final int VOICES_PER_STAFF = 4;

  private static final List<AccidentalValue> ACCIDENTALS =
      List.of(
          AccidentalValue.FLAT_FLAT,
          AccidentalValue.FLAT,
          AccidentalValue.NATURAL,
          AccidentalValue.SHARP,
          AccidentalValue.DOUBLE_SHARP);

  private final Sheet sheet;
  private final Voice voice;
  private final Set<Head> accidentals;

  XmlNotes(Sheet sheet, Voice voice, Set<Head> accidentals) {
    this.sheet = sheet;
    this.voice = voice;
    this.accidentals = accidentals;
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    Beams beams = new Beams(voice.symbols(), sheet.time());
    for (int i = 0; i < voice.symbols().size(); i++) {
      WrittenValue symbol = voice.symbols().get(i);
      Chord chord = symbol.chord();
      if (chord != null && !symbol.tiedFromBefore()) {
        chord.graces().forEach(head -> notes.add(grace(head, chord.graces().size() == 1)));
      }
      List<Note> stem = chord == null ? List.of(rest(symbol)) : chord(symbol, chord);
      bracket(stem.get(0), symbol);
      for (Beams.Beam kind : beams.at(i)) {
        Beam beam = new Beam();
        beam.setValue(BeamValue.valueOf(kind.name()));
        beam.setNumber(stem.get(0).getBeam().size() + 1);
        stem.get(0).getBeam().add(beam);
      }
      notes.addAll(stem);
    }
    return notes;
  }

  private Note rest(WrittenValue symbol) {
    boolean wholeBar = symbol.ticks() == sheet.beatTicks() * sheet.time().beatsPerBar();
    Note note = wholeBar ? inVoice() : valued(symbol);
    note.setRest(new Rest());
    if (wholeBar) {
      note.getRest().setMeasure(YesNo.YES);
      note.setDuration(BigDecimal.valueOf(symbol.ticks()));
    }
    // A lower voice comes and goes, and the upper one already accounts for the whole bar.
    if (voice.shared() && voice.index() == 1 && symbol.triplet() == null) {
      note.setPrintObject(YesNo.NO);
    }
    return note;
  }

  private List<Note> chord(WrittenValue symbol, Chord chord) {
    List<Note> notes = new ArrayList<>();
    for (Head head : chord.heads()) {
      Note note = valued(symbol);
      setPitch(note, head, !symbol.tiedFromBefore());
      if (!notes.isEmpty()) {
        note.setChord(new Empty());
      }
      if (voice.shared()) {
        note.setStem(new Stem());
        note.getStem().setValue(voice.index() == 0 ? StemValue.UP : StemValue.DOWN);
      }
      if (symbol.tiedFromBefore()) {
        tie(note, StartStop.STOP, TiedType.STOP);
      }
      if (symbol.tiedOn()) {
        tie(note, StartStop.START, TiedType.START);
      }
      notes.add(note);
    }
    if (chord.staccato() && !symbol.tiedOn() && !symbol.tiedFromBefore()) {
      Articulations dot = new Articulations();
      dot.getAccentOrStrongAccentOrStaccato()
          .add(new ObjectFactory().createArticulationsStaccato(new EmptyPlacement()));
      notate(notes.get(0), dot);
    }
    return notes;
  }

  private Note grace(Head head, boolean alone) {
    Note note = inVoice();
    note.setGrace(new Grace());
    if (alone) {
      note.getGrace().setSlash(YesNo.YES);
    }
    note.setType(new NoteType());
    note.getType().setValue(alone ? "eighth" : "16th");
    setPitch(note, head, true);
    return note;
  }

  private Note inVoice() {
    Note note = new Note();
    note.setVoice(Integer.toString(VOICES_PER_STAFF * voice.staff() + voice.index() + 1));
    note.setStaff(BigInteger.valueOf(voice.staff() + 1L));
    return note;
  }

  private Note valued(WrittenValue symbol) {
    Note note = inVoice();
    NoteValue value = new NoteValue(symbol.writtenTicks());
    note.setDuration(BigDecimal.valueOf(symbol.ticks()));
    note.setType(new NoteType());
    note.getType().setValue(value.name());
    if (value.dotted()) {
      note.getDot().add(new EmptyPlacement());
    }
    TickSpan triplet = symbol.triplet();
    if (triplet != null) {
      TimeModification ratio = new TimeModification();
      ratio.setActualNotes(BigInteger.valueOf(3));
      ratio.setNormalNotes(BigInteger.TWO);
      ratio.setNormalType(new NoteValue((triplet.end() - triplet.start()) / 2).name());
      note.setTimeModification(ratio);
    }
    return note;
  }

  private void setPitch(Note note, Head head, boolean struck) {
    int alter = head.pitch().alter();
    Pitch pitch = new Pitch();
    pitch.setStep(Step.valueOf(String.valueOf(head.pitch().letter())));
    pitch.setOctave(head.pitch().octave());
    if (alter != 0) {
      pitch.setAlter(BigDecimal.valueOf(alter));
    }
    note.setPitch(pitch);
    if (struck && accidentals.contains(head)) {
      note.setAccidental(new Accidental());
      note.getAccidental().setValue(ACCIDENTALS.get(alter + 2));
    }
  }

  private static void bracket(Note note, WrittenValue symbol) {
    TickSpan triplet = symbol.triplet();
    if (triplet != null && (symbol.start() == triplet.start() || symbol.end() == triplet.end())) {
      Tuplet tuplet = new Tuplet();
      tuplet.setType(symbol.start() == triplet.start() ? StartStop.START : StartStop.STOP);
      notate(note, tuplet);
    }
  }

  /** MusicXML has one element for the sound of a tie and another for its curve. */
  private static void tie(Note note, StartStop sound, TiedType curve) {
    Tie tie = new Tie();
    tie.setType(sound);
    note.getTie().add(tie);
    Tied tied = new Tied();
    tied.setType(curve);
    notate(note, tied);
  }

  private static void notate(Note note, Object mark) {
    if (note.getNotations().isEmpty()) {
      note.getNotations().add(new Notations());
    }
    note.getNotations().get(0).getTiedOrSlurOrTuplet().add(mark);
  }
}
