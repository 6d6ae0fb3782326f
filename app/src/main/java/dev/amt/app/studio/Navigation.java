package dev.amt.app.studio;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the user is in the open recording: what is in sight, what is selected, and what plays. */
final class Navigation {
  private static final double FIRST_SECONDS = 10;
  private static final double LEAST_SECONDS = 0.5;

  private final Song song;
  private final Deck deck;
  private final Player player;
  private Span visible;
  private @Nullable Span selection;
  private boolean playheadWasInSight = true;

  Navigation(Song song, Consumer<Throwable> onFailure) {
    this.song = song;
    deck = new Deck(song.recording().tape());
    player = new Player(deck, onFailure);
    visible = new Span(0, FIRST_SECONDS).within(end());
  }

  Waveform waveform() {
    return song.waveform();
  }

  Deck deck() {
    return deck;
  }

  Player player() {
    return player;
  }

  /** The length of the recording, but never so short that it cannot be drawn. */
  double end() {
    return Math.max(LEAST_SECONDS, song.seconds());
  }

  Span visible() {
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
    if (deck.loop().filter(loop -> !loop.contains(seconds)).isPresent()) {
      deck.setLoop(null);
    }
    player.seek(seconds);
  }

  /** Loops a passage. */
  void select(Span passage) {
    selection = new Span(Math.max(0, passage.from()), Math.min(song.seconds(), passage.to()));
    setLooping(true);
    player.seek(selection.from());
  }

  Optional<Span> selection() {
    return Optional.ofNullable(selection);
  }

  /** Loops the last passage, or the whole recording if there was none. */
  void setLooping(boolean looping) {
    deck.setLoop(looping ? selection().orElse(new Span(0, song.seconds())) : null);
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
    deck.setResynthesis(null);
  }
}
