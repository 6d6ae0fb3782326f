package dev.amt.plugin.internal.output;

import dev.amt.engine.BandListener;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;

/**
 * Stands before a listener that knows nothing of parts, and gives it the pitched notes only. A key
 * that two parts play is struck for each, and ends with the last.
 */
final class PartsAsOne implements BandListener {
  private final NoteListener listener;
  private final int[] holders = new int[Slots.KEYS];
  private final double[] latest = new double[Slots.KEYS];

  PartsAsOne(NoteListener listener) {
    this.listener = listener;
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    double at = advance(pitch, seconds);
    if (holders[pitch]++ > 0) {
      listener.noteOff(pitch, at);
    }
    listener.noteOn(pitch, velocity, at);
  }

  @Override
  public void noteOn(Part part, int pitch, int velocity, double seconds) {
    noteOn(pitch, velocity, seconds);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    advance(pitch, seconds);
    if (--holders[pitch] == 0) {
      listener.noteOff(pitch, latest[pitch]);
    }
  }

  @Override
  public void noteOff(Part part, int pitch, double seconds) {
    noteOff(pitch, seconds);
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    listener.bend(pitch, cents, advance(pitch, seconds));
  }

  @Override
  public void bend(Part part, int pitch, double cents, double seconds) {
    bend(pitch, cents, seconds);
  }

  @Override
  public void drum(int pitch, int velocity, double seconds) {}

  @Override
  public void instrument(InstrumentFamily family, double seconds) {
    listener.instrument(family, seconds);
  }

  @Override
  public void pedal(boolean down, double seconds) {
    if (listener instanceof PerformanceListener player) {
      player.pedal(down, seconds);
    }
  }

  @Override
  public void expression(int value, double seconds) {
    if (listener instanceof PerformanceListener player) {
      player.expression(value, seconds);
    }
  }

  @Override
  public void settingsChanged(Settings settings, double seconds) {
    if (listener instanceof PerformanceListener player) {
      player.settingsChanged(settings, seconds);
    }
  }

  private double advance(int pitch, double seconds) {
    latest[pitch] = Math.max(latest[pitch], seconds);
    return latest[pitch];
  }
}
