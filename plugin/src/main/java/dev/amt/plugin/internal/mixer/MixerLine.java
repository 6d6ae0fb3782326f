package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.pcm.Pcm;
import dev.amt.plugin.internal.playback.Playback;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** A source line of the mixer. */
final class MixerLine extends AbstractDataLine implements SourceDataLine {
  MixerLine(Line.Info info, AudioFormat format, Consumer<Line> mixer) {
    super(info, format, mixer);
  }

  @Override
  public void open() throws LineUnavailableException {
    open(getFormat());
  }

  @Override
  public void open(AudioFormat format) throws LineUnavailableException {
    open(format, AudioSystem.NOT_SPECIFIED);
  }

  @Override
  public void open(AudioFormat format, int bufferSize) throws LineUnavailableException {
    // The JDK's lines let a host open them twice in one format, and hosts rely on it.
    if (!isOpen() || !format.matches(getFormat())) {
      open(new Pcm(format), bufferSize, () -> {});
    }
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    Playback current = playback();
    return current == null ? 0 : current.write(bytes, offset, length);
  }

  @Override
  public int available() {
    Playback current = playback();
    return current == null ? 0 : current.playout().available() * current.pcm().frameSize();
  }

  @Override
  public void drain() {
    Playback current = playback();
    if (current != null) {
      current.drain();
    }
  }

  @Override
  public void flush() {
    Playback current = playback();
    if (current != null) {
      current.flush();
    }
  }
}
