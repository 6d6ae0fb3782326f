package dev.amt.engine.internal.players;

import dev.amt.engine.Player;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How each player sounds in one recording. That is the {@link UsualSound} of the instrument, plus
 * what the room and the microphone do to all, plus what is peculiar to the notes that are taken to
 * be that player's.
 */
final class Timbres {
  // The partials of one note are far from independent.
  private static final double WEIGHT = 0.5;
  private static final double SPREAD_DB = 4;

  // A louder note is raised as a whole. So many partials' worth speak against that.
  private static final double STEADY_GAIN = 3;

  // In semitones: how far a note tells of its neighbours' partials, and a partial of the resonance
  // there.
  private static final double PITCH_REACH = 3;
  private static final double RESONANCE_REACH = 2;
  private static final double RESONANCE_WEIGHT = 0.5;
  // So many measurements' worth say that nothing is peculiar.
  private static final double DOUBT = 1;

  // While the owners are in doubt, this share of what they have in common is put down to the room.
  private static final double DOUBTED_ROOM = 0.5;

  private static final int REACH = 16;
  private static final int PITCHES = 128 + Partials.SEMITONES[Partials.COUNT - 1];

  /** Mean differences of level, by each partial's number and pitch, and by frequency. */
  private static final class Colouring {
    // The last row is by frequency.
    private final double[][] sums = new double[Partials.COUNT + 1][PITCHES];
    private final double[][] weights = new double[Partials.COUNT + 1][PITCHES];

    /** Takes the differences of a note, which may be NaN; with a weight of -1, takes them back. */
    void add(int pitch, double[] differences, int weight) {
      for (int i = 0; i < Partials.COUNT; i++) {
        if (!Double.isNaN(differences[i])) {
          spread(i, pitch, PITCH_REACH, weight, differences[i]);
          spread(
              Partials.COUNT,
              pitch + Partials.SEMITONES[i],
              RESONANCE_REACH,
              weight * RESONANCE_WEIGHT,
              differences[i]);
        }
      }
    }

    private void spread(int row, int pitch, double reach, double weight, double difference) {
      for (int at = Math.max(0, pitch - REACH); at <= Math.min(PITCHES - 1, pitch + REACH); at++) {
        double distance = 1 + (at - pitch) * (at - pitch) / (2 * reach * reach);
        double share = weight / (distance * distance);
        sums[row][at] += share * difference;
        weights[row][at] += share;
      }
    }

    double at(int pitch, int partial) {
      int place = pitch + Partials.SEMITONES[partial];
      return (sums[partial][pitch] + sums[Partials.COUNT][place])
          / (weights[partial][pitch] + weights[Partials.COUNT][place] + DOUBT);
    }
  }

  private final List<Partials.Sound> sounds;
  private final int[] pitches;
  private final int[] owners;

  // By player, pitch and partial.
  private final double[][][] usual;
  private final Colouring room = new Colouring();
  private final List<Colouring> peculiar;
  private final double loudnessDb;

  /**
   * Learns from each note's sound and pitch.
   *
   * @param owners the player of each note, or -1 if it has none or two
   */
  Timbres(List<Partials.Sound> sounds, int[] pitches, List<Player> players, int[] owners) {
    this.sounds = sounds;
    this.pitches = pitches;
    this.owners = owners;

    usual =
        players.stream()
            .map(UsualSound::of)
            .map(
                sound -> IntStream.range(0, 128).mapToObj(sound::levelsDb).toArray(double[][]::new))
            .toArray(double[][][]::new);
    peculiar = Stream.generate(Colouring::new).limit(players.size()).toList();
    int[] owned = IntStream.range(0, owners.length).filter(note -> owners[note] >= 0).toArray();
    loudnessDb =
        Arrays.stream(owned)
            .mapToObj(note -> differences(note, 0, null))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    for (int note : owned) {
      room.add(pitches[note], differences(note, loudnessDb, null), 1);
    }
    for (int note : owned) {
      peculiar.get(owners[note]).add(pitches[note], differences(note, loudnessDb, room), 1);
    }
  }

  private double[] differences(int note, double gainDb, @Nullable Colouring known) {
    double[] differences = new double[Partials.COUNT];
    Arrays.setAll(
        differences,
        i ->
            sounds.get(note).levelsDb()[i]
                - usual[owners[note]][pitches[note]][i]
                - gainDb
                - (known == null ? 0 : known.at(pitches[note], i)));
    return differences;
  }

  /**
   * Returns for each player how unlike theirs a note's sound is.
   *
   * @param trusted whether the owners are right enough to go by each player's other notes
   */
  double[] misfits(int note, boolean trusted) {
    int pitch = pitches[note];
    // A note must not vouch for itself.
    double[] own = owners[note] < 0 || !trusted ? null : differences(note, loudnessDb, room);
    if (own != null) {
      peculiar.get(owners[note]).add(pitch, own, -1);
    }
    double[] misfits = new double[peculiar.size()];
    double[] expected = new double[Partials.COUNT];
    for (int player = 0; player < misfits.length; player++) {
      for (int i = 0; i < expected.length; i++) {
        expected[i] =
            usual[player][pitch][i]
                + loudnessDb
                + (trusted
                    ? room.at(pitch, i) + peculiar.get(player).at(pitch, i)
                    : DOUBTED_ROOM * room.at(pitch, i));
      }
      misfits[player] = WEIGHT * misfit(sounds.get(note), expected);
    }
    if (own != null) {
      peculiar.get(owners[note]).add(pitch, own, 1);
    }
    return misfits;
  }

  /** Fits a gain, and judges it and what is left. A covered partial can only be too weak. */
  private static double misfit(Partials.Sound sound, double[] expected) {
    double count = STEADY_GAIN;
    double errors = 0;
    for (int i = 0; i < expected.length; i++) {
      if (!Float.isNaN(sound.levelsDb()[i])) {
        count++;
        errors += sound.levelsDb()[i] - expected[i];
      }
    }
    double gain = errors / count;
    double cost = STEADY_GAIN * surprise(gain);
    for (int i = 0; i < expected.length; i++) {
      double level = expected[i] + gain;
      cost +=
          surprise(sound.levelsDb()[i] - level)
              + surprise(Math.min(0, sound.ceilingsDb()[i] - level));
    }
    return cost;
  }

  /** As under Student's t with four degrees of freedom; 0 for what was not measured. */
  private static double surprise(double decibels) {
    return Double.isNaN(decibels) || decibels == 0
        ? 0
        : 2.5 * Math.log(1 + decibels * decibels / (4 * SPREAD_DB * SPREAD_DB));
  }
}
