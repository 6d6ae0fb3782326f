package dev.amt.plugin.internal.output;

import javax.sound.midi.MetaEventListener;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.Sequencer;

/**
 * Turns a time on the session's clock into the place in a sequencer's song at which it fell.
 *
 * <p>While a sequencer runs, its position tells. But the JDK's stops at the end of its sequence,
 * which for an empty one is at once, and goes on recording with its position standing still. It
 * then sends an end-of-track event, and the song's time is counted on from that moment.
 *
 * <p>The monitor guards the fields, and is not held while the sequencer is called.
 */
final class SongPosition implements MetaEventListener {
  private static final int END_OF_TRACK = 0x2F;
  // A position moves in ticks, and lags on a busy machine. A longer step back is a rewind.
  private static final long JITTER_MICROS = 250_000;

  private final Sequencer sequencer;
  private final SessionClock clock;
  private long songMicros;
  private long clockMicros;
  private double speed = 1;
  private long latestTime;
  private long latestPlace;

  SongPosition(Sequencer sequencer, SessionClock clock) {
    this.sequencer = sequencer;
    this.clock = clock;
  }

  /** Starts to follow. A take that has passed the end of its sequence counts from now. */
  void open() {
    try {
      sequencer.addMetaEventListener(this);
      synchronise();
    } catch (RuntimeException ignored) {
      // A sequencer that cannot be followed still gets its notes.
    }
  }

  void close() {
    try {
      sequencer.removeMetaEventListener(this);
    } catch (RuntimeException ignored) {
      // It is still owed its note-offs.
    }
  }

  @Override
  public void meta(MetaMessage message) {
    if (message.getType() == END_OF_TRACK) {
      synchronise();
    }
  }

  /** Returns the place of a time, both in microseconds. */
  long at(long micros) {
    if (sequencer.isRunning()) {
      synchronise();
    }
    synchronized (this) {
      long place = Math.max(0, songMicros + Math.round((micros - clockMicros) * speed));
      // A note-off must not overtake its note-on.
      long elapsed = micros - latestTime;
      if (elapsed >= 0 && place > latestPlace + elapsed - JITTER_MICROS) {
        place = Math.max(place, latestPlace);
      }
      latestTime = micros;
      latestPlace = place;
      return place;
    }
  }

  private void synchronise() {
    long position = sequencer.getMicrosecondPosition();
    long now = clock.microseconds();
    float factor = sequencer.getTempoFactor();
    synchronized (this) {
      songMicros = position;
      clockMicros = now;
      speed = factor > 0 ? factor : 1;
    }
  }
}
