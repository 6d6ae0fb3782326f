package dev.amt.engine.internal.tracking;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.NoteSink;

/** Sends one note's pitch contour as steps, each placed so that it straddles the true curve. */
public final class BendWriter {
  private static final double LEAST_CENTS = 2;
  // Fast vibrato moves 25 cents in a frame, which takes a step in between.
  private static final double LARGE_CENTS = 8;

  private final NoteSink out;
  private double sent;

  public BendWriter(NoteSink out) {
    this.out = out;
  }

  public void start() {
    sent = 0;
  }

  /** Takes the fractional MIDI pitch that the note named {@code name} has in a frame. */
  public void add(int name, long frame, double pitch) {
    double cents = 100 * (pitch - name);
    double change = Math.abs(cents - sent);
    if (change >= LARGE_CENTS) {
      out.bend(name, (sent + cents) / 2, Clock.seconds(frame - 0.75));
    }
    if (change >= LEAST_CENTS) {
      out.bend(name, cents, Clock.seconds(frame - (change >= LARGE_CENTS ? 0.25 : 0.5)));
      sent = cents;
    }
  }
}
