package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.tracking.BendWriter;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;

/**
 * The one note of a monophonic part. It may stay unnamed for a while: a sung note scoops and
 * drifts, and is best named by its median pitch.
 */
final class MonophonicNote {
  /** The longest that a note waits for its name. */
  static final int MOST_FRAMES = 48;

  // The start of a note, which does not count toward its name.
  private static final double SCOOP_SHARE = 0.1;

  // A note that swells is heard to start when it has come this near its early peak.
  private static final double SPEAKING_DB = 13;
  private static final int SWELL_FRAMES = 20;
  // A bow scrapes before it has a pitch. So for this long, an instrument's note has not started
  // while it lies so many semitones away.
  private static final int SETTLING_FRAMES = 5;
  private static final double SETTLED = 0.45;
  // The next note may turn out to have started this far back, and no bend may lie past that.
  private static final int HELD_FRAMES = 8;

  private final NoteSink out;
  private final DoubleToIntFunction meant;
  private final double[] levelsDb = new double[MOST_FRAMES];
  private final BendWriter writer;
  private final double[] pitches = new double[MOST_FRAMES];
  private final double[] sorted = new double[MOST_FRAMES];
  private final long[] frames = new long[MOST_FRAMES];
  private boolean active;
  private boolean bends;
  private double onset = Double.NEGATIVE_INFINITY;
  private double namedOnset = Double.NEGATIVE_INFINITY;
  private int velocity;
  private int count;
  private int sent;
  private int heldFrames;
  private int name;
  private double detuning;
  private boolean sung;

  /** {@code meant} takes a fractional key as it was heard, and returns the key that was meant. */
  MonophonicNote(NoteSink out, DoubleToIntFunction meant) {
    this.meant = meant;
    this.out = out;
    writer = new BendWriter(out);
  }

  boolean isActive() {
    return active;
  }

  double onset() {
    return onset;
  }

  /** Returns the onset of the latest note that has gone out. */
  double namedOnset() {
    return namedOnset;
  }

  /** Returns its MIDI note, or -1 while it has none. */
  int name() {
    return name;
  }

  /** Starts a note that is named later. */
  void start(double frame, float loudnessDb, boolean bends, boolean sung) {
    this.sung = sung;
    this.bends = bends;
    active = true;
    onset = Math.max(frame, namedOnset + 1);
    velocity = Frame.velocity(loudnessDb);
    count = 0;
    sent = 0;
    heldFrames = 0;
    name = -1;
    writer.start();
  }

  /** Names the note now, by a fractional key of the current tuning. */
  void name(double pitch) {
    name = Math.max(0, Math.min(127, meant.applyAsInt(pitch)));
    namedOnset = onset;
    out.noteOn(name, pitch, velocity, Clock.seconds(onset));
  }

  /** Takes the MIDI pitch, at A = 440 Hz, that sounds in a frame. */
  void add(Frame frame, double pitch, double levelDb) {
    detuning = Pitches.detuning(frame.tuningHz);
    int place = count++ % MOST_FRAMES;
    frames[place] = frame.index;
    levelsDb[place] = levelDb;
    pitches[place] = pitch;
    if (name < 0 && count == MOST_FRAMES) {
      nameByMedian();
    }
    if (name >= 0) {
      bendUntil((double) (frame.index - heldFrames));
    }
  }

  /** Ends the note; one that is still unnamed and has sounded for too few frames is dropped. */
  void stop(double frame, int leastFrames) {
    if (active && name < 0 && count >= leastFrames) {
      nameByMedian();
    }
    if (active && name >= 0) {
      bendUntil(frame - 1);
      // Some synthesizers hang on a note with no length.
      out.noteOff(name, Clock.seconds(Math.max(frame, namedOnset + 1)));
    }
    active = false;
  }

  private void nameByMedian() {
    int skipped = (int) (count * SCOOP_SHARE);
    System.arraycopy(pitches, skipped, sorted, 0, count - skipped);
    Arrays.sort(sorted, 0, count - skipped);
    double median = sorted[(count - skipped) / 2];

    int silent = speaking(median);
    onset = silent > 0 ? frames[silent - 1] : onset;
    name(median - detuning);
    sent = silent;
    heldFrames = HELD_FRAMES;
  }

  /** Returns how many frames pass before the note speaks. */
  private int speaking(double pitch) {
    double peak = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < Math.min(count, SWELL_FRAMES); i++) {
      peak = Math.max(peak, levelsDb[i]);
    }
    int first = 0;
    while (levelsDb[first] < peak - SPEAKING_DB) {
      first++;
    }
    for (int i = first; !sung && i < Math.min(count / 2, SETTLING_FRAMES); i++) {
      first = Math.abs(pitches[i] - pitch) > SETTLED ? i + 1 : first;
    }
    return first;
  }

  private void bendUntil(double frame) {
    for (; sent < count && frames[sent % MOST_FRAMES] <= frame; sent++) {
      if (bends) {
        writer.add(name, frames[sent % MOST_FRAMES], pitches[sent % MOST_FRAMES]);
      }
    }
  }
}
