package dev.amt.io;

import dev.amt.engine.Performance;
import dev.amt.engine.SampleSource;
import dev.amt.engine.Settings;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.engine.pcm.SampleBytes;
import dev.amt.io.internal.audio.AudioDecoder;
import dev.amt.io.internal.audio.AudioDecoders;
import dev.amt.io.internal.audio.FileBytes;
import dev.amt.io.internal.audio.SampleLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.jspecify.annotations.Nullable;

/**
 * A recording of any format, decoded as it is read. Every failure is a {@link FileException}. An
 * interrupt is none: it ends the work with an {@link UncheckedIOException} whose cause is an {@link
 * InterruptedIOException}, and stays set.
 *
 * <pre>{@code
 * try (AudioSource audio = AudioSource.open(file, System.err::println)) {
 *   audio.pushTo(transcriber::push);
 * }
 * }</pre>
 *
 * <p>One thread may close it while another reads.
 */
public final class AudioSource implements SampleSource {
  private static final int BLOCK_FRAMES = 4096;

  /** Some programs scale floats like 32-bit integers. Beyond that, a sample is not sound. */
  private static final float MAX_SAMPLE = 0x1p32f;

  private final Path file;
  private final FileBytes content;
  private final AudioDecoder decoder;
  private final SampleLayout layout;
  private final PcmFormat pcm;
  private final Excerpt excerpt;
  private final long startFrame;
  private final long endFrame;
  private final byte[] bytes;
  private final float[] decoded;
  private final LoudestMoment loudest = new LoudestMoment();
  private final Consumer<FileProblem> warnings;
  private final DoubleConsumer progress;

  // Guarded by this object's monitor, so that a native decoder is never freed during a read.
  private boolean closed;
  private boolean warned;
  private boolean analysing;
  private long position;
  private long invalidSamples;
  private double reported;

  private AudioSource(
      Path file,
      FileBytes content,
      AudioDecoder decoder,
      Excerpt excerpt,
      Consumer<FileProblem> warnings,
      DoubleConsumer progress) {
    this.warnings = warnings;
    this.progress = progress;
    this.file = file;
    this.content = content;
    this.decoder = decoder;
    this.excerpt = excerpt;
    layout = decoder.layout();
    pcm = layout.pcm();
    startFrame = Math.round(excerpt.startSeconds() * layout.sampleRate());
    endFrame = Math.round(excerpt.endSeconds() * layout.sampleRate());
    bytes = new byte[BLOCK_FRAMES * layout.frameBytes()];
    decoded = new float[BLOCK_FRAMES * layout.channels()];
  }

  /** Opens a whole recording. */
  public static AudioSource open(Path file, Consumer<FileProblem> warnings) {
    return open(file, Excerpt.WHOLE, warnings, done -> {});
  }

  /**
   * Opens a part of a recording. The content decides the format, not the name.
   *
   * @param warnings hears, at the end or on closing, what was wrong with the part that was read
   * @param progress hears the share that has been read, or else transcribed, from 0 to 1, and may
   *     throw to stop
   */
  public static AudioSource open(
      Path file, Excerpt excerpt, Consumer<FileProblem> warnings, DoubleConsumer progress) {
    if (Files.isDirectory(file)) {
      throw new FileException(file, "it is a folder, not a recording");
    }
    return open(file, null, excerpt, warnings, progress);
  }

  /**
   * The same for a stream, which is first stored in a temporary file, up to 4 GB.
   *
   * @param file what to call it
   * @param content null to read the file itself
   */
  public static AudioSource open(
      Path file,
      @Nullable InputStream content,
      Excerpt excerpt,
      Consumer<FileProblem> warnings,
      DoubleConsumer progress) {
    try {
      FileBytes bytes = content == null ? FileBytes.open(file) : FileBytes.store(content);
      try {
        AudioDecoder decoder = AudioDecoders.open(bytes);
        int channels = decoder.layout().channels();
        int channel = excerpt.channel().orElse(0);
        if (channel >= channels) {
          decoder.close();
          throw new IOException("there is no channel " + (channel + 1) + "; it has " + channels);
        }
        return new AudioSource(file, bytes, decoder, excerpt, warnings, progress);
      } catch (IOException | RuntimeException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** An interrupt is not the file's fault. */
  private static UncheckedIOException failure(Path file, IOException e) {
    if (Thread.currentThread().isInterrupted()) {
      return new UncheckedIOException(new InterruptedIOException("cancelled"));
    }
    return e instanceof FileBytes.TooLongException
        ? new FileException(file, FileProblem.Kind.TOO_LONG_TO_COPY, FileException.reason(e))
        : new FileException(file, e);
  }

  /** Warns of the likely reason why these settings found no notes in what was read. */
  synchronized void explainNoNotes(Settings settings) {
    warnings.accept(loudest.whyNoNotes(file, sampleRate(), settings));
  }

  Excerpt excerpt() {
    return excerpt;
  }

  @Override
  public double sampleRate() {
    return layout.sampleRate();
  }

  /** One, if the excerpt picks a channel. */
  @Override
  public int channels() {
    return excerpt.channel().isPresent() ? 1 : layout.channels();
  }

  @Override
  public synchronized double expectedSeconds() {
    double end = closed ? 0 : Math.min(decoder.expectedSeconds(), excerpt.endSeconds());
    return end > excerpt.startSeconds() ? end - excerpt.startSeconds() : Double.POSITIVE_INFINITY;
  }

  /** The samples are always finite. */
  @Override
  public synchronized int read(float[] samples) {
    int frames;
    try {
      frames = closed ? 0 : decode(samples);
    } catch (UncheckedIOException e) {
      // The failure says it all.
      warned = true;
      throw e;
    }
    if (!analysing) {
      report(frames == 0 ? 1 : share((position - startFrame) / sampleRate()));
    }
    if (frames == 0) {
      warn();
    }
    return frames;
  }

  /** The progress then follows the analysis, which may be minutes of sound behind the reading. */
  @Override
  public Performance transcribe(Settings settings, int threads, DoubleConsumer secondsDone) {
    synchronized (this) {
      analysing = true;
    }
    Performance played =
        SampleSource.super.transcribe(
            settings, threads, secondsDone.andThen(seconds -> report(share(seconds))));
    report(1);
    return played;
  }

  /** Returns the rest as a Java Sound stream of floats. Closing that closes this. */
  public AudioInputStream toAudioInputStream() {
    SampleLayout floats = SampleLayout.floats(sampleRate(), channels());
    return new AudioInputStream(
        new SampleBytes(this, floats.pcm()), floats.format(), AudioSystem.NOT_SPECIFIED);
  }

  private int decode(float[] samples) {
    int frames;
    try {
      skipToStart();
      int room = Math.min(BLOCK_FRAMES, samples.length / channels());
      frames = next((int) Math.min(room, endFrame - position));
    } catch (IOException e) {
      throw failure(file, e);
    }
    position += frames;
    if (position == 0 && decoder.damage().isPresent()) {
      throw new FileException(file, "it holds no sound that can be decoded");
    }
    if (excerpt.channel().isPresent()) {
      pcm.decode(bytes, 0, frames * layout.frameBytes(), decoded);
      int channel = excerpt.channel().getAsInt();
      for (int i = 0; i < frames; i++) {
        samples[i] = decoded[i * layout.channels() + channel];
      }
    } else {
      pcm.decode(bytes, 0, frames * layout.frameBytes(), samples);
    }
    if (layout.coding() == PcmFormat.Coding.PCM_FLOAT) {
      silenceInvalid(samples, frames * channels());
    }
    loudest.measure(samples, frames, channels());
    return frames;
  }

  private int next(int frames) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    return decoder.read(bytes, frames);
  }

  /** The share of the excerpt that so many seconds of it are. */
  private double share(double seconds) {
    return seconds / expectedSeconds();
  }

  /** The expected length may change, but the progress never goes back. */
  private synchronized void report(double share) {
    reported = Math.max(reported, Math.min(1, share));
    progress.accept(reported);
  }

  private void warn() {
    if (warned) {
      return;
    }
    warned = true;
    decoder.damage().ifPresent(damage -> warn(FileProblem.Kind.OTHER, damage));
    if (invalidSamples > 0) {
      warn(
          FileProblem.Kind.OTHER, invalidSamples + " NaN or infinite samples were read as silence");
    }
  }

  private void warn(FileProblem.Kind kind, String reason) {
    warnings.accept(new FileProblem(file, kind, reason));
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    warn();
    try (content) {
      decoder.close();
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  /** Compressed audio is decoded up to the start, since seeking in it is not exact. */
  private void skipToStart() throws IOException {
    if (position < startFrame) {
      position += decoder.skip(startFrame - position);
    }
    while (position < startFrame) {
      int frames = next((int) Math.min(BLOCK_FRAMES, startFrame - position));
      if (frames == 0) {
        throw new FileException(
            file,
            FileProblem.Kind.ENDS_BEFORE_EXCERPT,
            String.format(
                Locale.ROOT,
                "it ends at %.2f s, before the excerpt starts",
                position / sampleRate()));
      }
      position += frames;
    }
  }

  private void silenceInvalid(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(samples[i]) <= MAX_SAMPLE)) {
        samples[i] = 0;
        invalidSamples++;
      }
    }
  }
}
