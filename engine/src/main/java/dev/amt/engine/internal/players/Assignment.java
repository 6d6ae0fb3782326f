package dev.amt.engine.internal.players;

import dev.amt.engine.Note;
import dev.amt.engine.Player;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Decides who plays each note. A first {@link LineSearch} goes by range and continuity. Each later
 * one knows the register and the timbre that each player had in the one before.
 */
final class Assignment {
  private static final int ROUNDS = 5;
  // For each square semitone from a player's middle.
  private static final double REGISTER = 0.012;
  private static final double OUT_OF_RANGE = 8;
  private static final double WORST_TIMBRE = 5;

  private final int[] pitches;
  private final List<Partials.Sound> sounds;
  private final List<Player> players;
  private final double[] middles;
  private final LineSearch search;

  /**
   * Takes at least one note, in the order of the onsets.
   *
   * @param sounds one for each note, or none if there is no audio
   * @param transposition by how many semitones the notes lie above what was played
   */
  Assignment(
      List<Note> notes, List<Partials.Sound> sounds, List<Player> players, int transposition) {
    this.sounds = sounds;
    this.players = players;
    pitches =
        notes.stream()
            .mapToInt(note -> Math.max(0, Math.min(127, note.pitch() - transposition)))
            .toArray();
    search = new LineSearch(notes, players);
    // At first the players share the pitches equally, in the order of their instruments or else as
    // they were named.
    List<Integer> order =
        IntStream.range(0, players.size())
            .boxed()
            .sorted(Comparator.comparingInt(player -> -players.get(player).usualPitch()))
            .toList();
    int[] sorted = Arrays.stream(pitches).sorted().toArray();
    middles = new double[players.size()];
    for (int place = 0; place < middles.length; place++) {
      Player player = players.get(order.get(place));
      int share = sorted[(int) (sorted.length * (1 - (place + 0.5) / middles.length))];
      middles[order.get(place)] =
          (player.isUnnamed() ? share : (player.usualPitch() + share) / 2.0) - place / 100.0;
    }
  }

  /** Returns what becomes of each note. */
  List<LineSearch.Choice> find() {
    double[] alike = new double[players.size()];
    List<LineSearch.Choice> choices = search.run(middles, note -> misfits(note, alike));
    for (int round = 1; round < ROUNDS; round++) {
      int[] owners = choices.stream().mapToInt(LineSearch.Choice::soloist).toArray();

      for (int player = 0; player < middles.length; player++) {
        int own = player;
        middles[player] =
            DoubleStream.concat(
                    DoubleStream.of(middles[player]),
                    IntStream.range(0, owners.length)
                        .filter(note -> owners[note] == own)
                        .mapToDouble(note -> pitches[note]))
                .average()
                .orElseThrow();
      }
      Timbres timbres = sounds.isEmpty() ? null : new Timbres(sounds, pitches, players, owners);
      // The first lines may be wrong throughout, and would then only confirm themselves.
      boolean trusted = round > 1;
      choices =
          search.run(
              middles,
              note -> misfits(note, timbres == null ? alike : timbres.misfits(note, trusted)));
    }
    return choices;
  }

  /**
   * Only the differences between the players count, so that no note is dropped for being unusual.
   */
  private double[] misfits(int note, double[] timbres) {
    double nearest = Arrays.stream(timbres).min().orElseThrow();
    double[] misfits = new double[timbres.length];
    Arrays.setAll(
        misfits,
        player -> Math.min(WORST_TIMBRE, timbres[player] - nearest) + register(note, player));
    double least = Arrays.stream(misfits).min().orElseThrow();
    Arrays.setAll(misfits, player -> misfits[player] - least + range(note, player));
    return misfits;
  }

  private double register(int note, int player) {
    return players.get(player).monophonic()
        ? REGISTER * Math.pow(pitches[note] - middles[player], 2)
        : 0;
  }

  private double range(int note, int player) {
    return pitches[note] < players.get(player).lowestPitch()
            || pitches[note] > players.get(player).highestPitch()
        ? OUT_OF_RANGE
        : 0;
  }
}
