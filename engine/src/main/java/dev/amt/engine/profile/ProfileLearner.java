package dev.amt.engine.profile;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.stream.HopCutter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Learns an instrument from a recording of known notes: semi-automatic transcription, after
 * Quenneville 3.3 and 6.2.2. It keeps the audio, about 4 MB a minute.
 */
public final class ProfileLearner {
  /** The length of the longest recording that is taken. */
  public static final int MAX_MINUTES = 20;

  // An attack this much weaker than the usual one may be a beat of the note before.
  private static final double DOUBTFUL = 0.2;

  private final SampleHistory history = new SampleHistory(Clock.HOP);
  private final LessonAudio take = new LessonAudio();
  private final HopCutter cutter;

  private ProfileLearner(double sampleRate, int channels) {
    cutter = new HopCutter(sampleRate, channels, history, () -> take.append(history));
  }

  /** Makes a learner for a recording of this rate (Hz) and number of channels. */
  public static ProfileLearner create(double sampleRate, int channels) {
    return new ProfileLearner(sampleRate, channels);
  }

  /**
   * Takes {@code length} interleaved samples, with full scale at 1.
   *
   * @throws IllegalArgumentException once the recording is longer than {@link #MAX_MINUTES}
   */
  public void push(float[] samples, int offset, int length) {
    cutter.push(samples, offset, length);
    if (cutter.seconds() > MAX_MINUTES * 60) {
      throw new IllegalArgumentException(
          "the recording is longer than "
              + MAX_MINUTES
              + " minutes; a few notes are enough to learn from");
    }
  }

  /**
   * Learns from notes with their times, such as those of a MIDI file; chords are allowed. If the
   * recording is up to ten seconds early or late throughout, the notes are moved to fit.
   *
   * @throws IllegalArgumentException if no note from A0 to C8 is heard
   */
  public Lesson learn(List<Note> notes) {
    double shift = new AttackFinder(take).bestShift(notes);
    List<Note> moved = new ArrayList<>();
    for (Note note : notes) {
      double onset = note.onsetSeconds() + shift;
      if (onset > -0.05 && onset < take.seconds() - 0.05 && isKey(note.pitch())) {
        moved.add(note.retimed(time -> Math.max(0, time + shift)));
      }
    }
    List<String> warnings = new ArrayList<>();
    if (Math.abs(shift) > 0.1) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the notes were moved %.2f s %s to fit the recording",
              Math.abs(shift),
              shift > 0 ? "later" : "earlier"));
    }
    if (moved.size() < notes.size()) {
      String share = (notes.size() - moved.size()) + " of " + notes.size();
      warnings.add(
          "left out " + share + " notes, which lie outside the recording or outside A0 to C8");
    }
    moved.sort(Note.BY_ONSET);
    return lesson(moved, warnings);
  }

  /**
   * Learns from MIDI notes that were played one at a time in this order, and finds their times.
   *
   * @throws IllegalArgumentException if a key lies outside A0 to C8, or the recording holds fewer
   *     notes
   */
  public Lesson learnInOrder(List<Integer> pitches) {
    for (int pitch : pitches) {
      if (!isKey(pitch)) {
        throw new IllegalArgumentException(Pitches.name(pitch) + " lies outside A0 to C8");
      }
    }
    AttackFinder attacks = new AttackFinder(take);
    List<Integer> frames = AttackMatcher.frames(take, attacks, pitches);
    List<Double> times = frames.stream().map(Clock::seconds).toList();
    if (times.size() < pitches.size()) {
      int heard = (int) attacks.peaks().stream().filter(frame -> !attacks.isFaint(frame)).count();
      throw new IllegalArgumentException(miscount(heard, pitches.size()));
    }
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < times.size(); i++) {
      double end = i + 1 < times.size() ? times.get(i + 1) : take.seconds();
      notes.add(new Note(times.get(i), end, pitches.get(i), 64));
    }
    List<String> warnings = new ArrayList<>();
    if (attacks.clearCount() > pitches.size()) {
      warnings.add(miscount(attacks.clearCount(), pitches.size()) + "; took the clearest");
    }
    double usual = attacks.medianStrength(frames);
    List<String> doubtful =
        IntStream.range(0, frames.size())
            .filter(i -> attacks.strength(frames.get(i)) < DOUBTFUL * usual)
            .mapToObj(i -> Pitches.name(pitches.get(i)))
            .toList();
    if (!doubtful.isEmpty()) {
      warnings.add(
          "the attack of "
              + String.join(" ", doubtful)
              + " is faint; check that every named note was played");
    }
    return lesson(notes, warnings);
  }

  private Lesson lesson(List<Note> notes, List<String> warnings) {
    Map<Integer, List<Partial>> partials = NoteSpectra.partials(take, notes);
    if (partials.isEmpty()) {
      throw new IllegalArgumentException("none of the notes is heard in the recording");
    }
    InstrumentProfile profile = ProfileCheck.tuned(partials);
    List<String> strangers = ProfileCheck.strangers(profile).stream().map(Pitches::name).toList();
    if (!strangers.isEmpty()) {
      warnings.add(
          "no strong partial lies at the pitch of "
              + String.join(" ", strangers)
              + "; check the names and their octaves");
    }
    return new Lesson(
        profile,
        notes.stream().filter(note -> partials.containsKey(note.pitch())).toList(),
        warnings);
  }

  private static boolean isKey(int pitch) {
    return pitch >= Frame.LOWEST_PITCH && pitch < Frame.LOWEST_PITCH + Frame.KEYS;
  }

  private static String miscount(int heard, int given) {
    String notes = heard == 1 ? "1 note" : heard + " notes";
    return "heard " + notes + " in the recording, but was given " + given;
  }
}
