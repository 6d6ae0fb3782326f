package dev.amt.studio.internal.sound;

import dev.amt.engine.Part;
import dev.amt.studio.internal.document.TimeSpan;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where playing is, and how it is to sound. Any thread may use it. */
public final class Transport {
  /**
   * The next bit of the piece to be played.
   *
   * @param frames how many samples it lasts on the speakers
   * @param bounds the loop, or else the piece
   * @param jumped whether it does not follow the last one
   */
  record Slice(double from, int frames, double speed, TimeSpan bounds, boolean jumped) {}

  // This object's monitor guards all of these.
  private final Set<Part> muted = EnumSet.noneOf(Part.class);
  private final Set<Part> soloed = EnumSet.noneOf(Part.class);
  private @Nullable TimeSpan loop;
  private double position;
  private double sinceSeek;
  private double speed = 1;
  private double blend = 0.5;
  private boolean jumped = true;
  private boolean clicking;

  /** From 0 for the recording alone to 1 for the notes alone. */
  public synchronized double blend() {
    return blend;
  }

  public synchronized void setBlend(double share) {
    blend = Math.max(0, Math.min(1, share));
  }

  /** 1, or less for slower at the same pitch. */
  public synchronized double speed() {
    return speed;
  }

  public synchronized void setSpeed(double share) {
    speed = share;
    jumped = true;
  }

  /** Whether a metronome marks the beats. */
  public synchronized boolean isClicking() {
    return clicking;
  }

  public synchronized void toggleClicking() {
    clicking = !clicking;
  }

  public synchronized Optional<TimeSpan> loop() {
    return Optional.ofNullable(loop);
  }

  public synchronized void setLoop(@Nullable TimeSpan span) {
    loop = span;
  }

  public synchronized boolean isMuted(Part part) {
    return muted.contains(part);
  }

  public synchronized boolean isSoloed(Part part) {
    return soloed.contains(part);
  }

  public synchronized void toggleMute(Part part) {
    toggle(muted, part);
  }

  public synchronized void toggleSolo(Part part) {
    toggle(soloed, part);
  }

  private static void toggle(Set<Part> parts, Part part) {
    if (!parts.remove(part)) {
      parts.add(part);
    }
  }

  /** The parts that are soloed, or with none, those that are not muted. */
  public synchronized Set<Part> audible() {
    return soloed.isEmpty() ? EnumSet.complementOf(EnumSet.copyOf(muted)) : EnumSet.copyOf(soloed);
  }

  synchronized void seek(double seconds) {
    position = Math.max(0, seconds);
    sinceSeek = 0;
    jumped = true;
  }

  /** The time in the piece of what was mixed so long ago. */
  synchronized double seconds(double ago) {
    double seconds = position - Math.min(sinceSeek, ago * speed);
    if (loop != null && seconds < loop.from() && position >= loop.from()) {
      return loop.to() - (loop.from() - seconds) % loop.length();
    }
    return seconds;
  }

  /** Moves on by up to so many samples: by none at the end of the piece. */
  synchronized Slice advance(int mostFrames, int rate, double end) {
    TimeSpan bounds = loop == null ? new TimeSpan(0, end) : loop;
    double frame = speed / rate;
    if (loop != null && (position < loop.from() || position > loop.to() - frame)) {
      position = loop.from();
      jumped = true;
    }
    long left = Math.max(loop == null ? 0 : 1, Math.round((bounds.to() - position) / frame));
    Slice slice = new Slice(position, (int) Math.min(mostFrames, left), speed, bounds, jumped);
    position += slice.frames() * frame;
    sinceSeek += slice.frames() * frame;
    jumped = false;
    return slice;
  }
}
