package dev.amt.studio.internal.document;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What a single line may have been instead. A higher sensitivity finds little of that, since a line
 * has one note at a time: most of its faults are a neighbouring key, or an attack that was passed
 * over.
 */
record LineAlternatives(Project heard, Part part, Activations activations) {
  /** A note that lies so far from the usual place in its key may belong to the next. */
  private static final double LEANING_CENTS = 30;

  /** So may one whose neighbour has this share of its evidence. */
  private static final double RIVAL_SHARE = 0.5;

  private static final double LEAST_ATTACK = 0.25;
  private static final double LEAST_SALIENCE = 0.1;
  private static final double SHORTEST_SECONDS = 0.08;
  private static final double LONGEST_SECONDS = 1;

  /** The part's notes that may be on another key, on that key. They need their bends. */
  List<ProjectNote> neighbours() {
    List<ProjectNote> notes = heard.notes().stream().filter(note -> note.part() == part).toList();
    double[] cents = notes.stream().mapToDouble(LineAlternatives::medianCents).toArray();
    double usual = median(cents);
    List<ProjectNote> found = new ArrayList<>();
    for (int at = 0; at < cents.length; at++) {
      ProjectNote note = notes.get(at);
      int above = nextKey(note.pitch(), 1);
      int below = nextKey(note.pitch(), -1);
      double lean = cents[at] - usual;
      double up = meanSalience(note, above);
      double down = meanSalience(note, below);
      boolean leans = Math.abs(lean) > LEANING_CENTS;
      int key = (leans ? lean > 0 : up > down) ? above : below;
      if (isWanted(key)
          && (leans || Math.max(up, down) > RIVAL_SHARE * meanSalience(note, note.pitch()))) {
        found.add(
            new ProjectNote(
                new Note(note.onset(), note.offset(), key, note.note().velocity()), part, false));
      }
    }
    return found;
  }

  private double meanSalience(ProjectNote note, int pitch) {
    return steps(note).map(at -> activations.salience(part, at, pitch)).average().orElse(0);
  }

  /** The moments of a note, up to a second. */
  private static DoubleStream steps(ProjectNote note) {
    double end = Math.min(note.offset(), note.onset() + LONGEST_SECONDS);
    return DoubleStream.iterate(note.onset(), at -> at < end, at -> at + Activations.STEP_SECONDS);
  }

  private int nextKey(int pitch, int step) {
    return isInScale(pitch + step) ? pitch + step : pitch + 2 * step;
  }

  private boolean isInScale(int pitch) {
    int key = pitch - heard.settings().transpose();
    return heard.settings().scale().nearest(key) == key;
  }

  private boolean isWanted(int pitch) {
    Settings settings = heard.settings();
    int key = pitch - settings.transpose();
    return pitch >= 0
        && pitch <= 127
        && key >= settings.lowestPitch()
        && key <= settings.highestPitch()
        && isInScale(pitch);
  }

  private static double medianCents(ProjectNote note) {
    List<Bend> bends = note.note().bends();
    return median(
        steps(note)
            .filter(at -> !bends.isEmpty())
            .map(
                at ->
                    bends
                        .get(Math.max(0, TimeSearch.lastNotAfter(bends, Bend::seconds, at)))
                        .cents())
            .toArray());
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().skip(values.length / 2).findFirst().orElse(0);
  }

  /** A note for each weak attack within an octave of the keys that the part uses. */
  List<ProjectNote> weakAttacks(DoubleConsumer progress) {
    List<ProjectNote> notes = heard.notes().stream().filter(note -> note.part() == part).toList();
    IntSummaryStatistics keys = notes.stream().mapToInt(ProjectNote::pitch).summaryStatistics();
    double end = notes.isEmpty() ? 0 : heard.backing().durationSeconds();
    List<ProjectNote> found = new ArrayList<>();
    double earlier = 0;
    double previous = 0;
    int previousKey = 0;
    for (int step = 0; step * Activations.STEP_SECONDS < end; step++) {
      double at = step * Activations.STEP_SECONDS;
      progress.accept(at / end);
      int key =
          strongest(
              keys.getMin() - 12, keys.getMax() + 12, one -> activations.attack(part, at, one));
      double now =
          activations.attack(part, at, key)
              + Math.max(
                  activations.attack(part, at, key - 1), activations.attack(part, at, key + 1));
      if (previous > LEAST_ATTACK && previous > earlier && previous >= now) {
        double onset = at - Activations.STEP_SECONDS;
        Note near =
            notes
                .get(Math.max(0, TimeSearch.lastNotAfter(notes, ProjectNote::onset, onset)))
                .note();
        noteAt(onset, previousKey, near.velocity()).ifPresent(found::add);
      }
      earlier = previous;
      previous = now;
      previousKey = key;
    }
    return found;
  }

  /** It lasts for as long as its key sounds. */
  private Optional<ProjectNote> noteAt(double onset, int struck, int velocity) {
    double settled = onset + SHORTEST_SECONDS;
    int key = strongest(struck - 1, struck + 1, one -> activations.salience(part, settled, one));
    double offset = settled;
    while (offset < onset + LONGEST_SECONDS
        && activations.salience(part, offset, key) > LEAST_SALIENCE) {
      offset += Activations.STEP_SECONDS;
    }
    return offset > settled && isWanted(key)
        ? Optional.of(new ProjectNote(new Note(onset, offset, key, velocity), part, false))
        : Optional.empty();
  }

  private static int strongest(int lowest, int highest, IntToDoubleFunction evidence) {
    int best = lowest;
    double most = 0;
    for (int key = lowest; key <= highest; key++) {
      double one = evidence.applyAsDouble(key);
      if (one > most) {
        most = one;
        best = key;
      }
    }
    return best;
  }
}
