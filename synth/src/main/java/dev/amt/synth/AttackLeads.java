package dev.amt.synth;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.SampleSource;
import dev.amt.synth.internal.Cue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.sound.midi.ShortMessage;

/**
 * How long each key of an instrument takes to speak. A sampled clarinet or violin can take 90 ms,
 * so its notes are struck early by that much, as a player would strike them.
 */
final class AttackLeads {
  /** Renders cues with the sounds that are to be measured; each read fills its array. */
  interface Instrument {
    SampleSource play(List<Cue> cues, int sampleRate) throws IOException;
  }

  /** At this rate every trial starts on a block of either back end. */
  private static final int RATE = 16_000;

  private static final int MILLISECOND = RATE / 1000;
  private static final int HELD_MILLIS = 500;
  private static final int TRIAL_MILLIS = 600;
  private static final int LONGEST_LEAD_MILLIS = 200;

  /** A note has spoken when it reaches this share of its peak. */
  private static final double SPOKEN = 0.1;

  /** A first bend this soon after the onset is the pitch on which the note starts. */
  private static final double FIRST_BEND_SECONDS = 0.05;

  private static final int ALL_SOUND_OFF = 120;

  /** For each key, its largest sample so far at each millisecond. */
  private final Map<Integer, float[]> swells = new HashMap<>();

  private AttackLeads() {}

  /** The same notes, each struck so early that it speaks at its onset. */
  static List<Note> anticipate(List<Note> source, int program, Instrument instrument)
      throws IOException {
    if (source.isEmpty()) {
      return source;
    }
    AttackLeads attacks = new AttackLeads();
    attacks.measure(source, program, instrument);
    List<Note> early = new ArrayList<>();
    double[] lastStroke = new double[128];
    for (Note note : source) {
      double stroke = Math.max(lastStroke[note.pitch()], note.onsetSeconds() - attacks.lead(note));
      lastStroke[note.pitch()] = stroke;
      early.add(struckAt(stroke, note));
    }
    return early;
  }

  /** Plays each key that is used once, at its mean velocity. */
  private void measure(List<Note> source, int program, Instrument instrument) throws IOException {
    Map<Integer, Double> velocities =
        source.stream()
            .collect(
                Collectors.groupingBy(
                    Note::pitch, TreeMap::new, Collectors.averagingInt(Note::velocity)));
    List<Cue> cues = new ArrayList<>();
    cues.add(CueSheet.cue(ShortMessage.PROGRAM_CHANGE, program, 0, 0));
    int millis = 0;
    for (Map.Entry<Integer, Double> key : velocities.entrySet()) {
      int velocity = (int) Math.round(key.getValue());
      cues.add(CueSheet.cue(ShortMessage.NOTE_ON, key.getKey(), velocity, millis / 1000.0));
      cues.add(
          CueSheet.cue(
              ShortMessage.CONTROL_CHANGE, ALL_SOUND_OFF, 0, (millis + HELD_MILLIS) / 1000.0));
      millis += TRIAL_MILLIS;
    }
    float[] trial = new float[TRIAL_MILLIS * MILLISECOND];
    try (SampleSource sound = instrument.play(cues, RATE)) {
      for (int pitch : velocities.keySet()) {
        sound.read(trial);
        swells.put(pitch, swell(trial));
      }
    }
  }

  private static float[] swell(float[] trial) {
    float[] swell = new float[HELD_MILLIS];
    float peak = 0;
    for (int i = 0; i < HELD_MILLIS * MILLISECOND; i++) {
      peak = Math.max(peak, Math.abs(trial[i]));
      swell[i / MILLISECOND] = peak;
    }
    return swell;
  }

  /** In seconds. A short note ends before its sound has grown full, so it has spoken sooner. */
  private double lead(Note note) {
    float[] swell = swells.getOrDefault(note.pitch(), new float[HELD_MILLIS]);
    double length = 1000 * note.durationSeconds();
    int lead = 0;
    while (lead < LONGEST_LEAD_MILLIS
        && swell[lead] < SPOKEN * swell[(int) Math.min(HELD_MILLIS - 1, lead + length)]) {
      lead++;
    }
    return lead / 1000.0;
  }

  private static Note struckAt(double seconds, Note note) {
    List<Bend> bends = new ArrayList<>(note.bends());
    if (!bends.isEmpty() && bends.get(0).seconds() < note.onsetSeconds() + FIRST_BEND_SECONDS) {
      bends.set(0, new Bend(seconds, bends.get(0).cents()));
    }
    return new Note(seconds, note.offsetSeconds(), note.pitch(), note.velocity(), bends);
  }
}
