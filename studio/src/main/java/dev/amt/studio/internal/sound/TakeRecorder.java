package dev.amt.studio.internal.sound;

import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.Optional;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/**
 * Records an audio input into a WAV file, which can be read whenever the program is killed, and
 * transcribes it live for the player to see. Any thread may stop it or ask for its state.
 */
public final class TakeRecorder {
  private static final int PIPE_BYTES = 1 << 21;

  private volatile boolean stopped;
  private volatile double seconds;
  private volatile double level;

  /**
   * Returns the file when the take has been stopped.
   *
   * @param input one of {@link LiveTranscriber#inputs()}; empty for the default
   * @throws IOException if the input is lost or the disk is full; what was recorded is kept
   */
  public Path record(
      Optional<String> input, Settings settings, PerformanceListener listener, Path file)
      throws IOException, LineUnavailableException {
    Optional<String> name = input.or(() -> LiveTranscriber.inputs().stream().findFirst());
    try (LiveTranscriber live = LiveTranscriber.open(settings);
        TargetDataLine line =
            LiveTranscriber.openInput(
                name.orElseThrow(
                    () -> new LineUnavailableException("this machine has no audio input")));
        PipedOutputStream copy = new PipedOutputStream()) {
      live.addListener(listener);
      live.capture(stream(new PipedInputStream(copy, PIPE_BYTES), line));
      line.start();
      AudioSystem.write(
          stream(new LineBytes(line, copy, live), line), AudioFileFormat.Type.WAVE, file.toFile());
      return file;
    }
  }

  private static AudioInputStream stream(InputStream bytes, TargetDataLine line) {
    return new AudioInputStream(bytes, line.getFormat(), AudioSystem.NOT_SPECIFIED);
  }

  public void stop() {
    stopped = true;
  }

  /** How much has been recorded. */
  public double seconds() {
    return seconds;
  }

  /** The input's peak of late, with full scale at 1. */
  public double level() {
    return level;
  }

  /** The file reads the line, so that a slow transcription can lose notes but no audio. */
  private final class LineBytes extends InputStream {
    private final TargetDataLine line;
    private final OutputStream copy;
    private final LiveTranscriber live;
    private long frames;

    LineBytes(TargetDataLine line, OutputStream copy, LiveTranscriber live) {
      this.line = line;
      this.copy = copy;
      this.live = live;
    }

    @Override
    public int read() throws IOException {
      throw new IOException("audio is read in whole frames");
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int frameBytes = line.getFormat().getFrameSize();
      // What the line still holds was played before the stop.
      int wanted = stopped ? Math.min(length, line.available()) : length;
      if (stopped && wanted < length) {
        return -1;
      }
      int count = line.read(into, offset, wanted - wanted % frameBytes);
      if (count <= 0) {
        throw new IOException("the audio input was lost");
      }
      frames += count / frameBytes;
      seconds = frames / (double) line.getFormat().getFrameRate();
      level = live.level();
      if (live.failure().isEmpty()) {
        copy.write(into, offset, count);
        copy.flush();
      }
      return count;
    }
  }
}
