package dev.amt.score;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.score.internal.io.Engraver;
import dev.amt.score.internal.io.MusicXmlWriter;
import dev.amt.score.internal.io.ScoreJsonWriter;
import dev.amt.score.internal.io.ScoreMidiWriter;
import dev.amt.score.internal.notation.Sheet;
import dev.amt.score.internal.notation.SheetBuilder;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.rhythm.AttackGatherer;
import dev.amt.score.internal.rhythm.Pulse;
import dev.amt.score.internal.rhythm.PulseFinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Sheet music for a performance. It is immutable, and its writers leave the stream open.
 *
 * <pre>{@code
 * Score score = Score.of(transcription.notes(), ScoreSettings.defaults().withTitle("Air"));
 * try (OutputStream out = Files.newOutputStream(Path.of("air.musicxml"))) {
 *   score.writeMusicXml(out);
 * }
 * }</pre>
 */
public final class Score {
  private static final int MAX_HOURS = 24;

  private final List<Note> notes;
  private final List<String> leftOut = new ArrayList<>();
  private final Key key;
  private final Pulse pulse;
  private final Sheet sheet;

  private Score(List<Note> notes, ScoreSettings settings) {
    this.notes = notes;
    List<Attack> attacks = AttackGatherer.attacks(notes);
    key = settings.key().orElseGet(() -> Key.estimate(notes));
    pulse = PulseFinder.find(attacks, settings);
    sheet = SheetBuilder.of(attacks, pulse, key, settings);
  }

  /** Writes down notes, in any order, finding the tempo, metre and key. */
  public static Score of(List<Note> notes) {
    return of(notes, ScoreSettings.defaults());
  }

  /**
   * Writes down notes, in any order. No notes give one empty bar.
   *
   * @throws IllegalArgumentException if a note ends after more than 24 hours
   */
  public static Score of(List<Note> notes, ScoreSettings settings) {
    if (notes.stream().anyMatch(note -> note.offsetSeconds() > MAX_HOURS * 3600)) {
      throw new IllegalArgumentException("a score may last up to " + MAX_HOURS + " hours");
    }
    return new Score(List.copyOf(notes), settings);
  }

  /** Writes down an arrangement. */
  public static Score of(Arrangement music, ScoreSettings settings) {
    Score score = of(music.notes(), settings);
    if (!music.drums().isEmpty()) {
      score.leftOut.add("the drums");
    }
    if (!music.pedal().isEmpty()) {
      score.leftOut.add("the pedal");
    }
    if (music.notes().stream().anyMatch(note -> !note.bends().isEmpty())) {
      score.leftOut.add("the bends");
    }
    return score;
  }

  /** Names what was played and is not on the page, such as "the drums". */
  public List<String> leftOut() {
    return List.copyOf(leftOut);
  }

  /** Returns the key, at concert pitch. */
  public Key key() {
    return key;
  }

  /** Returns the time signature. */
  public TimeSignature timeSignature() {
    return pulse.signature();
  }

  /** Returns the usual tempo, in the beat of the time signature: dotted quarters in 6/8. */
  public double beatsPerMinute() {
    return pulse.beatsPerMinute();
  }

  /** Returns the time of every beat from the first note to the last, in seconds. */
  public List<Double> beats() {
    return pulse.sounding(1);
  }

  /** Returns those of the {@link #beats} that start a bar. */
  public List<Double> downbeats() {
    return pulse.sounding(timeSignature().beatsPerBar());
  }

  /** Writes uncompressed MusicXML 4.0. */
  public void writeMusicXml(OutputStream out) throws IOException {
    MusicXmlWriter.write(sheet, out);
  }

  /** Writes a MIDI file whose tempo map puts the bars under the notes, which keep their times. */
  public void writeMidi(OutputStream out) throws IOException {
    Transcription played = new Transcription(notes, 0, 440, Optional.empty());
    writeMidi(out, sink -> MidiEncoder.replay(played, Settings.defaults(), sink));
  }

  /**
   * Like {@link #writeMidi(OutputStream)}, for a performance with more than notes: pedal, programs
   * or bends.
   *
   * @param performance sends its channel messages to the sink, in time order
   */
  public void writeMidi(OutputStream out, Consumer<MidiSink> performance) throws IOException {
    ScoreMidiWriter.write(sheet.title(), key, pulse, performance, out);
  }

  /** Writes the beats, bars, key and written notes as JSON. */
  public void writeJson(OutputStream out) throws IOException {
    ScoreJsonWriter.write(key, pulse, sheet, out);
  }

  /**
   * Engraves a PDF with MuseScore or LilyPond.
   *
   * @throws IOException also if neither is installed; the message says what to install
   */
  public void writePdf(OutputStream out) throws IOException {
    Engraver engraver = Engraver.installed();
    ByteArrayOutputStream musicXml = new ByteArrayOutputStream();
    writeMusicXml(musicXml);
    engraver.engrave(musicXml.toByteArray(), out);
  }

  /**
   * Checks, before any long work, that {@link #writePdf} has a program to run.
   *
   * @throws IOException if it has none; the message says what to install
   */
  public static void checkPdfSupport() throws IOException {
    Engraver.installed();
  }
}
