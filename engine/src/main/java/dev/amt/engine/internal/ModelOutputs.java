package dev.amt.engine.internal;

import dev.amt.engine.Latency;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import java.util.List;

/**
 * What a model declares of its outputs. A driver builds its stages from this, once.
 *
 * @param parts those that it has pitch activations for
 * @param mostPitches how many of the 88 can have any activation in one frame
 * @param live whether it tells the {@link Frame#ages} of new notes, since it cannot look ahead
 * @param delayFrames how far it looks ahead: a frame lies so many hops behind the audio
 */
public record ModelOutputs(List<Part> parts, int mostPitches, boolean live, int delayFrames) {
  /** An instrument, and the pitched parts of a song. */
  public static final List<Part> ALL =
      List.of(Part.INSTRUMENT, Part.MELODY, Part.BASS, Part.ACCOMPANIMENT);

  /**
   * Returns the parts that settings can call for. Under {@code auto} a recording may be anything.
   */
  public static List<Part> partsFor(Settings settings) {

    return settings.preset() == Preset.AUTO
            && settings.latency() == Latency.BEST
            && settings.suitsParts()
        ? ALL
        : partsOf(settings.preset());
  }

  /** Returns the parts that a preset names. */
  public static List<Part> partsOf(Preset preset) {
    return preset.hasParts() ? Part.PITCHED : List.of(Part.INSTRUMENT);
  }

  /** Returns whether it has a song's parts, and with them drums, beats and the melody's bends. */
  public boolean song() {
    return parts.contains(Part.MELODY);
  }
}
