package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.host.HostOptions;
import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.pcm.Pcm;
import dev.amt.plugin.internal.playback.CardPlayout;
import dev.amt.plugin.internal.playback.Playback;
import dev.amt.plugin.internal.playback.Playout;
import dev.amt.plugin.internal.playback.SilentPlayout;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Control;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineEvent;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import org.jspecify.annotations.Nullable;

/**
 * What a source line and a clip share: opening, starting, stopping and closing, with their events.
 *
 * <p>{@link #lock} orders those changes. It is held neither while a listener runs nor while waiting
 * for a receiver, and is private to us, since hosts synchronize on their lines.
 */
abstract class AbstractDataLine extends AbstractLine implements DataLine {
  private static final double DEFAULT_BUFFER_SECONDS = 0.2;
  private static final double MIN_BUFFER_SECONDS = 0.008;
  private static final double MAX_BUFFER_SECONDS = 30;

  final Object lock = new Object();

  private final Line.Info info;
  // Is told of each open and close, with no lock held.
  private final Consumer<Line> mixer;
  private final Volume volume = new Volume();
  private volatile Pcm pcm;
  private volatile @Nullable Playback playback;
  private volatile boolean running;

  AbstractDataLine(Line.Info info, AudioFormat format, Consumer<Line> mixer) {
    this.mixer = mixer;
    this.info = info;
    pcm = new Pcm(format);
  }

  /** Returns null while the line is closed. */
  final @Nullable Playback playback() {
    return playback;
  }

  final Pcm pcm() {
    return pcm;
  }

  /**
   * Opens the line.
   *
   * @param bufferBytes not positive for the default
   * @param setUp runs under the lock, before the line counts as open
   */
  final void open(Pcm format, int bufferBytes, Runnable setUp) throws LineUnavailableException {
    synchronized (lock) {
      if (isOpen()) {
        throw new IllegalStateException("the line is already open");
      }
      int frames =
          bufferBytes > 0
              ? bufferBytes / format.frameSize()
              : format.frames(DEFAULT_BUFFER_SECONDS);
      int most =
          Math.min(format.frames(MAX_BUFFER_SECONDS), Integer.MAX_VALUE / format.frameSize());
      Playout playout =
          playout(format, Math.max(format.frames(MIN_BUFFER_SECONDS), Math.min(frames, most)));
      Playback opened = new Playback(LiveSession::ofDevice, format, playout);
      opened.stop();
      volume.connect(playout);
      setUp.run();
      pcm = format;
      playback = opened;
    }
    mixer.accept(this);
    tell(LineEvent.Type.OPEN, 0);
  }

  private static Playout playout(Pcm pcm, int frames) throws LineUnavailableException {
    Optional<Mixer> card = SoundCards.OUTPUTS.chosen(HostOptions.passThrough());
    return card.isPresent()
        ? CardPlayout.open(card.get(), pcm, frames)
        : new SilentPlayout(pcm, frames, System::nanoTime);
  }

  /** Starts or stops if {@code condition}, tested under the lock, holds; returns whether it did. */
  final boolean setRunning(boolean wanted, BooleanSupplier condition) {
    long position;
    synchronized (lock) {
      Playback current = playback;
      if (current == null || running == wanted || !condition.getAsBoolean()) {
        return false;
      }
      running = wanted;
      if (wanted) {
        position = getLongFramePosition();
        current.start();
      } else {
        current.stop();
        position = getLongFramePosition();
      }
      lock.notifyAll();
    }
    tell(wanted ? LineEvent.Type.START : LineEvent.Type.STOP, position);
    return true;
  }

  @Override
  public void start() {
    setRunning(true, () -> true);
  }

  @Override
  public final void stop() {
    setRunning(false, () -> true);
  }

  @Override
  public void close() {
    Playback closing;
    long position;
    boolean wasRunning;
    synchronized (lock) {
      closing = playback;
      if (closing == null) {
        return;
      }
      position = getLongFramePosition();
      wasRunning = running;
      running = false;
      playback = null;
      volume.connect(null);

      lock.notifyAll();
    }
    closing.close();
    if (wasRunning) {
      tell(LineEvent.Type.STOP, position);
    }
    tell(LineEvent.Type.CLOSE, position);
    mixer.accept(this);
  }

  @Override
  public long getLongFramePosition() {
    Playback current = playback;
    return current == null ? 0 : current.playout().position();
  }

  @Override
  public int getBufferSize() {
    Playback current = playback;
    return pcm.frameSize()
        * (current == null ? pcm.frames(DEFAULT_BUFFER_SECONDS) : current.playout().capacity());
  }

  @Override
  public final int getFramePosition() {
    return (int) (getLongFramePosition() & Integer.MAX_VALUE);
  }

  @Override
  public final long getMicrosecondPosition() {
    return pcm.nanos(getLongFramePosition()) / 1000;
  }

  @Override
  public final boolean isOpen() {
    return playback != null;
  }

  @Override
  public final boolean isRunning() {
    return running;
  }

  @Override
  public final boolean isActive() {
    return running;
  }

  @Override
  public final AudioFormat getFormat() {
    return pcm.format();
  }

  @Override
  public final float getLevel() {
    return AudioSystem.NOT_SPECIFIED;
  }

  @Override
  public final Line.Info getLineInfo() {
    return info;
  }

  @Override
  public final Control[] getControls() {
    return volume.controls();
  }
}
