package dev.amt.io;

import dev.amt.engine.midi.MidiSink;
import dev.amt.score.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The formats that hold notes in bars. Later releases may add some. */
public enum ScoreFormat {
  /** MusicXML 4.0, uncompressed. */
  MUSICXML,
  /** A MIDI file whose tempo map puts the bars under the notes. */
  MID,
  /** Beats, key and the written notes. */
  JSON,
  /** Engraved by MuseScore or LilyPond. */
  PDF;

  /** Returns the format with this name or extension, in any case. */
  public static Optional<ScoreFormat> named(String name) {
    return Optional.ofNullable(
        switch (name.strip().toLowerCase(Locale.ROOT)) {
          case "musicxml", "xml" -> MUSICXML;
          case "mid", "midi" -> MID;
          case "json" -> JSON;
          case "pdf" -> PDF;
          default -> null;
        });
  }

  /** Returns the usual extension, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Writes a score, and leaves the stream open.
   *
   * @param messages sends what was played to a sink, with pedal, programs and bends, for {@link
   *     #MID}
   */
  public void write(Score score, Consumer<MidiSink> messages, OutputStream out) throws IOException {
    switch (this) {
      case MUSICXML -> score.writeMusicXml(out);
      case MID -> score.writeMidi(out, messages);
      case JSON -> score.writeJson(out);
      case PDF -> score.writePdf(out);
    }
  }
}
