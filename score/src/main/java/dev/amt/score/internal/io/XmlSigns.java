package dev.amt.score.internal.io;

import dev.amt.score.internal.notation.Clef;
import dev.amt.score.internal.notation.Interval;
import dev.amt.score.internal.notation.NoteValue;
import dev.amt.score.internal.notation.Sheet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.audiveris.proxymusic.AboveBelow;
import org.audiveris.proxymusic.Attributes;
import org.audiveris.proxymusic.ClefSign;
import org.audiveris.proxymusic.Direction;
import org.audiveris.proxymusic.DirectionType;
import org.audiveris.proxymusic.Empty;
import org.audiveris.proxymusic.Key;
import org.audiveris.proxymusic.Metronome;
import org.audiveris.proxymusic.ObjectFactory;
import org.audiveris.proxymusic.PerMinute;
import org.audiveris.proxymusic.Sound;
import org.audiveris.proxymusic.Time;
import org.audiveris.proxymusic.Transpose;

/** The MusicXML of clefs, signatures and the tempo mark. */
final class XmlSigns {
  private XmlSigns() {}

  static Attributes opening(Sheet sheet) {
    Attributes attributes = clefChange(List.of(), sheet.bars().get(0).clefs());
    attributes.setDivisions(BigDecimal.valueOf(NoteValue.QUARTER));
    attributes.setStaves(BigInteger.valueOf(sheet.staves()));
    Key key = new Key();
    key.setFifths(BigInteger.valueOf(sheet.key().fifths()));
    key.setMode(sheet.key().mode().name().toLowerCase(Locale.ROOT));
    attributes.getKey().add(key);
    ObjectFactory factory = new ObjectFactory();
    Time time = new Time();
    time.getTimeSignature()
        .add(factory.createTimeBeats(Integer.toString(sheet.time().numerator())));
    time.getTimeSignature()
        .add(factory.createTimeBeatType(Integer.toString(sheet.time().denominator())));
    attributes.getTime().add(time);
    if (sheet.transposition().semitones() != 0) {
      attributes.getTranspose().add(transpose(sheet.transposition()));
    }
    return attributes;
  }

  static Attributes clefChange(List<Clef> before, List<Clef> after) {
    Attributes attributes = new Attributes();
    for (int staff = 0; staff < after.size(); staff++) {
      if (before.isEmpty() || before.get(staff) != after.get(staff)) {
        boolean treble = after.get(staff) == Clef.TREBLE;
        var clef = new org.audiveris.proxymusic.Clef();
        clef.setNumber(BigInteger.valueOf(staff + 1L));
        clef.setSign(treble ? ClefSign.G : ClefSign.F);
        clef.setLine(BigInteger.valueOf(treble ? 2 : 4));
        attributes.getClef().add(clef);
      }
    }
    return attributes;
  }

  static Direction tempo(Sheet sheet) {
    long perMinute = Math.round(sheet.beatsPerMinute());
    NoteValue beat = new NoteValue(sheet.beatTicks());
    Metronome metronome = new Metronome();
    metronome.setBeatUnit(beat.name());
    if (beat.dotted()) {
      metronome.getBeatUnitDot().add(new Empty());
    }
    metronome.setPerMinute(new PerMinute());
    metronome.getPerMinute().setValue(Long.toString(perMinute));
    DirectionType type = new DirectionType();
    type.setMetronome(metronome);
    Direction direction = new Direction();
    direction.setPlacement(AboveBelow.ABOVE);
    direction.getDirectionType().add(type);
    direction.setSound(new Sound());
    direction
        .getSound()
        .setTempo(BigDecimal.valueOf((double) perMinute * beat.ticks() / NoteValue.QUARTER));
    return direction;
  }

  /** MusicXML gives the way back, from written to sounding pitch, with whole octaves apart. */
  private static Transpose transpose(Interval up) {
    int octaves = up.semitones() / 12;
    Transpose transpose = new Transpose();
    transpose.setDiatonic(BigInteger.valueOf(7L * octaves - up.steps()));
    transpose.setChromatic(BigDecimal.valueOf(12L * octaves - up.semitones()));
    if (octaves != 0) {
      transpose.setOctaveChange(BigInteger.valueOf(-octaves));
    }
    return transpose;
  }
}
