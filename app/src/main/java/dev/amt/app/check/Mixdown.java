package dev.amt.app.check;

import dev.amt.app.cli.UserError;
import dev.amt.app.files.SafeOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A source and its resynthesis as the bytes of 16-bit stereo. It is read, saved or played once. */
public final class Mixdown extends InputStream {
  /** The JDK counts a WAV file's bytes in a signed integer. */
  private static final long MOST_WAV_FRAMES = (Integer.MAX_VALUE - 64) / Speakers.FRAME_BYTES;

  private final Tape source;
  private final Resynthesis resynthesis;
  private final Mix mix;
  private final DoubleConsumer progress;
  private final float[] original = new float[Tape.BLOCK_FRAMES];
  private final float[] rendered = new float[Tape.BLOCK_FRAMES];
  private final ByteBuffer bytes =
      ByteBuffer.allocate(Tape.BLOCK_FRAMES * Speakers.FRAME_BYTES)
          .order(ByteOrder.LITTLE_ENDIAN)
          .limit(0);
  private long position;

  public Mixdown(Tape source, Resynthesis resynthesis, Mix mix, DoubleConsumer progress) {
    this.source = source;
    this.resynthesis = resynthesis;
    this.mix = mix;
    this.progress = progress;
  }

  /** Refuses a source that is too long to save. */
  static void checkFits(Tape source, Path target) {
    if (source.frames() > MOST_WAV_FRAMES) {
      long minutes = MOST_WAV_FRAMES / source.sampleRate() / 60;
      throw new UserError(
          target,
          "a WAV file at this rate holds "
              + minutes
              + " minutes; pick a part with --start and --end");
    }
  }

  /** Writes a WAV file, whole or not at all. */
  public void save(Path target) {
    checkFits(source, target);
    AudioInputStream audio =
        new AudioInputStream(this, Speakers.format(source.sampleRate()), source.frames());
    SafeOutput.write(target, out -> AudioSystem.write(audio, AudioFileFormat.Type.WAVE, out));
  }

  /** Returns when the last sample has been heard. */
  void play(Speakers speakers) throws IOException {
    byte[] block = new byte[bytes.capacity()];
    for (int count = read(block); count > 0; count = read(block)) {
      speakers.write(block, count);
    }
    speakers.drain();
  }

  @Override
  public int read() {
    return fill() ? Byte.toUnsignedInt(bytes.get()) : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  private boolean fill() {
    if (!bytes.hasRemaining() && position < source.frames()) {
      progress.accept((double) position / source.frames());
      int count = (int) Math.min(original.length, source.frames() - position);
      source.read(position, original, count);
      resynthesis.read(position, rendered, count);
      position += count;
      bytes.clear();
      for (int i = 0; i < count; i++) {
        short left = Speakers.sample(original[i] * resynthesis.sourceGain());
        short right = Speakers.sample(rendered[i] * resynthesis.gain());
        bytes.putShort(mix == Mix.SYNTH ? right : left).putShort(mix == Mix.SOURCE ? left : right);
      }
      bytes.flip();
    }
    return bytes.hasRemaining();
  }
}
