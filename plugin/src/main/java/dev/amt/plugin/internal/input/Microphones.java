package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.AudioFormats;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;

/** Opens a sound card's input in a format that it offers. */
public final class Microphones {
  private static final String ROLE = "audio input";
  private static final float[] RATES = {48_000, 44_100, 96_000, 32_000, 22_050, 16_000, 8_000};
  // Long, to outlast a pause of the JVM. It adds no delay, since it is emptied all the time.
  private static final double BUFFER_SECONDS = 0.25;

  private Microphones() {}

  /** Returns the names of the inputs, the default first. */
  public static List<String> names() {
    return Stream.concat(
            SoundCards.preferred(TargetDataLine.class).stream(),
            SoundCards.offering(TargetDataLine.class).stream())
        .map(SoundCards::name)
        .distinct()
        .toList();
  }

  /** Listens to the default input, if the machine has one. */
  public static Optional<Pump> listen(LiveSession session, SourceKind source)
      throws LineUnavailableException {
    Optional<Mixer> mixer = SoundCards.preferred(TargetDataLine.class);
    return mixer.isEmpty() ? Optional.empty() : Optional.of(listen(session, mixer.get(), source));
  }

  /** Finds an input as {@link SoundCards#named} does, without opening it. */
  public static Mixer named(String name) throws LineUnavailableException {
    return SoundCards.named(TargetDataLine.class, name, ROLE);
  }

  /** Listens to the input that is {@link #named} so. */
  public static Pump listen(LiveSession session, String name) throws LineUnavailableException {
    return listen(session, named(name), SourceKind.CAPTURE);
  }

  private static Pump listen(LiveSession session, Mixer mixer, SourceKind source)
      throws LineUnavailableException {
    return LinePump.start(session, describe(mixer), open(mixer), source, true);
  }

  private static String describe(Mixer mixer) {
    return "the " + ROLE + " '" + SoundCards.name(mixer) + "'";
  }

  /** Opens a line of an input, and does not start it. */
  public static TargetDataLine open(Mixer mixer) throws LineUnavailableException {
    String name = describe(mixer);
    Exception first = null;
    for (AudioFormat format : formats(mixer)) {
      TargetDataLine line;
      try {
        DataLine.Info info = new DataLine.Info(TargetDataLine.class, format);
        if (!mixer.isLineSupported(info)) {
          continue;
        }
        line = (TargetDataLine) mixer.getLine(info);
        line.open(format, new Pcm(format).frames(BUFFER_SECONDS) * format.getFrameSize());
      } catch (LineUnavailableException | RuntimeException e) {
        // Drivers claim every rate, and refuse one only when it is opened.
        first = first == null ? e : first;
        continue;
      }
      return line;
    }
    throw new LineUnavailableException(
        first == null
            ? name + " offers no PCM format"
            : name + " is busy or cannot be opened: " + Threads.describe(first));
  }

  /** Stereo comes first: as mono, many interfaces give only their first socket. */
  private static List<AudioFormat> formats(Mixer mixer) {
    List<AudioFormat> formats = new ArrayList<>();
    for (int channels = 2; channels >= 1; channels--) {
      for (float rate : RATES) {
        formats.add(new AudioFormat(rate, 16, channels, true, false));
      }
    }
    for (Line.Info info : Objects.requireNonNullElse(mixer.getTargetLineInfo(), new Line.Info[0])) {
      if (info instanceof DataLine.Info data) {
        Stream.of(data.getFormats())
            .filter(Pcm::admits)
            .sorted(Comparator.comparing(format -> format.getSampleSizeInBits() < 16))
            .forEach(
                format -> {
                  formats.add(AudioFormats.complete(format, RATES[0]));
                  formats.add(AudioFormats.complete(format, RATES[1]));
                });
      }
    }
    return formats.stream().filter(Pcm::reads).toList();
  }
}
