package dev.amt.plugin.internal.playback;

import dev.amt.engine.pcm.PcmFormat;
import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.BooleanControl;
import javax.sound.sampled.FloatControl;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A real line, which sets the pace. Audio that it cannot play is turned into 16-bit stereo. */
public final class CardPlayout implements Playout {
  private static final int CONVERTED_FRAMES = 1024;

  private final SourceDataLine line;
  private final Pcm pcm;
  private final int lineFrameSize;
  private final boolean converts;
  // All are guarded by the first.
  private final float[] samples;
  private final float[] stereo;
  private final byte[] converted;

  /** Plays to a line that is open in this format, or else in 16-bit stereo. */
  CardPlayout(SourceDataLine line, Pcm pcm) {
    this.line = line;
    this.pcm = pcm;
    converts = !line.getFormat().matches(pcm.format());
    lineFrameSize = converts ? 2 * Short.BYTES : pcm.frameSize();
    samples = new float[converts ? CONVERTED_FRAMES * pcm.format().getChannels() : 0];
    stereo = new float[converts ? 2 * CONVERTED_FRAMES : 0];
    converted = new byte[converts ? CONVERTED_FRAMES * lineFrameSize : 0];
  }

  /** Opens a line of a sound card, with a buffer of about so many frames. */
  public static CardPlayout open(Mixer card, Pcm pcm, int frames) throws LineUnavailableException {
    float rate = pcm.format().getSampleRate();
    List<AudioFormat> formats = List.of(pcm.format(), new AudioFormat(rate, 16, 2, true, false));
    return new CardPlayout(
        (SourceDataLine) SoundCards.OUTPUTS.open(card, formats, (double) frames / rate), pcm);
  }

  @Override
  public int write(byte[] bytes, int offset, int frames) {
    if (!converts) {
      return line.write(bytes, offset, frames * lineFrameSize) / lineFrameSize;
    }
    synchronized (samples) {
      int done = 0;
      while (done < frames) {
        int count = Math.min(frames - done, CONVERTED_FRAMES);
        convert(bytes, offset + done * pcm.frameSize(), count);
        int taken = line.write(converted, 0, count * lineFrameSize) / lineFrameSize;
        done += taken;
        if (taken < count) {
          break;
        }
      }
      return done;
    }
  }

  /** More than two channels are mixed to mono, since their layout is not known. */
  private void convert(byte[] bytes, int offset, int frames) {
    int channels = pcm.format().getChannels();
    pcm.decode(bytes, offset, frames * pcm.frameSize(), samples);
    for (int frame = 0; frame < frames; frame++) {
      float sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += samples[frame * channels + channel];
      }
      for (int side = 0; side < 2; side++) {
        stereo[2 * frame + side] = channels == 2 ? samples[2 * frame + side] : sum / channels;
      }
    }
    PcmFormat.SIGNED_16.encode(stereo, 0, 2 * frames, converted);
  }

  @Override
  public void start() {
    line.start();
  }

  @Override
  public void stop() {
    line.stop();
  }

  @Override
  public void flush() {
    line.flush();
  }

  @Override
  public void drain() {
    line.drain();
  }

  @Override
  public void close() {
    line.close();
  }

  @Override
  public int available() {
    return line.available() / lineFrameSize;
  }

  @Override
  public int capacity() {
    return line.getBufferSize() / lineFrameSize;
  }

  @Override
  public long position() {
    return line.getLongFramePosition();
  }

  @Override
  public void setVolume(float decibels, float balance, boolean muted) {
    set(FloatControl.Type.MASTER_GAIN, decibels);
    set(
        line.isControlSupported(FloatControl.Type.BALANCE)
            ? FloatControl.Type.BALANCE
            : FloatControl.Type.PAN,
        balance);
    if (line.isControlSupported(BooleanControl.Type.MUTE)) {
      ((BooleanControl) line.getControl(BooleanControl.Type.MUTE)).setValue(muted);
    }
  }

  private void set(FloatControl.Type type, float value) {
    if (line.isControlSupported(type)) {
      FloatControl control = (FloatControl) line.getControl(type);
      control.setValue(Math.max(control.getMinimum(), Math.min(control.getMaximum(), value)));
    }
  }
}
