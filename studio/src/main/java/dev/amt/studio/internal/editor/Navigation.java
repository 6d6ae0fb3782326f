package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.document.TimeSpan;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the user is in the open recording: what is in sight, what is selected, and what plays. */
final class Navigation {
  private static final double FIRST_SECONDS = 10;
  private static final double LEAST_SECONDS = 0.5;

  private final OpenRecording recording;
  private final PlaybackMixer mixer;
  private final RecordingPlayer player;
  private TimeSpan visible;
  private @Nullable TimeSpan selection;
  private boolean playheadWasInSight = true;

  Navigation(OpenRecording recording, Consumer<Throwable> onFailure) {
    this.recording = recording;
    mixer = new PlaybackMixer(recording.sound());
    player = new RecordingPlayer(mixer, onFailure);
    visible = new TimeSpan(0, FIRST_SECONDS).within(end());
  }

  Waveform waveform() {
    return recording.waveform();
  }

  PlaybackMixer mixer() {
    return mixer;
  }

  RecordingPlayer player() {
    return player;
  }

  /** The length of the recording, but never so short that it cannot be drawn. */
  double end() {
    return Math.max(LEAST_SECONDS, recording.seconds());
  }

  TimeSpan visible() {
    return visible;
  }

  void scrollTo(double start) {
    playheadWasInSight = false;
    visible = visible.movedTo(start).within(end());
  }

  /** A factor over 1 shows more time. */
  void zoom(double factor, double pivot) {
    visible =
        visible.scaled(Math.max(factor, LEAST_SECONDS / visible.length()), pivot).within(end());
  }

  /** Zooms about the playhead if it is in sight. */
  void zoom(double factor) {
    zoom(
        factor,
        visible.contains(player.seconds())
            ? player.seconds()
            : (visible.from() + visible.to()) / 2);
  }

  /** Moves the playhead. Going outside the loop leaves it. */
  void seek(double seconds) {
    if (mixer.loop().filter(loop -> !loop.contains(seconds)).isPresent()) {
      mixer.setLoop(null);
    }
    player.seek(seconds);
  }

  /** Loops a passage. */
  void select(TimeSpan passage) {
    selection =
        new TimeSpan(Math.max(0, passage.from()), Math.min(recording.seconds(), passage.to()));
    setLooping(true);
    player.seek(selection.from());
  }

  Optional<TimeSpan> selection() {
    return Optional.ofNullable(selection);
  }

  /** Loops the last passage, or the whole recording if there was none. */
  void setLooping(boolean looping) {
    mixer.setLoop(looping ? selection().orElse(new TimeSpan(0, recording.seconds())) : null);
  }

  /** Turns the page when playing runs out of sight, unless the user has scrolled away. */
  void follow() {
    double playhead = player.seconds();
    if (player.isPlaying() && playheadWasInSight && !visible.contains(playhead)) {
      scrollTo(playhead - visible.length() / 20);
    }
    playheadWasInSight = visible.contains(playhead) || !player.isPlaying();
  }

  void close() {
    player.pause();
    mixer.setResynthesis(null);
  }
}
