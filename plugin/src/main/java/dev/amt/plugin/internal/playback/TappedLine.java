package dev.amt.plugin.internal.playback;

import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Control;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineListener;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** The host's own line, with what is written to it transcribed as well. */
public final class TappedLine implements SourceDataLine {
  private record Tap(LiveSession session, Playback playback) {}

  private final AtomicReference<@Nullable Tap> tap = new AtomicReference<>();
  private final SourceDataLine line;
  private final Supplier<LiveSession> opener;
  private final Consumer<LiveSession> closer;

  /** Wraps a line, open or not. Each time that it is open, it holds a session of the opener's. */
  public TappedLine(
      SourceDataLine line, Supplier<LiveSession> opener, Consumer<LiveSession> closer) {
    this.line = line;
    this.opener = opener;
    this.closer = closer;
    if (line.isOpen()) {
      connect();
    }
  }

  /** A line in a format that cannot be analysed still plays. */
  private void connect() {
    synchronized (tap) {
      if (tap.get() == null && Pcm.reads(line.getFormat())) {
        Pcm pcm = new Pcm(line.getFormat());
        LiveSession session = opener.get();
        tap.set(new Tap(session, new Playback(() -> session, pcm, new CardPlayout(line, pcm))));
      }
    }
  }

  private void either(Consumer<Playback> tapped, Runnable plain) {
    Tap current = tap.get();
    if (current == null) {
      plain.run();
    } else {
      tapped.accept(current.playback());
    }
  }

  @Override
  public void open(AudioFormat format, int bufferSize) throws LineUnavailableException {
    line.open(format, bufferSize);
    connect();
  }

  @Override
  public void open(AudioFormat format) throws LineUnavailableException {
    line.open(format);
    connect();
  }

  @Override
  public void open() throws LineUnavailableException {
    line.open();
    connect();
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    if (tap.get() == null && line.isOpen()) {
      connect(); // It was opened behind our back.
    }
    Tap current = tap.get();
    return current == null
        ? line.write(bytes, offset, length)
        : current.playback().write(bytes, offset, length);
  }

  @Override
  public void close() {
    Tap current = tap.getAndSet(null);
    if (current == null) {
      line.close();
      return;
    }
    try {
      current.playback().close();
    } finally {
      closer.accept(current.session());
    }
  }

  @Override
  public void start() {
    either(Playback::start, line::start);
  }

  @Override
  public void stop() {
    either(Playback::stop, line::stop);
  }

  @Override
  public void flush() {
    either(Playback::flush, line::flush);
  }

  @Override
  public void drain() {
    either(Playback::drain, line::drain);
  }

  @Override
  public boolean isRunning() {
    return line.isRunning();
  }

  @Override
  public boolean isActive() {
    return line.isActive();
  }

  @Override
  public boolean isOpen() {
    return line.isOpen();
  }

  @Override
  public AudioFormat getFormat() {
    return line.getFormat();
  }

  @Override
  public int getBufferSize() {
    return line.getBufferSize();
  }

  @Override
  public int available() {
    return line.available();
  }

  @Override
  public int getFramePosition() {
    return line.getFramePosition();
  }

  @Override
  public long getLongFramePosition() {
    return line.getLongFramePosition();
  }

  @Override
  public long getMicrosecondPosition() {
    return line.getMicrosecondPosition();
  }

  @Override
  public float getLevel() {
    return line.getLevel();
  }

  @Override
  public Line.Info getLineInfo() {
    return line.getLineInfo();
  }

  @Override
  public Control[] getControls() {
    return line.getControls();
  }

  @Override
  public boolean isControlSupported(Control.Type type) {
    return line.isControlSupported(type);
  }

  @Override
  public Control getControl(Control.Type type) {
    return line.getControl(type);
  }

  @Override
  public void addLineListener(LineListener listener) {
    line.addLineListener(listener);
  }

  @Override
  public void removeLineListener(LineListener listener) {
    line.removeLineListener(listener);
  }
}
