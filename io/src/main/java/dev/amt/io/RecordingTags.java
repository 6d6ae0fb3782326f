package dev.amt.io;

import dev.amt.engine.Credits;
import dev.amt.io.internal.audio.FfmpegTags;
import dev.amt.io.internal.audio.FileBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a recording says of itself, in ID3, Vorbis comments or the tags of MP4 and WAV.
 *
 * @param lyrics LRC or plain text, for {@code Lyrics.parse}; empty if it has none
 */
public record RecordingTags(Credits credits, String lyrics) {
  /** Returns empty ones for a pipe, and for a file that has none or cannot be read. */
  public static RecordingTags read(Path recording) {
    Map<String, String> tags = Map.of();
    if (Files.isRegularFile(recording)) {
      try (FileBytes bytes = FileBytes.open(recording)) {
        tags = FfmpegTags.read(bytes);
      } catch (IOException unreadable) {
        // Reading its sound names the cause.
      }
    }
    return new RecordingTags(
        new Credits(
            tags.getOrDefault("title", ""),
            tags.getOrDefault("artist", tags.getOrDefault("album_artist", ""))),
        tags.entrySet().stream()
            .filter(tag -> tag.getKey().matches("(?s)((un)?synced ?|wm/)?lyrics(-.*)?"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("")
            .strip());
  }
}
