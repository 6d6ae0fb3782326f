package dev.amt.plugin.internal.host;

import dev.amt.engine.internal.devices.DeviceSearch;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** The host's real inputs, or its outputs. Only {@link #open} opens one. */
public enum SoundCards {
  INPUTS(TargetDataLine.class, "audio input"),
  OUTPUTS(SourceDataLine.class, "audio output");

  private final Class<? extends DataLine> kind;
  private final String role;

  SoundCards(Class<? extends DataLine> kind, String role) {
    this.kind = kind;
    this.role = role;
  }

  /** Returns their names, the default first. */
  public List<String> names() {
    return Stream.concat(preferred().stream(), all().stream())
        .map(SoundCards::name)
        .distinct()
        .toList();
  }

  /** Returns the one that Java Sound's property for this kind of line names, or else the first. */
  public Optional<Mixer> preferred() {
    String choice = System.getProperty(kind.getName(), "");
    List<Mixer> all = all();
    return all.stream()
        .filter(mixer -> choice.endsWith("#" + name(mixer)))
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  /** Returns the one that a property chooses: {@code auto}, {@code none} or a name. */
  public Optional<Mixer> chosen(String choice) throws LineUnavailableException {
    return switch (choice.toLowerCase(Locale.ROOT)) {
      case "none" -> Optional.empty();
      case HostOptions.AUTO -> preferred();
      default -> Optional.of(named(choice));
    };
  }

  /** Returns the only mixer that {@link DeviceSearch} finds. */
  public Mixer named(String name) throws LineUnavailableException {
    List<Mixer> all = all();
    List<Mixer> alike =
        DeviceSearch.matching(
            name, all, SoundCards::name, one -> one.getMixerInfo().getDescription());
    if (alike.size() == 1) {
      return alike.get(0);
    }
    throw new LineUnavailableException(
        alike.isEmpty()
            ? "no " + role + " is named '" + name + "'; this machine has " + list(all)
            : "more than one " + role + " matches '" + name + "': " + list(alike));
  }

  /** Returns what to call one in a message. */
  public String describe(Mixer card) {
    return "the " + role + " '" + name(card) + "'";
  }

  /** Opens a line in the first of the formats that a card takes, and does not start it. */
  public DataLine open(Mixer card, List<AudioFormat> formats, double bufferSeconds)
      throws LineUnavailableException {
    String refusal = null;
    for (AudioFormat format : formats) {
      DataLine.Info info = new DataLine.Info(kind, format);
      int bytes = (int) Math.round(bufferSeconds * format.getSampleRate()) * format.getFrameSize();
      try {
        if (card.isLineSupported(info)) {
          DataLine line = (DataLine) card.getLine(info);
          if (this == INPUTS) {
            ((TargetDataLine) line).open(format, bytes);
          } else {
            ((SourceDataLine) line).open(format, bytes);
          }
          return line;
        }
      } catch (LineUnavailableException | RuntimeException e) {
        // Drivers claim every rate, and refuse one only when it is opened.
        refusal = Objects.requireNonNullElse(refusal, Threads.describe(e));
      }
    }
    throw new LineUnavailableException(
        describe(card)
            + (refusal == null
                ? " offers no PCM format that will do"
                : " is busy or cannot be opened: " + refusal));
  }

  /** Returns the mixers other than ours that offer the kind of line, in Java Sound's order. */
  private List<Mixer> all() {
    return Stream.of(AudioSystem.getMixerInfo())
        .filter(info -> !info.getName().equals(ProductInfo.NAME) && offers(info))
        .map(AudioSystem::getMixer)
        .toList();
  }

  private static String name(Mixer mixer) {
    return mixer.getMixerInfo().getName();
  }

  private static String list(List<Mixer> mixers) {
    return mixers.isEmpty()
        ? "none"
        : mixers.stream().map(mixer -> "'" + name(mixer) + "'").collect(Collectors.joining(", "));
  }

  private boolean offers(Mixer.Info info) {
    try {
      return AudioSystem.getMixer(info).isLineSupported(new Line.Info(kind));
    } catch (RuntimeException e) {
      // It was unplugged just now, or its provider is broken; the others still count.
      return false;
    }
  }
}
