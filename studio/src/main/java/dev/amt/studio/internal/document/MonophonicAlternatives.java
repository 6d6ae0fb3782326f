package dev.amt.studio.internal.document;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a monophonic track may have been instead. A higher sensitivity finds little of that: most of
 * its faults are a neighbouring pitch, or an attack that was passed over.
 *
 * @param notes those of the track, with their bends
 */
record MonophonicAlternatives(
    Document heard, EditorTrack track, List<EditorNote> notes, Activations activations) {
  /** A note that lies so far from the usual place in its semitone may belong to the next. */
  private static final double LEANING_CENTS = 30;

  /** So may one whose neighbour has this share of its salience. */
  private static final double RIVAL_SHARE = 0.5;

  private static final double LEAST_ATTACK = 0.25;
  private static final double LEAST_SALIENCE = 0.1;
  private static final double SHORTEST_SECONDS = 0.08;
  private static final double LONGEST_SECONDS = 1;

  /** Each note that may have another pitch, at that pitch. */
  List<EditorNote> neighbours() {

    double[] cents = notes.stream().mapToDouble(MonophonicAlternatives::medianCents).toArray();
    double usual = median(cents);
    List<EditorNote> found = new ArrayList<>();
    for (int at = 0; at < cents.length; at++) {
      EditorNote note = notes.get(at);
      int above = nextPitch(note.pitch(), 1);
      int below = nextPitch(note.pitch(), -1);
      double lean = cents[at] - usual;
      double up = meanSalience(note, above);
      double down = meanSalience(note, below);
      boolean leans = Math.abs(lean) > LEANING_CENTS;
      int pitch = (leans ? lean > 0 : up > down) ? above : below;
      if (isWanted(pitch)
          && (leans || Math.max(up, down) > RIVAL_SHARE * meanSalience(note, note.pitch()))) {
        found.add(candidate(note.onset(), note.offset(), pitch, note.velocity()));
      }
    }
    return found;
  }

  private EditorNote candidate(double onset, double offset, int pitch, int velocity) {
    return new EditorNote(new Note(onset, offset, pitch, velocity), track.id(), false);
  }

  private double salience(double seconds, int pitch) {
    return activations.salience(track.role(), seconds, pitch - heard.settings().transpose());
  }

  private double attack(double seconds, int pitch) {
    return activations.attack(track.role(), seconds, pitch - heard.settings().transpose());
  }

  private double meanSalience(EditorNote note, int pitch) {
    return steps(note).map(at -> salience(at, pitch)).average().orElse(0);
  }

  /** The moments of a note, up to a second. */
  private static DoubleStream steps(EditorNote note) {
    double end = Math.min(note.offset(), note.onset() + LONGEST_SECONDS);
    return DoubleStream.iterate(note.onset(), at -> at < end, at -> at + Activations.STEP_SECONDS);
  }

  private int nextPitch(int pitch, int step) {
    return isInScale(pitch + step) ? pitch + step : pitch + 2 * step;
  }

  private boolean isInScale(int pitch) {
    int sung = pitch - heard.settings().transpose();
    return heard.settings().scale().nearest(sung) == sung;
  }

  private boolean isWanted(int pitch) {
    int sung = pitch - heard.settings().transpose();
    boolean inRange =
        sung >= heard.settings().lowestPitch() && sung <= heard.settings().highestPitch();
    return inRange && pitch >= 0 && pitch <= 127 && isInScale(pitch);
  }

  static double medianCents(EditorNote note) {
    List<Bend> bends = note.bends();
    return median(
        steps(note)
            .filter(at -> !bends.isEmpty())
            .map(at -> TimeSearch.last(bends, Bend::seconds, at).orElse(bends.get(0)).cents())
            .toArray());
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().skip(values.length / 2).findFirst().orElse(0);
  }

  /** A note for each weak attack within an octave of the pitches that the track uses. */
  List<EditorNote> weakAttacks(DoubleConsumer progress) {

    IntSummaryStatistics used = notes.stream().mapToInt(EditorNote::pitch).summaryStatistics();
    double end = notes.isEmpty() ? 0 : heard.seconds();
    List<EditorNote> found = new ArrayList<>();
    double earlier = 0;
    double previous = 0;
    int previousPitch = 0;
    for (int step = 0; step * Activations.STEP_SECONDS < end; step++) {
      double at = step * Activations.STEP_SECONDS;
      progress.accept(at / end);
      int pitch = strongest(used.getMin() - 12, used.getMax() + 12, one -> attack(at, one));
      double now = attack(at, pitch) + Math.max(attack(at, pitch - 1), attack(at, pitch + 1));
      if (previous > LEAST_ATTACK && previous > earlier && previous >= now) {
        double onset = at - Activations.STEP_SECONDS;
        EditorNote near = TimeSearch.last(notes, EditorNote::onset, onset).orElse(notes.get(0));
        noteAt(onset, previousPitch, near.velocity()).ifPresent(found::add);
      }
      earlier = previous;
      previous = now;
      previousPitch = pitch;
    }
    return found;
  }

  /** It lasts for as long as its pitch sounds. */
  private Optional<EditorNote> noteAt(double onset, int struck, int velocity) {
    double settled = onset + SHORTEST_SECONDS;
    int pitch = strongest(struck - 1, struck + 1, one -> salience(settled, one));
    double offset = settled;
    while (offset < onset + LONGEST_SECONDS && salience(offset, pitch) > LEAST_SALIENCE) {
      offset += Activations.STEP_SECONDS;
    }
    return offset > settled && isWanted(pitch)
        ? Optional.of(candidate(onset, offset, pitch, velocity))
        : Optional.empty();
  }

  private static int strongest(int lowest, int highest, IntToDoubleFunction strength) {
    double[] all = IntStream.rangeClosed(lowest, highest).mapToDouble(strength).toArray();
    return lowest + IntStream.range(0, all.length).reduce(0, (a, b) -> all[b] > all[a] ? b : a);
  }
}
