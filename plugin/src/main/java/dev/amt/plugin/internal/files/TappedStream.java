package dev.amt.plugin.internal.files;

import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import javax.sound.sampled.AudioInputStream;

/** Hands over another stream's bytes unchanged, and copies them to the device. */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // Neither is the stream that it wraps.
final class TappedStream extends AudioInputStream {
  private final AudioInputStream audio;
  private final SourceConnection connection;
  private long position;
  private long marked;

  private TappedStream(AudioInputStream audio) {
    super(audio, audio.getFormat(), audio.getFrameLength());
    this.audio = audio;
    connection = new SourceConnection(LiveSession::ofDevice, new Pcm(format), SourceKind.TAP, 0);
  }

  /** Wraps a stream of samples. An encoded one is returned as it is, and tapped when decoded. */
  static AudioInputStream of(AudioInputStream audio) {
    if (Pcm.reads(audio.getFormat())) {
      return new TappedStream(audio);
    }
    EncodedStreams.await(audio.getFormat());
    return audio;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = audio.read(bytes, offset, length);
    if (count > 0) {
      connection.write(bytes, offset, count);
      position += count / frameSize;
    }
    // A host that knows the length never reads as far as -1.
    if (count < 0 || (count > 0 && position == frameLength)) {
      connection.finish(false);
    }
    return count;
  }

  @Override
  public long skip(long bytes) throws IOException {
    long skipped = audio.skip(bytes);
    position += skipped / frameSize;
    return skipped;
  }

  @Override
  public void mark(int limit) {
    audio.mark(limit);
    marked = position;
  }

  @Override
  public void reset() throws IOException {
    audio.reset();
    position = marked;
  }

  @Override
  public boolean markSupported() {
    return audio.markSupported();
  }

  @Override
  public int available() throws IOException {
    return audio.available();
  }

  @Override
  public void close() throws IOException {
    try {
      audio.close();
    } finally {
      connection.close();
    }
  }
}
