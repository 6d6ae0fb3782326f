package dev.amt.app.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads the uncompressed samples of a WAV or AIFF file. */
final class PcmDecoder implements Decoder {
  private final FileBytes file;
  private final Pcm pcm;
  private final long start;
  private final long frames;
  private final long promisedFrames;
  private long position;

  /** The samples begin at byte {@code start}; the file may hold fewer bytes than were promised. */
  PcmDecoder(FileBytes file, Pcm pcm, long start, long promisedBytes) throws IOException {
    this.file = file;
    this.pcm = pcm.checked();
    this.start = start;
    promisedFrames = promisedBytes / pcm.frameBytes();
    frames = Math.min(promisedFrames, Math.max(0, file.size() - start) / pcm.frameBytes());
  }

  @Override
  public Pcm pcm() {
    return pcm;
  }

  @Override
  public OptionalLong expectedFrames() {
    return OptionalLong.of(frames);
  }

  @Override
  public int read(byte[] bytes, int wanted) throws IOException {
    int count = (int) Math.min(wanted, frames - position);
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count * pcm.frameBytes());
    file.read(start + position * pcm.frameBytes(), buffer);
    count = buffer.position() / pcm.frameBytes();
    position += count;
    return count;
  }

  @Override
  public long skip(long wanted) {
    long count = Math.min(wanted, frames - position);
    position += count;
    return count;
  }

  @Override
  public Optional<String> damage() {
    // Some writers count the pad byte, or the chunk's own header, as sound.
    return position == frames && (promisedFrames - frames) * pcm.frameBytes() > 8
        ? Optional.of(Damage.cutShort(frames, promisedFrames, pcm))
        : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
