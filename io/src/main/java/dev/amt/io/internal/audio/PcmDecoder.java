package dev.amt.io.internal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Reads the uncompressed samples of a WAV or AIFF file. */
final class PcmDecoder implements AudioDecoder {
  private final FileBytes file;
  private final SampleLayout layout;
  private final long start;
  private final long frames;
  private final long promisedFrames;
  private long position;

  /** The samples begin at byte {@code start}; the file may hold fewer bytes than were promised. */
  PcmDecoder(FileBytes file, SampleLayout layout, long start, long promisedBytes)
      throws IOException {
    this.file = file;
    this.layout = layout.checked();
    this.start = start;
    promisedFrames = promisedBytes / layout.frameBytes();
    frames = Math.min(promisedFrames, Math.max(0, file.size() - start) / layout.frameBytes());
  }

  @Override
  public SampleLayout layout() {
    return layout;
  }

  @Override
  public double expectedSeconds() {
    return frames / layout.sampleRate();
  }

  @Override
  public int read(byte[] bytes, int wanted) throws IOException {
    int count = (int) Math.min(wanted, frames - position);
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count * layout.frameBytes());
    file.read(start + position * layout.frameBytes(), buffer);
    count = buffer.position() / layout.frameBytes();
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
    return position == frames && (promisedFrames - frames) * layout.frameBytes() > 8
        ? Optional.of(Reasons.cutShort(expectedSeconds(), promisedFrames / layout.sampleRate()))
        : Optional.empty();
  }

  @Override
  public void close() {}
}
