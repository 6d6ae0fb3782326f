package dev.amt.io;

import dev.amt.engine.Analysis;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Transcribes recordings as it decodes them, so that their length does not matter.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults();
 * Performance played = FileTranscriber.transcribe(Path.of("song.mp3"), settings, System.err::println);
 * NoteFiles.write(played, settings, Path.of("song.mid"));
 * }</pre>
 */
public final class FileTranscriber {
  private FileTranscriber() {}

  /**
   * Transcribes a whole file on the calling thread.
   *
   * @param warnings hears what was wrong with a file that could be read nonetheless, or why it gave
   *     no notes
   * @throws FileException if it cannot be read
   */
  public static Performance transcribe(
      Path file, Settings settings, Consumer<FileProblem> warnings) {
    return transcribe(AudioSource.open(file, warnings), settings, 1);
  }

  /**
   * Transcribes an upload, or any other stream of a file's bytes, on the calling thread. It is
   * first stored in a temporary file, up to 4 GB. Problems call it "input".
   *
   * <p>To cancel, interrupt the thread. That closes the stream if it is still being read; otherwise
   * it is left open.
   *
   * @param progress hears the share that has been analysed, from 0 to 1
   * @throws FileException if it cannot be read
   * @throws java.io.UncheckedIOException of no subclass, with an {@link
   *     java.io.InterruptedIOException} as its cause, if it was cancelled
   */
  public static Performance transcribe(
      InputStream content,
      Settings settings,
      Consumer<FileProblem> warnings,
      DoubleConsumer progress) {
    Path name = Path.of("input");
    return transcribe(
        AudioSource.open(name, content, Excerpt.WHOLE, warnings, progress), settings, 1);
  }

  /**
   * Transcribes a recording on up to so many threads, and closes it. Times and the duration count
   * from the start of the recording, not of its excerpt.
   */
  public static Performance transcribe(AudioSource audio, Settings settings, int threads) {
    try (audio) {
      return explained(audio.transcribe(settings, threads), audio, settings)
          .delayedBy(audio.excerpt().startSeconds());
    }
  }

  /**
   * The same, for a caller that may want the notes of other settings too, at the price of an {@link
   * Analysis}.
   *
   * @param choice is handed a decoder for any settings that the analysis serves, and returns the
   *     result
   */
  public static Performance transcribe(
      AudioSource audio,
      Settings settings,
      int threads,
      Function<Function<Settings, Performance>, Performance> choice) {
    try (audio;
        Analysis analysis = Analysis.of(audio, settings, threads, seconds -> {})) {
      return explained(
          choice.apply(own -> analysis.performance(own).delayedBy(audio.excerpt().startSeconds())),
          audio,
          settings);
    }
  }

  private static Performance explained(Performance played, AudioSource audio, Settings settings) {
    if (played.isEmpty()) {
      audio.explainNoNotes(settings);
    }
    return played;
  }
}
