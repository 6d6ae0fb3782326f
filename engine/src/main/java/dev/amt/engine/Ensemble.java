package dev.amt.engine;

import dev.amt.engine.internal.players.PlayerNames;
import dev.amt.engine.internal.players.PlayerSplitter;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Who plays: see {@link Settings#withPlayers}. Immutable.
 *
 * <pre>{@code
 * Performance parts = Ensemble.parse("2 violins, viola, cello").split(notes);
 * }</pre>
 *
 * @param players in the order of their tracks
 */
public record Ensemble(List<Player> players) {
  /** Nobody is named. */
  public static final Ensemble NONE = new Ensemble(List.of());

  /** The most players: each has a MIDI channel, and one channel is the drums'. */
  public static final int MAX_PLAYERS = PlayerNames.MOST;

  /** Checks the number of players. */
  public Ensemble {
    if (players.size() > MAX_PLAYERS) {
      throw new IllegalArgumentException(
          "there can be at most " + MAX_PLAYERS + " players, not " + players.size());
    }
    players = List.copyOf(players);
  }

  /**
   * Reads "flute, 2 violins and cello", "SATB", "wind quintet", a number of players, or "off".
   *
   * @throws IllegalArgumentException with the names that are known, if one is not
   */
  public static Ensemble parse(String text) {
    return text.strip().equalsIgnoreCase("off") ? NONE : new Ensemble(PlayerNames.parse(text));
  }

  /** Returns whether nobody is named. */
  public boolean isEmpty() {
    return players.isEmpty();
  }

  /**
   * Shares out the pitched notes by range and continuity, a track for each player. No note that is
   * certain is lost. Tracks that are those of these players already stay as they are.
   */
  public Performance split(Performance music) {
    return PlayerSplitter.ofNotes(music, players);
  }

  /** Returns a text that {@link #parse} reads. */
  @Override
  public String toString() {
    return isEmpty() ? "off" : players.stream().map(Player::name).collect(Collectors.joining(","));
  }
}
