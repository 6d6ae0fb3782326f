package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.host.Callers;
import dev.amt.plugin.internal.host.HostOptions;
import dev.amt.plugin.internal.host.ProductInfo;
import dev.amt.plugin.internal.pcm.AudioFormats;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.Control;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineEvent;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A mixer with any number of source lines and clips, whose audio comes out of the MIDI device. */
final class TranscriberMixer extends AbstractLine implements Mixer {
  static final Mixer.Info INFO =
      new Mixer.Info(
          ProductInfo.NAME,
          ProductInfo.VENDOR,
          ProductInfo.NAME + ": turns what is played into MIDI",
          ProductInfo.VERSION) {};
  static final TranscriberMixer INSTANCE = new TranscriberMixer();

  private static final float DEFAULT_RATE = 44_100;

  private final Line.Info lineInfo =
      new DataLine.Info(SourceDataLine.class, AudioFormats.usual(), 0, AudioSystem.NOT_SPECIFIED);
  private final Line.Info clipInfo =
      new DataLine.Info(Clip.class, AudioFormats.usual(), 0, AudioSystem.NOT_SPECIFIED);
  private final Set<Line> lines = new CopyOnWriteArraySet<>();
  private final AtomicBoolean openedByHost = new AtomicBoolean();
  private final AtomicBoolean announced = new AtomicBoolean();

  private TranscriberMixer() {}

  private void changed(Line line) {
    synchronized (lines) {
      lines.add(line);
      lines.removeIf(each -> !each.isOpen());
    }
    announce();
  }

  /** Tells the listeners if the mixer has opened with its first line, or closed with its last. */
  private void announce() {
    boolean opened = isOpen();
    if (announced.getAndSet(opened) != opened) {
      tell(opened ? LineEvent.Type.OPEN : LineEvent.Type.CLOSE, AudioSystem.NOT_SPECIFIED);
    }
  }

  @Override
  public void open() {
    openedByHost.set(true);
    announce();
  }

  @Override
  public void close() {
    openedByHost.set(false);
    lines.forEach(Line::close);
    announce();
  }

  @Override
  public boolean isOpen() {
    return openedByHost.get() || getSourceLines().length > 0;
  }

  @Override
  public boolean isLineSupported(Line.Info info) {
    return offers(info) && !isUnchosenDefault(info);
  }

  @Override
  public Line getLine(Line.Info info) {
    if (!offers(info)) {
      throw new IllegalArgumentException(ProductInfo.NAME + " has no " + info);
    }
    AudioFormat[] asked = formats(info);
    AudioFormat format =
        AudioFormats.complete(asked.length > 0 ? asked[0] : AudioFormats.usual()[0], DEFAULT_RATE);
    return info.getLineClass().isAssignableFrom(SourceDataLine.class)
        ? new MixerLine(lineInfo, format, this::changed)
        : new MixerClip(clipInfo, format, this::changed);
  }

  @Override
  public Line.Info[] getSourceLineInfo() {
    return new Line.Info[] {lineInfo, clipInfo};
  }

  @Override
  public Line.Info[] getSourceLineInfo(Line.Info info) {
    if (!isLineSupported(info)) {
      return new Line.Info[0];
    }
    return Stream.of(getSourceLineInfo())
        .filter(own -> info.getLineClass().isAssignableFrom(own.getLineClass()))
        .toArray(Line.Info[]::new);
  }

  private static boolean offers(Line.Info info) {
    Class<?> kind = info.getLineClass();
    return (kind.isAssignableFrom(SourceDataLine.class) || kind.isAssignableFrom(Clip.class))
        && Stream.of(formats(info)).allMatch(Pcm::admits);
  }

  private static AudioFormat[] formats(Line.Info info) {
    return info instanceof DataLine.Info data ? data.getFormats() : new AudioFormat[0];
  }

  /**
   * Returns whether {@code AudioSystem} is looking for just any mixer, which would be this one and
   * leave the host silent. For a mixer that the host's configuration names, it asks from within
   * {@code getDefaultMixer}, and then once more from {@code getLine} itself.
   */
  private static boolean isUnchosenDefault(Line.Info info) {
    List<String> callers = Callers.methodsOf(AudioSystem.class, TranscriberMixer.class);
    return !callers.isEmpty()
        && !callers.contains("getDefaultMixer")
        && !callers.get(0).equals("getLine")
        && !HostOptions.choosesUs(info.getLineClass());
  }

  @Override
  public int getMaxLines(Line.Info info) {
    return offers(info) ? AudioSystem.NOT_SPECIFIED : 0;
  }

  @Override
  public Mixer.Info getMixerInfo() {
    return INFO;
  }

  @Override
  public Line.Info getLineInfo() {
    return new Line.Info(Mixer.class);
  }

  @Override
  public Line[] getSourceLines() {
    return lines.stream().filter(Line::isOpen).toArray(Line[]::new);
  }

  @Override
  public Line.Info[] getTargetLineInfo() {
    return new Line.Info[0];
  }

  @Override
  public Line.Info[] getTargetLineInfo(Line.Info info) {
    return new Line.Info[0];
  }

  @Override
  public Line[] getTargetLines() {
    return new Line[0];
  }

  @Override
  public Control[] getControls() {
    return new Control[0];
  }

  @Override
  public boolean isSynchronizationSupported(Line[] lines, boolean maintainSync) {
    return false;
  }

  @Override
  public void synchronize(Line[] lines, boolean maintainSync) {
    throw new IllegalArgumentException(ProductInfo.NAME + " cannot synchronize lines");
  }

  @Override
  public void unsynchronize(Line[] lines) {
    throw new IllegalArgumentException(ProductInfo.NAME + " has no synchronized lines");
  }
}
