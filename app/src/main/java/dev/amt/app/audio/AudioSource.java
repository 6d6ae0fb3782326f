package dev.amt.app.audio;

import dev.amt.app.cli.UserError;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * A recording, decoded as it is read. Every failure is a {@link UserError} that names the file.
 *
 * <pre>{@code
 * try (AudioSource audio = AudioSource.open(file)) {
 *   float[] block = new float[4096 * audio.channels()];
 *   for (int frames; (frames = audio.read(block)) > 0; ) {
 *     ...
 *   }
 * }
 * }</pre>
 */
public final class AudioSource implements AutoCloseable {
  private static final int BLOCK_FRAMES = 4096;

  /** Some programs scale floats like 32-bit integers. Beyond that, a sample is not sound. */
  private static final float MAX_SAMPLE = 0x1p32f;

  private final Path file;
  private final Spool spool;
  private final Decoder decoder;
  private final Layout layout;
  private final Pcm pcm;
  private final Excerpt excerpt;
  private final long startFrame;
  private final long endFrame;
  private final byte[] bytes;
  private final float[] decoded;
  private final Polarity polarity = new Polarity();
  private long position;
  private long invalidSamples;

  private AudioSource(Path file, Spool spool, Decoder decoder, Excerpt excerpt) {
    this.file = file;
    this.spool = spool;
    this.decoder = decoder;
    this.excerpt = excerpt;
    layout = decoder.layout();
    pcm = new Pcm(layout.format());
    startFrame = Math.round(excerpt.startSeconds() * layout.sampleRate());
    endFrame = Math.round(excerpt.endSeconds() * layout.sampleRate());
    bytes = new byte[BLOCK_FRAMES * layout.frameBytes()];
    decoded = new float[BLOCK_FRAMES * layout.channels()];
  }

  public static AudioSource open(Path file) {
    return open(file, Excerpt.WHOLE);
  }

  public static AudioSource open(Path file, Excerpt excerpt) {
    if (Files.isDirectory(file)) {
      throw new UserError(file, "it is a folder, not a recording");
    }
    Spool spool = new Spool();
    try {
      Decoder decoder = Decoders.open(spool.seekable(file), spool);
      int channels = decoder.layout().channels();
      int channel = excerpt.channel().orElse(0);
      if (channel >= channels) {
        decoder.close();
        throw new IOException("there is no channel " + (channel + 1) + "; it has " + channels);
      }
      return new AudioSource(file, spool, decoder, excerpt);
    } catch (IOException e) {
      spool.close();
      throw new UserError(file, e);
    }
  }

  /** In hertz. */
  public double sampleRate() {
    return layout.sampleRate();
  }

  /** How many channels {@link #read} delivers: one, if the excerpt picks a channel. */
  public int channels() {
    return excerpt.channel().isPresent() ? 1 : layout.channels();
  }

  /** The length of the excerpt, if the header has one. Good for a progress bar, but not exact. */
  public OptionalDouble expectedSeconds() {
    OptionalLong frames = decoder.expectedFrames();
    return frames.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(seconds(Math.min(frames.getAsLong(), endFrame) - startFrame));
  }

  /** How much of the excerpt has been read. */
  public double secondsRead() {
    return seconds(position - startFrame);
  }

  /**
   * Puts the next frames at the start of the array: interleaved, finite, with full scale at 1.
   *
   * @return the number of frames, which may be fewer than fit; 0 at the end
   */
  public int read(float[] samples) {
    int frames;
    try {
      skipToStart();
      int room = Math.min(BLOCK_FRAMES, samples.length / channels());
      frames = decoder.read(bytes, (int) Math.min(room, endFrame - position));
    } catch (IOException e) {
      throw new UserError(file, e);
    }
    position += frames;
    if (position == 0 && (decoder.damage().isPresent() || decoder instanceof FfmpegDecoder)) {
      throw new UserError(file, "it holds no sound that can be decoded");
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
    if (layout.coding() == Layout.Coding.FLOAT) {
      silenceInvalid(samples, frames * channels());
    }
    if (channels() == 2) {
      polarity.measure(samples, frames);
    }
    return frames;
  }

  /** What was wrong with the part read so far. Each line names the file. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    decoder.damage().ifPresent(damage -> warnings.add(file + ": " + damage));
    if (invalidSamples > 0) {
      warnings.add(file + ": " + invalidSamples + " NaN or infinite samples were read as silence");
    }
    if (polarity.cancels()) {
      warnings.add(file + ": its two channels cancel each other when mixed; try --channel left");
    }
    return warnings;
  }

  @Override
  public void close() {
    try (spool) {
      decoder.close();
    } catch (IOException e) {
      throw new UserError(file, e);
    }
  }

  /** Compressed audio is decoded up to the start, since seeking in it is not exact. */
  private void skipToStart() throws IOException {
    if (position < startFrame) {
      position += decoder.skip(startFrame - position);
    }
    while (position < startFrame) {
      int frames = decoder.read(bytes, (int) Math.min(BLOCK_FRAMES, startFrame - position));
      if (frames == 0) {
        throw new UserError(
            file,
            String.format(Locale.ROOT, "it ends at %.2f s, before --start", seconds(position)));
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

  private double seconds(long frames) {
    return Math.max(0, frames) / layout.sampleRate();
  }
}
