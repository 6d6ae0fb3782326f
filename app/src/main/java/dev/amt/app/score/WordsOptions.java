package dev.amt.app.score;

import dev.amt.app.batch.Batch;
import dev.amt.app.cli.AnyText;
import dev.amt.app.cli.Destination;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Credits;
import dev.amt.engine.Performance;
import dev.amt.io.FileNames;
import dev.amt.io.LyricsFiles;
import dev.amt.io.RecordingTags;
import dev.amt.score.Lyrics;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A song's words, title and artist, as a picocli mixin. */
final class WordsOptions {
  @Option(
      names = "--lyrics",
      paramLabel = "FILE",
      description =
          "The words, as LRC or plain text. Default: an .lrc file beside the recording, or its tags.")
  private @Nullable Path file;

  @Option(names = "--no-lyrics", description = "Write no words.")
  private boolean none;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      parameterConsumer = AnyText.class,
      description = "Default: the recording's tag, or else the input's name.")
  private @Nullable String title;

  @Option(
      names = "--artist",
      paramLabel = "TEXT",
      parameterConsumer = AnyText.class,
      description = "Default: the recording's tag.")
  private @Nullable String artist;

  private @Nullable Lyrics given;

  /** Reads the file that was named, before any long work. */
  void prepare(Batch batch) {
    if (file != null && none) {
      throw new UserError("--lyrics gives the words that --no-lyrics leaves out; give only one");
    }
    if (file != null && batch.jobs().size() > 1) {
      throw new UserError("--lyrics is for one song; put NAME.lrc beside each of several");
    }
    if (file != null) {
      given = LyricsFiles.read(file);
      batch.jobs().forEach(job -> job.output().check(file));
    }
  }

  /**
   * Returns the music with its words, title and artist. Those that it has itself come before a
   * file's beside it.
   */
  Performance addTo(Performance music, Path input, boolean recording, Consumer<String> leftOut) {
    RecordingTags tags =
        recording ? RecordingTags.read(input) : new RecordingTags(Credits.NONE, "");
    Performance sung = music.withCredits(music.credits().or(tags.credits()));
    sung =
        none
            ? Lyrics.removedFrom(sung)
            : given != null
                ? given.onto(sung, leftOut)
                : LyricsFiles.addTo(sung, input, tags, leftOut);
    Credits found =
        sung.credits()
            .or(new Credits(input.equals(Destination.STANDARD) ? "" : FileNames.stem(input), ""));
    return sung.withCredits(
        new Credits(
            title == null ? found.title() : title, artist == null ? found.artist() : artist));
  }
}
