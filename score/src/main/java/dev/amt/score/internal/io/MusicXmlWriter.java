package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.score.internal.notation.Accidentals;
import dev.amt.score.internal.notation.Head;
import dev.amt.score.internal.notation.Sheet;
import dev.amt.score.internal.notation.Sheet.Bar;
import dev.amt.score.internal.notation.Sheet.Voice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.audiveris.proxymusic.Backup;
import org.audiveris.proxymusic.BarStyle;
import org.audiveris.proxymusic.BarStyleColor;
import org.audiveris.proxymusic.Barline;
import org.audiveris.proxymusic.Encoding;
import org.audiveris.proxymusic.Identification;
import org.audiveris.proxymusic.MidiInstrument;
import org.audiveris.proxymusic.ObjectFactory;
import org.audiveris.proxymusic.PartList;
import org.audiveris.proxymusic.PartName;
import org.audiveris.proxymusic.RightLeftMiddle;
import org.audiveris.proxymusic.ScoreInstrument;
import org.audiveris.proxymusic.ScorePart;
import org.audiveris.proxymusic.ScorePartwise;
import org.audiveris.proxymusic.ScorePartwise.Part;
import org.audiveris.proxymusic.ScorePartwise.Part.Measure;
import org.audiveris.proxymusic.Work;
import org.audiveris.proxymusic.YesNo;
import org.audiveris.proxymusic.util.Marshalling;

/** Writes a sheet as MusicXML 4.0: one part, on one staff or two. */
public final class MusicXmlWriter {
  private static final String VERSION = "4.0";

  private MusicXmlWriter() {}

  public static void write(Sheet sheet, OutputStream out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Marshalling.marshal(document(sheet), bytes, false, 2);
    } catch (Marshalling.MarshallingException e) {
      throw new IOException("the score cannot be written as MusicXML", e);
    }
    // ProxyMusic puts its own release number where the version of the format belongs.
    String text =
        bytes
            .toString(UTF_8)
            .replaceFirst("MusicXML [0-9.]+ Partwise", "MusicXML " + VERSION + " Partwise")
            .replaceFirst("<score-partwise[^>]*>", "<score-partwise version=\"" + VERSION + "\">");
    out.write(text.getBytes(UTF_8));
  }

  private static ScorePartwise document(Sheet sheet) {
    ScorePartwise score = new ScorePartwise();
    if (!sheet.title().isEmpty()) {
      score.setWork(new Work());
      score.getWork().setWorkTitle(sheet.title());
    }
    Encoding encoding = new Encoding();
    encoding
        .getEncodingDateOrEncoderOrSoftware()
        .add(new ObjectFactory().createEncodingSoftware("AMT Transcriber"));
    score.setIdentification(new Identification());
    score.getIdentification().setEncoding(encoding);

    ScorePart entry = entry(sheet.staves() == 1 ? "Melody" : "Piano");
    score.setPartList(new PartList());
    score.getPartList().getPartGroupOrScorePart().add(entry);

    Part part = new Part();
    part.setId(entry);
    for (int i = 0; i < sheet.bars().size(); i++) {
      part.getMeasure().add(measure(sheet, i));
    }
    score.getPart().add(part);
    return score;
  }

  private static ScorePart entry(String name) {
    ScorePart entry = new ScorePart();
    entry.setId("P1");
    entry.setPartName(new PartName());
    entry.getPartName().setValue(name);
    entry.getPartName().setPrintObject(YesNo.NO);
    ScoreInstrument instrument = new ScoreInstrument();
    instrument.setId("P1-I1");
    instrument.setInstrumentName(name);
    entry.getScoreInstrument().add(instrument);
    MidiInstrument sound = new MidiInstrument();
    sound.setId(instrument);
    sound.setMidiChannel(1);
    sound.setMidiProgram(1);
    entry.getMidiDeviceAndMidiInstrument().add(sound);
    return entry;
  }

  private static Measure measure(Sheet sheet, int index) {
    Bar bar = sheet.bars().get(index);
    Measure measure = new Measure();
    measure.setNumber(Integer.toString(bar.number()));
    if (bar.number() == 0) {
      measure.setImplicit(YesNo.YES);
    }
    List<Object> content = measure.getNoteOrBackupOrForward();
    if (index == 0) {
      content.add(XmlSigns.opening(sheet));
      content.add(XmlSigns.tempo(sheet));
    } else if (!bar.clefs().equals(sheet.bars().get(index - 1).clefs())) {
      content.add(XmlSigns.clefChange(sheet.bars().get(index - 1).clefs(), bar.clefs()));
    }
    Set<Head> accidentals = Accidentals.needed(bar, sheet.key().fifths());
    for (int v = 0; v < bar.voices().size(); v++) {
      if (v > 0) {
        Backup backup = new Backup();
        backup.setDuration(BigDecimal.valueOf(bar.ticks()));
        content.add(backup);
      }
      Voice voice = bar.voices().get(v);
      content.addAll(new XmlNotes(sheet, voice, accidentals).notes());
    }
    if (index == sheet.bars().size() - 1) {
      content.add(finalBarline());
    }
    return measure;
  }

  private static Barline finalBarline() {
    Barline barline = new Barline();
    barline.setLocation(RightLeftMiddle.RIGHT);
    barline.setBarStyle(new BarStyleColor());
    barline.getBarStyle().setValue(BarStyle.LIGHT_HEAVY);
    return barline;
  }
}
