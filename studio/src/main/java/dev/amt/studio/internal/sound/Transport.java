package dev.amt.studio.internal.sound;

import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
  private final Set<TrackId> muted = new HashSet<>();
  private final Set<TrackId> soloed = new HashSet<>();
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

  public synchronized boolean isMuted(TrackId track) {
    return muted.contains(track);
  }

  public synchronized boolean isSoloed(TrackId track) {
    return soloed.contains(track);
  }

  public synchronized void toggleMute(TrackId track) {
    if (!muted.remove(track)) {
      muted.add(track);
    }
  }

  public synchronized void toggleSolo(TrackId track) {
    if (!soloed.remove(track)) {
      soloed.add(track);
    }
  }

  /** The tracks that are soloed, or with none, those that are not muted. */
  public synchronized Set<TrackId> audible(Document document) {
    return document.tracks().stream()
        .map(EditorTrack::id)
        .filter(track -> soloed.isEmpty() ? !muted.contains(track) : soloed.contains(track))
        .collect(Collectors.toCollection(HashSet::new));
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
