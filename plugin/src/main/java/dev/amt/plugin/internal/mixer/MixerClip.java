package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.pcm.Pcm;
import dev.amt.plugin.internal.playback.Playback;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import org.jspecify.annotations.Nullable;

/** A clip of the mixer. While it runs, a thread writes it out. The lock guards the fields. */
final class MixerClip extends AbstractDataLine implements Clip {
  private static final long STEP = 10 * Threads.MILLISECOND;

  private ClipAudio audio = new ClipAudio(new byte[0], 1);
  // The clip's position less the playout's. As in the JDK, it goes on counting through loops.
  private long positionOffset;
  private @Nullable Thread player;

  MixerClip(Line.Info info, AudioFormat format, Consumer<Line> mixer) {
    super(info, format, mixer);
  }

  @Override
  public void open() {
    throw new IllegalArgumentException("a clip is opened with its audio");
  }

  @Override
  public void open(AudioFormat format, byte[] data, int offset, int size)
      throws LineUnavailableException {
    Pcm pcm = new Pcm(format);
    if (size < 0 || size % pcm.frameSize() != 0) {
      throw new IllegalArgumentException(
          "cannot play " + size + " bytes: a frame has " + pcm.frameSize());
    }
    byte[] copy = new byte[size];
    System.arraycopy(data, offset, copy, 0, size);
    load(pcm, copy);
  }

  @Override
  public void open(AudioInputStream stream) throws LineUnavailableException, IOException {
    if (isOpen()) {
      throw new IllegalStateException("the clip is already open");
    }
    Pcm pcm = new Pcm(stream.getFormat());
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    // Not readAllBytes, which stops at a read of less than a frame.
    stream.transferTo(all);
    load(pcm, all.toByteArray());
  }

  private void load(Pcm pcm, byte[] bytes) throws LineUnavailableException {
    open(
        pcm,
        AudioSystem.NOT_SPECIFIED,
        () -> {
          audio = new ClipAudio(bytes, pcm.frameSize());
          positionOffset = 0;
        });
  }

  @Override
  public void start() {
    if (!isRunning()) {
      loop(0);
    }
  }

  @Override
  public void loop(int count) {
    synchronized (lock) {
      audio.setLoops(count);
    }
    super.start();
    synchronized (lock) {
      if (player == null && isRunning()) {
        player = Threads.daemon("clip", this::run);
        player.start();
      }
    }
  }

  private void run() {
    for (Playback current = writeAll(); current != null; current = writeAll()) {
      current.drain();
      Playback drained = current;
      setRunning(false, () -> drained.equals(playback()) && isPlayedOut(drained));
    }
  }

  /** Returns when the audio has been played; or null, having retired, when the clip has stopped. */
  private @Nullable Playback writeAll() {
    synchronized (lock) {
      for (Playback current = playback(); current != null && isRunning(); current = playback()) {
        audio.writeTo(current);
        if (isPlayedOut(current)) {
          return current;
        }
        Threads.await(lock, STEP);
      }
      player = null;
      lock.notifyAll();
      return null;
    }
  }

  /** A sound card may never report its buffer as quite empty; draining it does the rest. */
  private boolean isPlayedOut(Playback current) {
    return audio.isAtEnd() && current.playout().available() >= current.playout().capacity() / 2;
  }

  @Override
  public void drain() {
    boolean interrupted = false;
    synchronized (lock) {
      while (isRunning() && player != null && !player.equals(Thread.currentThread())) {
        interrupted |= Threads.await(lock, Threads.SECOND);
      }
    }
    Threads.restore(interrupted);
  }

  /** Does nothing: a clip's audio is not a queue that could be discarded. */
  @Override
  public void flush() {}

  @Override
  public void close() {
    Thread ending;
    synchronized (lock) {
      ending = player;
    }
    super.close();
    synchronized (lock) {
      if (!isOpen()) {
        audio = new ClipAudio(new byte[0], 1);
        positionOffset = 0;
      }
    }
    if (ending != null) {
      Threads.join(ending, Threads.PATIENCE);
    }
  }

  @Override
  public void setFramePosition(int frames) {
    synchronized (lock) {
      Playback current = playback();
      if (current != null) {
        current.flush();
        positionOffset = audio.seek(frames) - current.playout().position();
      }
    }
  }

  @Override
  public void setMicrosecondPosition(long microseconds) {
    setFramePosition((int) Math.rint(microseconds / 1e6 * getFormat().getSampleRate()));
  }

  @Override
  public void setLoopPoints(int start, int end) {
    synchronized (lock) {
      audio.setLoopPoints(start, end);
    }
  }

  @Override
  public long getLongFramePosition() {
    synchronized (lock) {
      return positionOffset + super.getLongFramePosition();
    }
  }

  @Override
  public int getFrameLength() {
    synchronized (lock) {
      return isOpen() ? audio.length() : AudioSystem.NOT_SPECIFIED;
    }
  }

  @Override
  public long getMicrosecondLength() {
    int frames = getFrameLength();
    return frames < 0 ? AudioSystem.NOT_SPECIFIED : pcm().nanos(frames) / 1000;
  }

  @Override
  public int available() {
    return 0;
  }
}
