package dev.amt.io.internal.audio;

import dev.amt.engine.TemporaryFiles;
import dev.amt.io.WavPipe;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** Decodes through an {@code ffmpeg} program on the PATH, where the bundled one does not load. */
final class InstalledFfmpeg implements AudioDecoder {
  private static final Pattern DURATION = Pattern.compile("Duration: (\\d+):(\\d+):([\\d.]+)");

  /** Without an offset, however small, MPEG-TS would start with its sound, not its picture. */
  private static final String INPUT =
      "-nostdin -nostats -hide_banner -loglevel level+info -protocol_whitelist file"
          + " -itsoffset 1us -dts_delta_threshold 60 -analyzeduration 60M -probesize 100M"
          + " -format_whitelist "
          + FfmpegLibrary.FORMATS
          + " -skip_initial_bytes ";

  /**
   * Fills gaps with silence, and starts at the container's time 0, less the delay of Opus. Started
   * anew at a change of format, it would fill from 0 again, so such a change ends the sound.
   */
  private static final String ON_THE_CLOCK =
      "asetpts='PTS-STARTPTS*lt(STARTT,0.01)',aresample=async=1:min_hard_comp=0.03:first_pts=0";

  private final Path folder;
  private final AudioInputStream samples;
  private final SampleLayout layout;
  private @Nullable Process process;
  private double expectedSeconds;
  private long position;
  private Optional<String> damage = Optional.empty();

  /** Takes the reason why it is needed, to tell if there is no such program. */
  InstalledFfmpeg(FileBytes file, long origin, String why) throws IOException {
    File program =
        find().orElseThrow(() -> new IOException(why + "; install ffmpeg, or convert it to WAV"));
    folder = Files.createTempDirectory(TemporaryFiles.PREFIX);
    try {
      List<String> command = new ArrayList<>(List.of(program.getPath()));
      // MP3, AAC and Ogg without pictures start at once, and may change their format.
      boolean stamped = !file.text(origin, 64).matches("(?s)\u00ff.*|OggS(?!.*(theora|fishead)).*");
      command.addAll(List.of((INPUT + origin).split(" ", -1)));
      command.addAll(List.of("-reinit_filter", stamped ? "0" : "1"));
      // The prefix keeps a file's name from being taken for an option or an address.
      command.addAll(List.of("-i", "file:" + file.pathOrCopy(folder.resolve("copy"))));
      command.addAll(List.of("-vn", "-sn", "-dn", "-af", stamped ? ON_THE_CLOCK : "anull"));
      command.addAll(List.of("-c:a", "pcm_f32le", "-f", "wav", "-"));
      process = new ProcessBuilder(command).redirectError(folder.resolve("log").toFile()).start();
      samples = sound(process);
      layout =
          SampleLayout.floats(
              samples.getFormat().getSampleRate(), samples.getFormat().getChannels());
      Matcher duration = DURATION.matcher(said());
      for (int field = duration.find() ? 1 : 4; field <= 3; field++) {
        expectedSeconds = 60 * expectedSeconds + Double.parseDouble(duration.group(field));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private static Optional<File> find() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  private AudioInputStream sound(Process ffmpeg) throws IOException {
    try {
      return WavPipe.open(ffmpeg.getInputStream());
    } catch (IOException | UnsupportedAudioFileException e) {
      boolean mute = said().contains("not contain any stream");
      throw new IOException(mute ? Reasons.NO_SOUND_TRACK : Reasons.NOT_AUDIO, e);
    }
  }

  @Override
  public SampleLayout layout() {
    return layout;
  }

  @Override
  public double expectedSeconds() {
    return expectedSeconds;
  }

  @Override
  public int read(byte[] bytes, int frames) throws IOException {
    int count = samples.readNBytes(bytes, 0, frames * layout.frameBytes()) / layout.frameBytes();
    position += count;
    if (count < frames && process != null) {
      if (position == 0) {
        throw new IOException(Reasons.NO_SOUND);
      } else if (process.onExit().join().exitValue() != 0) {
        damage = Optional.of(Reasons.cutShort(position / layout.sampleRate()));
      } else if (said().contains("[error]")) {
        damage = Optional.of(Reasons.DAMAGED);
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
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
    for (Path made : List.of(folder.resolve("copy"), folder.resolve("log"), folder)) {
      Files.deleteIfExists(made);
    }
  }

  private String said() throws IOException {
    try (FileBytes log = FileBytes.open(folder.resolve("log"))) {
      return log.text(0, 1 << 18);
    }
  }
}
