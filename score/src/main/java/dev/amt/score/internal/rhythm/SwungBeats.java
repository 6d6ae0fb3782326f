package dev.amt.score.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The steady beat of music whose eighths are long and short. The usual pair of them gives the tempo
 * and the ratio, and the Viterbi algorithm puts each attack on a beat, off one or in a triplet.
 */
final class SwungBeats {
  private static final double SHORTEST_BEAT_SECONDS = 0.22;
  private static final double LONGEST_BEAT_SECONDS = 0.85;
  private static final int FEWEST_PAIRS = 6;

  /** Earlier offbeats are even eighths, and later ones follow dotted notes. */
  private static final double EARLIEST = 0.585;

  private static final double LATEST = 0.715;

  /** Notes that are written in threes are not played so evenly. */
  private static final double LIGHT = 0.63;

  private static final double QUICKEST_JIG_SECONDS = 0.36;
  private static final double STRAY_COST = 4;
  private static final double TRIPLET_COST = 1;
  private static final int MOST_STRAYS_IN_A_ROW = 3;
  private static final int HIGHEST_BASS = 55;

  private enum Phase {
    ON,
    TRIPLET,
    OFF
  }

  private record Place(Attack attack, int beat, Phase phase, double cost, @Nullable Place before) {}

  private final double period;
  private final double offbeat;
  private final List<Place> places;
  private final double misfit;
  private final TempoMap played;

  private SwungBeats(List<Attack> attacks, double period, double offbeat) {
    this.period = period;
    this.offbeat = offbeat;
    places = track(attacks);
    misfit =
        (places.get(places.size() - 1).cost() - TRIPLET_COST * count(Phase.TRIPLET))
            / attacks.size();
    played =
        TempoMap.through(
            places.stream().mapToDouble(place -> place.attack().seconds()).toArray(),
            places.stream().mapToDouble(place -> place.beat() + share(place.phase())).toArray(),
            TimeSignature.COMMON);
  }

  /** Returns nothing unless nearly every attack fits, and beats are seldom filled with three. */
  static Optional<SwungBeats> of(List<Attack> attacks) {
    List<double[]> pairs = new ArrayList<>();
    for (int i = 2; i < attacks.size(); i++) {
      double start = attacks.get(i - 2).seconds();
      double length = attacks.get(i).seconds() - start;
      double share = (attacks.get(i - 1).seconds() - start) / length;
      if (length > SHORTEST_BEAT_SECONDS
          && length < LONGEST_BEAT_SECONDS
          && share > 0.54
          && share < 0.82) {
        pairs.add(new double[] {length, share});
      }
    }
    if (pairs.size() < Math.max(FEWEST_PAIRS, 0.12 * attacks.size())) {
      return Optional.empty();
    }
    // A quarter and a long eighth look like a pair too, so the shorter pairs get a try as well.
    pairs.sort(Comparator.comparingDouble(pair -> pair[0]));
    return IntStream.of(2, 5)
        .mapToObj(part -> near(pairs.get(pairs.size() / part)[0], pairs, attacks))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(beats -> beats.misfit));
  }

  private static Optional<SwungBeats> near(
      double length, List<double[]> pairs, List<Attack> attacks) {
    List<double[]> alike =
        pairs.stream().filter(pair -> Math.abs(pair[0] / length - 1) < 0.2).toList();
    double offbeat = median(alike, 1);
    if (offbeat < EARLIEST || offbeat > LATEST) {
      return Optional.empty();
    }
    return Optional.of(new SwungBeats(attacks, median(alike, 0), offbeat))
        .filter(beats -> beats.fits(attacks.size()));
  }

  /** A quick beat has a place near any moment, so it must fit more closely. */
  private boolean fits(int attacks) {
    long offbeats = count(Phase.OFF);
    return misfit < 0.85 * period
        && offbeats >= Math.max(FEWEST_PAIRS, 0.15 * attacks)
        && offbeats <= 1.1 * count(Phase.ON)
        && count(Phase.TRIPLET) <= 0.2 * offbeats;
  }

  private static double median(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).sorted().toArray()[rows.size() / 2];
  }

  private List<Place> track(List<Attack> attacks) {
    List<List<Place>> ends = new ArrayList<>();
    for (Attack attack : attacks) {
      ends.add(Arrays.stream(Phase.values()).map(phase -> best(attack, phase, ends)).toList());
    }
    List<Place> path = new ArrayList<>();
    for (Place at =
            Collections.min(ends.get(ends.size() - 1), Comparator.comparingDouble(Place::cost));
        at != null;
        at = at.before()) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }

  private Place best(Attack attack, Phase phase, List<List<Place>> ends) {
    double own = phase == Phase.TRIPLET ? TRIPLET_COST : 0;
    Place best =
        new Place(attack, 0, phase, own + (ends.isEmpty() ? 0 : Double.POSITIVE_INFINITY), null);
    for (int strays = 0; strays <= Math.min(MOST_STRAYS_IN_A_ROW, ends.size() - 1); strays++) {
      for (Place from : ends.get(ends.size() - 1 - strays)) {
        double seconds = attack.seconds() - from.attack().seconds();
        double within = share(phase) - share(from.phase());
        int beats = (int) Math.max(within > 0 ? 0 : 1, Math.round(seconds / period - within));
        double error = (seconds - (beats + within) * period) / (0.018 + 0.04 * seconds);
        double cost = from.cost() + own + STRAY_COST * strays + error * error / 2;
        if (cost < best.cost()) {
          best = new Place(attack, from.beat() + beats, phase, cost, from);
        }
      }
    }
    return best;
  }

  private double share(Phase phase) {
    return phase == Phase.ON ? 0 : phase == Phase.OFF ? offbeat : 1 / 3.0;
  }

  private long count(Phase phase) {
    return places.stream().filter(place -> place.phase() == phase).count();
  }

  double beatsPerMinute() {
    return 60 / period;
  }

  /**
   * Whether it is no 6/8: it is too quick or too even, offbeats are tied over, or the bass walks.
   */
  boolean isJazz() {
    int tied = 0;
    int steps = 0;
    int bass = -1;
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      int lowest = place.attack().lowest();
      if (place.phase() == Phase.ON && lowest <= HIGHEST_BASS) {
        steps += lowest != bass ? 1 : 0;
        bass = lowest;
      } else if (place.phase() == Phase.OFF && i + 1 < places.size()) {
        Place next = places.get(i + 1);
        tied += next.phase() == Phase.ON && next.beat() == place.beat() + 1 ? 0 : 1;
      }
    }
    return offbeat < LIGHT
        || period < QUICKEST_JIG_SECONDS
        || tied >= Math.max(2, 0.06 * count(Phase.OFF))
        || steps >= 0.75 * places.get(places.size() - 1).beat();
  }

  /** Returns the beats, none of them a downbeat. */
  List<Beat> beats() {
    return IntStream.rangeClosed(0, places.get(places.size() - 1).beat() + 1)
        .mapToDouble(played::secondsAt)
        .filter(seconds -> seconds >= 0)
        .mapToObj(seconds -> new Beat(seconds, false))
        .toList();
  }

  /** Returns a note as it would be with even eighths. */
  Note straighten(Note note) {
    return new Note(
        even(note.onsetSeconds()), even(note.offsetSeconds()), note.pitch(), note.velocity());
  }

  private double even(double seconds) {
    double place = played.beatAt(seconds);
    double beat = Math.floor(place);
    double start = played.secondsAt(beat);
    return Math.max(
        0, start + Swing.evened(place - beat, offbeat) * (played.secondsAt(beat + 1) - start));
  }
}
