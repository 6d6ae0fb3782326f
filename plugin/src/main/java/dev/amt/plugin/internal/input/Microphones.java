package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.pcm.AudioFormats;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;

/** Opens a sound card's input in a format that it offers. */
public final class Microphones {

  private static final float[] RATES = {48_000, 44_100, 96_000, 32_000, 22_050, 16_000, 8_000};
  // Long, to outlast a pause of the JVM. It adds no delay, since it is emptied all the time.
  private static final double BUFFER_SECONDS = 0.25;

  private Microphones() {}

  /** Opens a line of an input, with so many channels or more if it can, and does not start it. */
  public static TargetDataLine open(Mixer card, int channels) throws LineUnavailableException {
    List<AudioFormat> formats = formats(card, channels);
    return (TargetDataLine) SoundCards.INPUTS.open(card, formats, BUFFER_SECONDS);
  }

  /** Stereo comes before mono: as mono, many interfaces give only their first socket. */
  private static List<AudioFormat> formats(Mixer mixer, int wanted) {
    List<AudioFormat> formats = new ArrayList<>();
    // Many interfaces open only with an even number of channels.
    for (int channels : IntStream.of(wanted + wanted % 2, wanted, 2, 1).distinct().toArray()) {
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
    return formats.stream()
        .filter(Pcm::reads)
        .sorted(Comparator.comparing(format -> format.getChannels() < wanted))
        .toList();
  }
}
