package dev.amt.engine.internal.effects;

import dev.amt.engine.ControlChange;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;

/**
 * Gives notes the velocity that the settings ask for, and spreads the loudness within notes as it
 * does theirs. It comes last, since decisions go by the velocity that was heard.
 */
public final class VelocityMapper implements PerformanceListener {
  private final PerformanceListener out;
  private Settings settings;

  public VelocityMapper(Settings settings, PerformanceListener out) {
    this.settings = settings;
    this.out = out;
  }

  /** Does the same to a whole track. */
  public static Track mapped(Track track, Settings settings) {
    return track
        .withNotes(
            track.notes().stream()
                .map(note -> note.withVelocity(velocity(settings, note.velocity())))
                .toList())
        .withControllers(
            track.controllers().stream()
                .map(
                    move ->
                        new ControlChange(
                            move.seconds(),
                            move.controller(),
                            value(settings, move.controller(), move.value())))
                .toList());
  }

  private static int velocity(Settings settings, int heard) {
    return settings.velocity().orElse(settings.dynamics().spread(heard));
  }

  private static int value(Settings settings, int controller, int heard) {
    return controller == ControlChange.EXPRESSION ? settings.dynamics().spread(heard) : heard;
  }

  @Override
  public void noteOn(Track track, int pitch, int velocity, double seconds) {
    out.noteOn(track, pitch, velocity(settings, velocity), seconds);
  }

  @Override
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    out.noteOff(track, pitch, confidence, seconds);
  }

  @Override
  public void bend(Track track, int pitch, double cents, double seconds) {
    out.bend(track, pitch, cents, seconds);
  }

  @Override
  public void control(Track track, int controller, int value, double seconds) {
    out.control(track, controller, value(settings, controller, value), seconds);
  }

  @Override
  public void instrument(Track track, InstrumentFamily family, double seconds) {
    out.instrument(track, family, seconds);
  }

  @Override
  public void settingsChanged(Settings changed, double seconds) {
    settings = changed;
    out.settingsChanged(changed, seconds);
  }
}
