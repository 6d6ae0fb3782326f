package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioInputStream;

/** Reads an audio stream to its end, and closes it. */
public final class StreamPump extends Pump {
  private static final double PACED_SECONDS = 0.004;
  private static final double BLOCK_SECONDS = 0.008;

  private final AudioInputStream audio;
  private final Pcm pcm;
  private final boolean paced;
  private final byte[] bytes;
  private long startNanos;
  private long frames;
  private int emptyReads;

  private StreamPump(
      LiveSession session, AudioInputStream audio, Pcm pcm, SourceKind source, boolean paced) {
    super(session, "the audio stream", pcm, source, 0);
    this.audio = audio;
    this.pcm = pcm;
    this.paced = paced;
    // Small, since some streams fill the whole array before they return.
    bytes = new byte[pcm.frames(paced ? PACED_SECONDS : BLOCK_SECONDS) * pcm.frameSize()];
  }

  /**
   * Starts reading.
   *
   * @param paced whether to keep to real time, or else to read as fast as the stream allows
   * @throws IllegalArgumentException if the audio cannot be decoded
   */
  public static Pump start(
      LiveSession session, AudioInputStream audio, SourceKind source, boolean paced) {
    AudioInputStream decoded = Pcm.decodable(audio);
    return new StreamPump(session, decoded, new Pcm(decoded.getFormat()), source, paced).start();
  }

  @Override
  boolean move(SourceConnection connection) throws IOException {
    int length = audio.read(bytes, 0, bytes.length);
    if (length > 0) {
      if (frames == 0) {
        startNanos = System.nanoTime();
      }
      frames += length / pcm.frameSize();
      emptyReads = 0;
      if (paced) {
        LockSupport.parkNanos(startNanos + pcm.nanos(frames) - System.nanoTime());
      }
      connection.write(bytes, 0, length);
    } else if (length == 0 && ++emptyReads > pcm.frameSize()) {
      // Fewer may each have taken one byte of the next frame.
      emptyReads = 0;
      LockSupport.parkNanos(Threads.MILLISECOND);
    }
    return length >= 0;
  }

  @Override
  void release() throws IOException {
    audio.close();
  }
}
