package dev.amt.app.score;

import dev.amt.app.cli.UserError;
import dev.amt.score.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** What {@code amt score} can write. */
enum ScoreFormat {
  MUSICXML,
  MID,
  JSON,
  PDF;

  /** Takes the name of a format or a file's extension. */
  static ScoreFormat named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "musicxml", "xml" -> MUSICXML;
      case "mid", "midi" -> MID;
      case "json" -> JSON;
      case "pdf" -> PDF;
      default ->
          throw new UserError(
              "'" + name + "' is no format for a score; use musicxml, mid, json or pdf");
    };
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  void write(Score score, Performance performance, OutputStream out) throws IOException {
    switch (this) {
      case MUSICXML -> score.writeMusicXml(out);
      case MID -> score.writeMidi(out, performance.messages());
      case JSON -> score.writeJson(out);
      case PDF -> score.writePdf(out);
    }
  }
}
