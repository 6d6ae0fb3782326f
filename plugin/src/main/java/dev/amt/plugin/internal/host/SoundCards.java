package dev.amt.plugin.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;

/** Finds the host's real inputs and outputs. Opens none of them. */
public final class SoundCards {
  private SoundCards() {}

  /** Returns the mixers other than ours that offer a kind of line, in Java Sound's order. */
  public static List<Mixer> offering(Class<? extends DataLine> kind) {
    List<Mixer> found = new ArrayList<>();
    for (Mixer.Info info : AudioSystem.getMixerInfo()) {
      if (!info.getName().equals(ProductInfo.NAME) && offers(info, kind)) {
        found.add(AudioSystem.getMixer(info));
      }
    }
    return found;
  }

  /** Returns the one that Java Sound's property for this kind of line names, or else the first. */
  public static Optional<Mixer> preferred(Class<? extends DataLine> kind) {
    String choice = System.getProperty(kind.getName(), "");
    List<Mixer> all = offering(kind);
    return all.stream()
        .filter(mixer -> choice.endsWith("#" + name(mixer)))
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  /**
   * Returns the mixer with this name, or the only one whose name holds it, in any case. Failing
   * that it is the only one whose description does: ALSA names the product only there.
   *
   * @param role what users call it, such as "audio input"
   */
  public static Mixer named(Class<? extends DataLine> kind, String name, String role)
      throws LineUnavailableException {
    List<Mixer> all = offering(kind);
    for (Mixer mixer : all) {
      if (name(mixer).equalsIgnoreCase(name)) {
        return mixer;
      }
    }
    List<Mixer> alike = holding(all, Mixer.Info::getName, name);
    if (alike.isEmpty()) {
      alike = holding(all, Mixer.Info::getDescription, name);
    }
    if (alike.size() == 1) {
      return alike.get(0);
    }
    throw new LineUnavailableException(
        alike.isEmpty()
            ? "no " + role + " is named '" + name + "'; this machine has " + list(all)
            : "more than one " + role + " matches '" + name + "': " + list(alike));
  }

  /** Returns the name that users see. */
  public static String name(Mixer mixer) {
    return mixer.getMixerInfo().getName();
  }

  private static List<Mixer> holding(
      List<Mixer> mixers, Function<Mixer.Info, String> text, String part) {
    return mixers.stream()
        .filter(
            mixer ->
                Objects.toString(text.apply(mixer.getMixerInfo()), "")
                    .toLowerCase(Locale.ROOT)
                    .contains(part.toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static String list(List<Mixer> mixers) {
    return mixers.isEmpty()
        ? "none"
        : mixers.stream().map(mixer -> "'" + name(mixer) + "'").collect(Collectors.joining(", "));
  }

  private static boolean offers(Mixer.Info info, Class<? extends DataLine> kind) {
    try {
      return AudioSystem.getMixer(info).isLineSupported(new Line.Info(kind));
    } catch (RuntimeException e) {
      // It was unplugged just now, or its provider is broken; the others still count.
      return false;
    }
  }
}
