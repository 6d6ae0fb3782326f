package dev.amt.io;

import dev.amt.engine.Settings;
import dev.amt.score.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that hold notes in bars. Later releases may add some. */
public enum ScoreFormat {
  /** MusicXML 4.0, uncompressed. */
  MUSICXML,
  /** A MIDI file whose tempo map puts the bars under the notes. */
  MID,
  /** Beats, key and the written notes. */
  JSON,
  /** Engraved by MuseScore or LilyPond. */
  PDF,
  /** Sections, chords and words as text. */
  CHORDPRO;

  /** Returns the format with this name or extension, in any case. */
  public static Optional<ScoreFormat> named(String name) {
    return Optional.ofNullable(
        switch (name.strip().toLowerCase(Locale.ROOT)) {
          case "musicxml", "xml" -> MUSICXML;
          case "mid", "midi" -> MID;
          case "json" -> JSON;
          case "pdf" -> PDF;
          case "chordpro", "cho", "chopro", "crd", "pro" -> CHORDPRO;
          default -> null;
        });
  }

  /** Returns the usual extension, without the dot. */
  public String extension() {
    return this == CHORDPRO ? "cho" : name().toLowerCase(Locale.ROOT);
  }

  /** Names what a file of this format does not keep of the music, such as "the pedal". */
  public List<String> leftOut(Score score, Settings settings) {
    return this == MID
        ? NoteFormat.MID.leftOut(score.performance().only(settings.parts()), settings)
        : this == CHORDPRO ? List.of() : score.leftOut();
  }

  /** Writes a score, and leaves the stream open. The settings pick a MIDI file's channel. */
  public void write(Score score, Settings settings, OutputStream out) throws IOException {
    switch (this) {
      case MUSICXML -> score.writeMusicXml(out);
      case MID -> score.writeMidi(out, settings);
      case JSON -> score.writeJson(out);
      case PDF -> score.writePdf(out);
      case CHORDPRO -> score.writeChordPro(out);
    }
  }
}
