package dev.amt.app.live;

import dev.amt.app.cli.UserError;
import dev.amt.io.AudioSource;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.SafeOutput;
import dev.amt.io.WavPipe;
import dev.amt.plugin.LiveTranscriber;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where live audio comes from, as a picocli mixin, and what they open. */
final class InputOptions {
  private static final String AUTO = "auto";

  @Option(
      names = {"-i", "--input"},
      paramLabel = "NAME|FILE|-",
      description =
          "An audio input from 'amt devices', a recording to play in real time, or - for a pipe. Default: the system's input.")
  private String name = defaultName();

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The pipe has no WAV header: it is signed 16-bit little-endian at this rate.")
  private @Nullable Integer rate;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "The channels of such a pipe. Default: 1.")
  private @Nullable Integer channels;

  private final List<FileProblem> warnings = new CopyOnWriteArrayList<>();
  private @Nullable AudioSource recording;

  private static String defaultName() {
    return System.getProperty("amt.input", AUTO);
  }

  boolean isGiven() {
    return !name.equals(defaultName()) || rate != null || channels != null;
  }

  /** Returns the file or named pipe that is read, if any. */
  Optional<Path> file() {
    try {
      Path path = Path.of(name);

      Path folder = path.getParent();
      // A missing recording is reported as such. A slash alone says little: "Mic/Line In".
      boolean looksLikeFile =
          FileNames.AUDIO.contains(FileNames.extension(path))
              || (folder != null && Files.isDirectory(folder));
      return !name.isBlank()
              && !name.equals("-")
              && !name.equals(AUTO)
              && (Files.exists(path) || looksLikeFile)
          ? Optional.of(path)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns whether the audio is a file's, which can be played again. */
  boolean isRecording() {
    return file().filter(Files::isRegularFile).isPresent();
  }

  /** Starts the audio, and returns what to call it. A pipe's header is waited for. */
  String start(LiveTranscriber live) {
    Optional<Path> file = file();
    boolean namedPipe = file.filter(SafeOutput::isStream).isPresent();
    if (name.equals("-") || namedPipe) {
      String what = namedPipe ? name : "standard input";
      try {
        live.read(piped(namedPipe ? new FileInputStream(name) : System.in));
      } catch (UnsupportedAudioFileException e) {
        throw new UserError(
            what
                + ": "
                + e.getMessage()
                + "; pipe it through 'ffmpeg -i - -f wav -', or give --rate for raw samples",
            e);
      } catch (IOException | IllegalArgumentException e) {
        throw new UserError(what + ": " + e.getMessage(), e);
      }
      return what;
    }
    if (rate != null || channels != null) {
      throw new UserError("--rate and --channels describe a pipe; add --input -");
    }
    if (file.isPresent()) {
      recording = AudioSource.open(file.get(), warnings::add);
      try {
        live.play(recording.toAudioInputStream());
      } catch (IllegalArgumentException e) {
        throw new UserError(name + ": " + e.getMessage(), e);
      }
      return name;
    }
    return listen(live);
  }

  /** Returns what was wrong with a recording. Call it when the audio has ended. */
  List<FileProblem> warnings() {
    if (recording != null) {
      recording.close();
    }
    return warnings;
  }

  private String listen(LiveTranscriber live) {
    try {
      if (name.isBlank() || name.equalsIgnoreCase(AUTO)) {
        live.listen();
        return LiveTranscriber.inputs().stream().findFirst().orElse("the default input");
      }
      live.listen(name);
      return name;
    } catch (LineUnavailableException e) {
      throw new UserError(e.getMessage() + "; --input also takes a recording, or - for a pipe", e);
    }
  }

  private AudioInputStream piped(InputStream pipe)
      throws IOException, UnsupportedAudioFileException {
    if (rate == null && channels != null) {
      throw new UserError("--channels needs --rate");
    }
    return rate == null
        ? WavPipe.open(pipe)
        : new AudioInputStream(
            pipe,
            new AudioFormat(rate.floatValue(), 16, channels == null ? 1 : channels, true, false),
            AudioSystem.NOT_SPECIFIED);
  }
}
