package dev.amt.engine;

import org.jspecify.annotations.Nullable;

/**
 * Gives a band's pitched notes to a listener that knows nothing of parts. Parts that meet on one
 * key strike it in turn, and it ends with the last of them. A {@link Transcriber} uses one by
 * itself.
 */
public final class PartMerger implements BandListener {
  private static final int KEYS = 128;
  // Notes that start this close together on one key are one stroke.
  private static final double STROKE_SECONDS = 0.05;

  private final NoteListener out;
  private final int[] holders = new int[KEYS];
  private final @Nullable Part[] striker = new Part[KEYS];
  private final double[] struckAt = new double[KEYS];
  private final double[] latest = new double[KEYS];

  private PartMerger(NoteListener out) {
    this.out = out;
  }

  /** Returns the listener itself if it knows parts, and otherwise a merger that feeds it. */
  public static BandListener before(NoteListener listener) {
    return listener instanceof BandListener band ? band : new PartMerger(listener);
  }

  @Override
  public void noteOn(Part part, int pitch, int velocity, double seconds) {
    if (holders[pitch]++ > 0) {
      if (seconds - struckAt[pitch] < STROKE_SECONDS) {
        return;
      }
      noteOff(pitch, seconds);
    }
    striker[pitch] = part;
    noteOn(pitch, velocity, seconds);
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    struckAt[pitch] = advance(pitch, seconds);
    out.noteOn(pitch, velocity, struckAt[pitch]);
  }

  @Override
  public void noteOff(Part part, int pitch, double seconds) {
    if (--holders[pitch] == 0) {
      noteOff(pitch, seconds);
    }
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    out.noteOff(pitch, advance(pitch, seconds));
  }

  @Override
  public void bend(Part part, int pitch, double cents, double seconds) {
    if (striker[pitch] == part) {
      bend(pitch, cents, seconds);
    }
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    out.bend(pitch, cents, advance(pitch, seconds));
  }

  @Override
  public void drum(int pitch, int velocity, double seconds) {}

  @Override
  public void instrument(InstrumentFamily family, double seconds) {
    out.instrument(family, seconds);
  }

  @Override
  public void pedal(boolean down, double seconds) {
    if (out instanceof PerformanceListener listener) {
      listener.pedal(down, seconds);
    }
  }

  @Override
  public void expression(int value, double seconds) {
    if (out instanceof PerformanceListener listener) {
      listener.expression(value, seconds);
    }
  }

  @Override
  public void settingsChanged(Settings settings, double seconds) {
    if (out instanceof PerformanceListener listener) {
      listener.settingsChanged(settings, seconds);
    }
  }

  private double advance(int pitch, double seconds) {
    latest[pitch] = Math.max(latest[pitch], seconds);
    return latest[pitch];
  }
}
