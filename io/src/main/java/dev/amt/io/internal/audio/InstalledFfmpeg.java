package dev.amt.io.internal.audio;

import dev.amt.engine.pcm.PcmFormat;
import dev.amt.io.WavPipe;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Decodes through an {@code ffmpeg} program on the PATH. It knows more formats than the bundled
 * library, and follows a container's time stamps.
 */
final class InstalledFfmpeg implements AudioDecoder {
  private static final Pattern DURATION = Pattern.compile("Duration: (\\d+):(\\d+):([\\d.]+)");

  /** Fills gaps with silence, and starts at the container's time 0, less the delay of Opus. */
  private static final String ON_THE_CLOCK =
      "asetpts='PTS-STARTPTS*lt(STARTT,0.01)',aresample=async=1:min_hard_comp=0.03:first_pts=0";

  private final Process process;
  private final Path log;
  private final boolean lacksEnd;
  private final InputStream samples;
  private final SampleLayout layout;
  private final OptionalLong expectedFrames;
  private long position;
  private Optional<String> damage = Optional.empty();

  private InstalledFfmpeg(Process process, Path log, ContainerFacts container) throws IOException {
    this.process = process;
    this.log = log;
    lacksEnd = container.lacksEnd();
    AudioInputStream wav;
    try {
      wav = WavPipe.open(process.getInputStream());
    } catch (IOException | UnsupportedAudioFileException e) {
      throw new IOException(
          said().contains("not contain any stream")
              ? DamageWords.NO_SOUND_TRACK
              : DamageWords.unreadable(container.known()),
          e);
    }
    samples = wav;
    layout =
        new SampleLayout(
            wav.getFormat().getSampleRate(),
            wav.getFormat().getChannels(),
            PcmFormat.Coding.PCM_FLOAT,
            Float.BYTES,
            ByteOrder.LITTLE_ENDIAN);
    Matcher duration = DURATION.matcher(said());
    double seconds = 0;
    if (duration.find()) {
      for (int field = 1; field <= 3; field++) {
        seconds = 60 * seconds + Double.parseDouble(duration.group(field));
      }
    }
    expectedFrames =
        seconds > 0
            ? OptionalLong.of(Math.round(seconds * layout.sampleRate()))
            : OptionalLong.empty();
  }

  /** Looks in the folders of a search path. */
  static Optional<Path> find(String searchPath) {
    return Arrays.stream(searchPath.split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  static AudioDecoder open(
      Path program, Path file, ContainerFacts container, TemporaryCopies copies)
      throws IOException {
    Path log = copies.empty();
    List<String> command =
        new ArrayList<>(List.of(program.toString(), "-nostdin", "-nostats", "-hide_banner"));
    // The prefix keeps a file's name from being taken for an option or an address.
    command.addAll(
        List.of(
            "-loglevel",
            "level+info",
            "-protocol_whitelist",
            "file",
            "-i",
            "file:" + file.toAbsolutePath()));
    command.addAll(
        List.of("-vn", "-sn", "-dn", "-af", ON_THE_CLOCK, "-c:a", "pcm_f32le", "-f", "wav", "-"));
    Process process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    try {
      process.getOutputStream().close();
      return new InstalledFfmpeg(process, log, container);
    } catch (IOException e) {
      process.destroyForcibly();
      throw e;
    }
  }

  @Override
  public SampleLayout layout() {
    return layout;
  }

  @Override
  public OptionalLong expectedFrames() {
    return expectedFrames;
  }

  @Override
  public int read(byte[] bytes, int frames) throws IOException {
    int count = samples.readNBytes(bytes, 0, frames * layout.frameBytes()) / layout.frameBytes();
    position += count;
    if (count < frames) {
      if (lacksEnd || process.onExit().join().exitValue() != 0) {
        damage = Optional.of(DamageWords.cutShort(position, layout));
      } else if (said().contains("[error]")) {
        damage = Optional.of("damaged parts were left out");
      }
    }
    return count;
  }

  @Override
  public Optional<String> damage() {
    return damage;
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    samples.close();
  }

  private String said() throws IOException {
    try (FileBytes text = new FileBytes(log)) {
      return text.text(0, 1 << 18);
    }
  }
}
