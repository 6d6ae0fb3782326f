package dev.amt.io;

import dev.amt.score.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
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

  /** Names what a file of this format does not keep of the music, such as "the pedal". */
  public List<String> leftOut(Score score, PlayedMusic music) {
    List<String> lost = new ArrayList<>(music.extras());
    if (this != MID) {
      lost.addAll(score.leftOut());
    }
    return lost;
  }

  /** Writes the score of some music, and leaves the stream open. */
  public void write(Score score, PlayedMusic music, OutputStream out) throws IOException {
    switch (this) {
      case MUSICXML -> score.writeMusicXml(out);
      case MID -> score.writeMidi(out, music::replay);
      case JSON -> score.writeJson(out);
      case PDF -> score.writePdf(out);
    }
  }
}
