package dev.amt.app.live;

import com.sun.jna.Native;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jspecify.annotations.Nullable;

/** JACK audio ports, as the channels of one stream. */
final class JackInput {

  private final JackConnection server;
  private final List<JackPort> registered = new ArrayList<>();
  private List<JackPort> ports = List.of();
  private volatile @Nullable PeriodBytes stream;

  JackInput(JackConnection server) {
    this.server = server;
    server.process(this::process);
  }

  /** Has at least so many channels from now on, and connects each source to a port of its own. */
  void connect(List<String> sources, int channels) {
    registered.forEach(server::disconnect);
    int count = Math.max(channels, sources.size());
    while (registered.size() < count) {
      registered.add(
          server.register(
              "audio_in_" + (registered.size() + 1),
              JackPortType.AUDIO,
              JackPortFlags.JackPortIsInput));
    }
    ports = List.copyOf(registered.subList(0, count));
    for (int i = 0; i < sources.size(); i++) {
      String source = sources.get(i);
      server.connect(source, ports.get(i).getName(), "audio output named '" + source + "'");
    }
  }

  boolean isRead() {
    return stream != null;
  }

  List<String> portNames() {
    return ports.stream().map(JackPort::getName).toList();
  }

  private void process(int frames) {
    PeriodBytes reader = stream;
    if (reader == null) {
      return;
    }
    int channels = reader.heard.size();
    ByteBuffer period =
        ByteBuffer.allocate(frames * channels * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int channel = 0; channel < channels; channel++) {
      // By its address, since JNAJack's view of a buffer keeps its old size when the period grows.
      float[] samples =
          Native.getDirectBufferPointer(reader.heard.get(channel).getBuffer())
              .getFloatArray(0, frames);
      for (int frame = 0; frame < frames; frame++) {
        period.putFloat((frame * channels + channel) * Float.BYTES, samples[frame]);
      }
    }
    reader.periods.add(period);
  }

  /** Returns the audio from now on. It has no end: an interrupt stops a read that waits. */
  AudioInputStream start() {
    PeriodBytes reader = new PeriodBytes();
    stream = reader;
    int rate = server.sampleRate();
    int frameSize = ports.size() * Float.BYTES;
    return new AudioInputStream(
        reader,
        new AudioFormat(
            AudioFormat.Encoding.PCM_FLOAT, rate, Float.SIZE, ports.size(), frameSize, rate, false),
        AudioSystem.NOT_SPECIFIED);
  }

  private final class PeriodBytes extends InputStream {
    // Adding to it takes no lock, so the server's real-time thread never waits for the reader.
    final BlockingQueue<ByteBuffer> periods = new LinkedTransferQueue<>();
    final List<JackPort> heard = ports;
    private ByteBuffer period = ByteBuffer.allocate(0);

    @Override
    public int read() throws InterruptedIOException {
      return Byte.toUnsignedInt(unread().get());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws InterruptedIOException {
      int count = Math.min(length, unread().remaining());
      period.get(bytes, offset, count);
      return count;
    }

    private ByteBuffer unread() throws InterruptedIOException {
      try {
        while (!period.hasRemaining()) {
          period = periods.take();
        }
        return period;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }

    @Override
    public void close() {
      if (equals(stream)) {
        stream = null;
      }
    }
  }
}
