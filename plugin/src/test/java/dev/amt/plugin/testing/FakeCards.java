package dev.amt.plugin.testing;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import javax.sound.sampled.spi.MixerProvider;

/** Sound cards that a test plugs in. They come after the plugin, as real ones do. */
public final class FakeCards extends MixerProvider {
  static final List<Mixer> CARDS = new CopyOnWriteArrayList<>();

  /** Adds a card that offers one line in one format, and makes it the default of its kind. */
  public static <T extends DataLine> Mixer plugIn(
      String name, Class<T> kind, T line, AudioFormat format) throws LineUnavailableException {
    DataLine.Info offered = new DataLine.Info(kind, format);
    Mixer.Info info = new Mixer.Info(name, "", "", "") {};
    Mixer card = mock(Mixer.class);
    when(card.getMixerInfo()).thenReturn(info);
    when(card.getTargetLineInfo()).thenReturn(new Line.Info[] {offered});
    when(card.isLineSupported(any()))
        .thenAnswer(call -> call.<Line.Info>getArgument(0).matches(offered));
    when(card.getLine(any()))
        .thenAnswer(
            call -> {
              if (!call.<Line.Info>getArgument(0).matches(offered)) {
                throw new IllegalArgumentException("unsupported");
              }
              return line;
            });
    CARDS.add(card);
    System.setProperty(kind.getName(), "#" + name);
    return card;
  }

  /** Returns a capture line that gives what is put into the queue, and throws at an empty array. */
  public static TargetDataLine microphone(AudioFormat format, Queue<byte[]> sound) {
    TargetDataLine line = mock(TargetDataLine.class, withSettings().stubOnly());
    AtomicBoolean open = new AtomicBoolean();
    AtomicReference<ByteBuffer> rest = new AtomicReference<>(ByteBuffer.allocate(0));
    try {
      doAnswer(call -> open.getAndSet(true)).when(line).open(any(), anyInt());
      doAnswer(call -> open.getAndSet(true)).when(line).open();
    } catch (LineUnavailableException e) {
      throw new AssertionError(e);
    }
    doAnswer(call -> open.getAndSet(false)).when(line).close();
    when(line.isOpen()).thenAnswer(call -> open.get());
    when(line.getFormat()).thenReturn(format);
    // So large that no delay of a busy machine counts as an overrun.
    when(line.getBufferSize())
        .thenReturn(20 * (int) format.getSampleRate() * format.getFrameSize());
    when(line.read(any(), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              while (!rest.get().hasRemaining() && open.get()) {
                byte[] next = sound.poll();
                if (next == null) {
                  LockSupport.parkNanos(5_000_000);
                } else if (next.length == 0) {
                  throw new IllegalStateException("unplugged");
                } else {
                  rest.set(ByteBuffer.wrap(next));
                }
              }
              int length = Math.min(call.<Integer>getArgument(2), rest.get().remaining());
              rest.get().get(call.<byte[]>getArgument(0), call.<Integer>getArgument(1), length);
              return length;
            });
    return line;
  }

  /** Returns an open-looking output line that takes everything at once. */
  public static SourceDataLine speaker(AudioFormat format, ByteArrayOutputStream sound) {
    SourceDataLine line = mock(SourceDataLine.class);
    int size = 20 * (int) format.getSampleRate() * format.getFrameSize();
    when(line.getFormat()).thenReturn(format);
    when(line.getBufferSize()).thenReturn(size);
    when(line.available()).thenReturn(size);
    when(line.write(any(), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              sound.write(
                  call.<byte[]>getArgument(0),
                  call.<Integer>getArgument(1),
                  call.<Integer>getArgument(2));
              return call.getArgument(2);
            });
    return line;
  }

  @Override
  public Mixer.Info[] getMixerInfo() {
    return CARDS.stream().map(Mixer::getMixerInfo).toArray(Mixer.Info[]::new);
  }

  @Override
  public Mixer getMixer(Mixer.Info info) {
    return CARDS.stream()
        .filter(card -> card.getMixerInfo().equals(info))
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }
}
