package dev.amt.engine.internal.players;

import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import org.jspecify.annotations.Nullable;

/** Listens along while a recording is decoded, and then gives each of its players a track. */
public final class PlayerTracks {
  private final Settings settings;
  private final @Nullable Partials partials;

  /** Takes the settings of a recording, and the audio around each of its frames. */
  public PlayerTracks(Settings settings, SampleHistory audio) {
    this.settings = settings;
    partials = settings.players().isEmpty() ? null : new Partials(audio, settings.transpose());
  }

  /** Returns the settings with which the notes are to be decoded: as one polyphonic instrument. */
  public static Settings decoding(Settings settings) {
    return settings.players().isEmpty() || !settings.preset().isMonophonic()
        ? settings
        : settings
            .withRange(settings.lowestPitch(), settings.highestPitch())
            .withPreset(Preset.AUTO);
  }

  /** Takes the recording's next frame. */
  public void add(Frame frame) {
    if (partials != null) {
      partials.add(frame);
    }
  }

  /**
   * Returns the music with the players' tracks, if there are players, in place of its pitched ones.
   */
  public Performance split(Performance music) {
    return PlayerSplitter.split(
        music, settings.players().players(), partials, settings.transpose());
  }
}
