package dev.amt.studio.internal.sound;

import dev.amt.engine.TempoMap;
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
   * @param counting whether it is of the count-in, and so lies before what is to be played
   * @param jumped whether it does not follow the last one
   */
  record Slice(
      double from, int frames, double speed, TimeSpan bounds, boolean counting, boolean jumped) {}

  /** The lowest speed. */
  public static final double SLOWEST = 0.5;

  /** A count-in starts so long before its first beat, and has no beat so near its end. */
  private static final double COUNT_MARGIN_SECONDS = 0.03;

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
  private boolean countsIn;
  private double countLeft;

  /** From 0 for the recording alone to 1 for the notes alone. */
  public synchronized double blend() {
    return blend;
  }

  public synchronized void setBlend(double share) {
    blend = Math.max(0, Math.min(1, share));
  }

  /** From {@link #SLOWEST} to 1, always at the same pitch. */
  public synchronized double speed() {
    return speed;
  }

  public synchronized void setSpeed(double share) {
    speed = Math.max(SLOWEST, Math.min(1, Math.rint(100 * share) / 100));
  }

  /** Whether a metronome marks the beats. */
  public synchronized boolean isClicking() {
    return clicking;
  }

  public synchronized void toggleClicking() {
    clicking = !clicking;
  }

  /** Whether a bar of clicks comes before playing starts. */
  public synchronized boolean countsIn() {
    return countsIn;
  }

  public synchronized void toggleCountIn() {
    countsIn = !countsIn;
  }

  /** Puts a count-in before what is played next: the bar of beats that leads up to it. */
  synchronized void countIn(TempoMap bars) {
    keepInTheLoop(0);
    double beat = Math.ceil(bars.beatAt(position - COUNT_MARGIN_SECONDS));
    double first = beat - Math.max(2, bars.barAt(Math.max(0, beat)).timeSignature().beatsPerBar());
    countLeft = position - bars.secondsAt(first) + COUNT_MARGIN_SECONDS;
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
    countLeft = 0;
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
    keepInTheLoop(frame);
    if (countLeft >= frame) {
      int frames = (int) Math.min(mostFrames, countLeft / frame);
      Slice count =
          new Slice(
              position - countLeft,
              frames,
              speed,
              new TimeSpan(0, position - COUNT_MARGIN_SECONDS),
              true,
              jumped);
      countLeft -= frames * frame;
      jumped = countLeft < frame;
      return count;
    }
    long left = Math.max(loop == null ? 0 : 1, Math.round((bounds.to() - position) / frame));
    Slice slice =
        new Slice(position, (int) Math.min(mostFrames, left), speed, bounds, false, jumped);
    position += slice.frames() * frame;
    sinceSeek += slice.frames() * frame;
    jumped = false;
    return slice;
  }

  private void keepInTheLoop(double frame) {
    if (loop != null && (position < loop.from() || position > loop.to() - frame)) {
      position = loop.from();
      jumped = true;
    }
  }
}
