package dev.amt.engine.internal.file;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.Cancellation;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.monophonic.MelodyNamer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends a song's melody by its repeats. A tune comes two to four times, and the network mishears it
 * differently each time. So a faint onset starts a note where the repeats have one, and a note that
 * lies between two pitches gets the one that its repeats have, and that the tune uses most. A
 * steady note keeps its pitch, and the bends keep what was sung.
 */
final class MelodyRepeats {
  // So many frames on each side of a moment are compared, in such steps.
  private static final int CONTEXT = 120;
  private static final int STEP = 3;
  private static final double ALIKE_SEMITONES = 1.6;
  // Its repeats lie a whole number of beats away, and are among the most alike. Their say starts
  // at this likeness.
  private static final double FARTHEST_SECONDS = 240;
  private static final int REPEATS = 6;
  private static final double UNLIKE = 0.4;
  // The same onset lies so many frames apart in two repeats, and the same note twice as far.
  private static final int LOOSE_FRAMES = 3;
  private static final double FAINT = 0.1;
  private static final double ONSET = 0.42;
  private static final int SHORTEST_FRAMES = 4;

  // The log odds of a pitch: for being the note's name so far, and for each frame of its squared
  // distance, up to so many frames and so far in all.
  private static final double NAMED = 1;
  private static final double DISTANCE = 0.12;
  private static final int MOST_FRAMES = 20;
  private static final double MOST_DISTANCE = 6;
  private static final double SCOOP_SHARE = 0.2;
  // The weight of the repeats, and the least odds that they and the tune leave a pitch.
  private static final double SAY = 2;
  private static final double LEAST_ODDS = 0.1;
  private static final double LEAST_SHARE = 0.03;
  // The tune's use of each pitch class counts for so long on each side.
  private static final int TUNE_FRAMES = Clock.frame(60);

  private record Repeat(int frame, double say) {}

  /** A note, and its median pitch in the song's tuning. */
  private record Heard(Note note, double centre, int frames) {
    double logOdds(int pitch) {
      return (pitch == note.pitch() ? NAMED : 0)
          - Math.min(MOST_DISTANCE, DISTANCE * frames * Math.pow(pitch - centre, 2));
    }

    double odds(int pitch) {
      return Math.exp(
          logOdds(pitch) - Math.max(logOdds(note.pitch()), logOdds((int) Math.round(centre))));
    }
  }

  private final TempoMap beats;
  private final MelodyFrames frames;
  private final double detuning;
  // The melody's pitch in each frame, or 0, with a margin of CONTEXT on each side.
  private final float[] contour;

  private MelodyRepeats(Performance song, TempoMap beats, MelodyFrames frames) {
    this.beats = beats;
    this.frames = frames;
    detuning = Pitches.detuning(song.tuningHz());
    List<Note> melody = song.notes(Part.MELODY);
    contour =
        new float
            [Clock.frame(melody.stream().mapToDouble(Note::offsetSeconds).max().orElse(0))
                + 2 * CONTEXT
                + 1];
    for (Note note : melody) {
      int at = CONTEXT + Clock.frame(note.onsetSeconds());
      for (double pitch : BentNotes.contour(note)) {
        contour[at++] = (float) pitch;
      }
    }
  }

  /** Takes a song whose melody has bends. No note is moved to a pitch that is not allowed. */
  static Performance mended(
      Performance song, List<Beat> beats, MelodyFrames frames, IntPredicate allowed) {
    if (beats.size() < 2) {
      return song;
    }
    MelodyRepeats tune = new MelodyRepeats(song, TempoMap.of(beats), frames);
    return song.mapTracks(
        track ->
            track.role() == Part.MELODY
                ? track.withNotes(
                    tune.named(
                        track.notes().stream().flatMap(note -> tune.split(note, allowed)).toList(),
                        allowed))
                : track);
  }

  private Stream<Note> split(Note note, IntPredicate allowed) {
    Stream.Builder<Note> parts = Stream.builder();
    Note rest = note;
    for (int at = Clock.frame(note.onsetSeconds());
        at <= Clock.frame(note.offsetSeconds()) - SHORTEST_FRAMES;
        at++) {
      double onset =
          at > Clock.frame(rest.onsetSeconds()) + 2 * LOOSE_FRAMES && frames.peak(at) > FAINT
              ? Math.min(1, onset(at))
              : 0;
      if (onset > ONSET) {
        parts.add(rest.lasting(rest.onsetSeconds(), Clock.seconds((double) at)));
        rest = BentNotes.from(rest, at).withConfidence(onset);
        double centre = BentNotes.centre(rest, 0) - detuning;
        int nearest = (int) Math.round(centre);
        rest =
            Math.abs(centre - rest.pitch()) < MelodyNamer.reach(0) || !allowed.test(nearest)
                ? rest
                : BentNotes.renamed(rest, nearest);
      }
    }
    return parts.add(rest).build();
  }

  /** Returns the strength of an onset together with its repeats. */
  private double onset(int frame) {
    double sum = frames.peak(frame);
    double says = 1;
    for (Repeat repeat : repeats(frame)) {
      sum +=
          repeat.say
              * IntStream.rangeClosed(repeat.frame - LOOSE_FRAMES, repeat.frame + LOOSE_FRAMES)
                  .mapToDouble(frames::peak)
                  .max()
                  .orElseThrow();
      says += repeat.say;
    }
    return sum / says;
  }

  private List<Note> named(List<Note> notes, IntPredicate allowed) {
    NavigableMap<Integer, Heard> tune = new TreeMap<>();
    for (Note note : notes) {
      tune.put(
          Clock.frame(note.onsetSeconds()),
          new Heard(
              note,
              BentNotes.centre(note, SCOOP_SHARE) - detuning,
              Math.min(MOST_FRAMES, Clock.frame(note.durationSeconds()))));
    }
    return tune.entrySet().stream()
        .map(
            one ->
                BentNotes.renamed(
                    one.getValue().note, meant(one.getKey(), one.getValue(), tune, allowed)))
        .toList();
  }

  private int meant(int frame, Heard own, NavigableMap<Integer, Heard> tune, IntPredicate allowed) {
    double[] sung = BentNotes.settled(own.note, SCOOP_SHARE);
    double reach = MelodyNamer.reach(sung[sung.length - 1] - sung[0]);
    int[] choices =
        IntStream.concat(
                IntStream.of(own.note.pitch()),
                IntStream.rangeClosed(
                        (int) Math.ceil(own.centre - reach), (int) (own.centre + reach))
                    .filter(allowed))
            .distinct()
            .toArray();
    if (choices.length == 1) {
      return choices[0];
    }

    double[] classes = new double[12];
    tune.subMap(frame - TUNE_FRAMES, frame + TUNE_FRAMES)
        .values()
        .forEach(other -> classes[other.note.pitch() % 12] += other.frames);
    double all = Arrays.stream(classes).sum();
    List<Repeat> repeats = repeats(frame);
    int best = choices[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int pitch : choices) {
      double score = own.logOdds(pitch) + Math.log(LEAST_SHARE + classes[pitch % 12] / all);
      for (Repeat repeat : repeats) {
        Map.Entry<Integer, Heard> same = tune.ceilingEntry(repeat.frame - 2 * LOOSE_FRAMES);
        if (same != null && same.getKey() <= repeat.frame + 2 * LOOSE_FRAMES) {
          score += SAY * repeat.say * Math.log(LEAST_ODDS + same.getValue().odds(pitch));
        }
      }
      best = score > most ? pitch : best;
      most = Math.max(most, score);
    }
    return best;
  }

  private List<Repeat> repeats(int frame) {
    Cancellation.check();
    double seconds = Clock.seconds((double) frame);
    double beat = beats.beatAt(seconds);
    List<Repeat> alike = new ArrayList<>();
    for (int away = (int) (beats.beatAt(Math.max(0, seconds - FARTHEST_SECONDS)) - beat);
        ;
        away++) {
      double then = beats.secondsAt(beat + away);
      int other = Clock.frame(then);
      if (then > seconds + FARTHEST_SECONDS || other >= contour.length - 2 * CONTEXT) {
        break;
      }
      double say = Math.abs(other - frame) > CONTEXT ? likeness(frame, other) - UNLIKE : 0;
      if (say > 0) {
        alike.add(new Repeat(other, say));
      }
    }
    return alike.stream()
        .sorted(Comparator.comparingDouble(Repeat::say).reversed())
        .limit(REPEATS)
        .toList();
  }

  /** Returns the share of the melody around two frames that is at the same pitch. */
  private double likeness(int one, int other) {
    double same = 0;
    int sounding = 1;
    for (int at = 0; at < 2 * CONTEXT; at += STEP) {
      float first = contour[one + at];
      float second = contour[other + at];
      sounding += (first > 0 ? 1 : 0) + (second > 0 ? 1 : 0);
      same += first > 0 ? Math.max(0, 1 - Math.pow((first - second) / ALIKE_SEMITONES, 2)) : 0;
    }
    return 2 * same / sounding;
  }
}
