package dev.amt.plugin.internal.files;

import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;

/** Hands over another stream's bytes unchanged, and copies them to the device. */
final class TappedStream extends AudioInputStream {
  // The compressed files that the tap has seen. Formats compare by identity, so each is one file.
  private static final Map<AudioFormat, Boolean> AWAITED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final AudioInputStream audio;
  private final SourceConnection connection;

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
    AWAITED.put(audio.getFormat(), true);
    return audio;
  }

  /** Returns whether a stream of this format is to be tapped once it is decoded. */
  static boolean isAwaited(AudioFormat format) {
    return AWAITED.containsKey(format) && !ProviderBypass.isActive();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = audio.read(bytes, offset, length);
    if (count > 0) {
      connection.write(bytes, offset, count);
      framePos += count / frameSize;
    }
    // A host that knows the length never reads as far as -1.
    if (count < 0 || (count > 0 && framePos == frameLength)) {
      connection.finish(false);
    }
    return count;
  }

  @Override
  public long skip(long bytes) throws IOException {
    long skipped = audio.skip(bytes);
    framePos += skipped / frameSize;
    return skipped;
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
