package dev.amt.training.sound;

import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pitch of a singer: scoops, drift, falls and vibrato. The voice follows its aim like a damped
 * spring (Saitou, Unoki and Akagi, 2005), and so glides from note to note and overshoots.
 */
final class SungPitch {
  private static final double STEP = HarmonicTone.BLOCK_SECONDS;

  private final List<Played> notes;
  private final double[] pitches = new double[Signals.LENGTH / HarmonicTone.BLOCK];

  /** Sings notes; one that is {@code slurred} keeps the syllable of the note before it. */
  SungPitch(Dice dice, List<Played> notes, List<Boolean> slurred) {
    this.notes = notes;
    boolean free = notes.stream().anyMatch(note -> note.touch() == Played.Touch.FREE);
    double looseness = dice.scale(0.3, 1.8);
    double reach = looseness * (free ? dice.between(1.3, 2.6) : 1);
    double below = dice.between(0.1, 1);
    double agility = dice.scale(24, 75);
    // In quick words a free voice may never arrive.
    double haste = free ? dice.between(4, 9) : 9;
    double vibrato = dice.chance(0.35) ? dice.scale(0.2, free ? 2 : 1.1) : dice.between(0, 0.15);
    double vibratoHz = dice.between(4.7, 6.6);
    Wander drift = new Wander(dice, 0.11 * looseness, 2.5);
    Wander jitter = new Wander(dice, dice.scale(0.015, 0.09), 45);
    Wander rate = new Wander(dice, 0.4, 1);
    double pitch = 60;
    double speed = 0;
    double phase = 0;
    int block = 0;
    for (int i = 0; i < notes.size(); i++) {
      Played note = notes.get(i);
      double length = note.offset() - note.onset();
      boolean afresh = i == 0 || note.onset() - notes.get(i - 1).offset() > 0.16;
      double scoop =
          (slurred.get(i) && !afresh) || dice.chance(0.15)
              ? 0
              : reach * (dice.normal(0.8) - below * (afresh ? 1.2 : 0.7));
      double settle = Math.min(dice.scale(0.02, 0.12), (free ? 0.4 : 0.22) * length);
      double straight = dice.chance(0.3) ? 2.2 * settle : 0;
      double slope = looseness * dice.normal(0.25);
      double fall = reach * (dice.normal(0.6) - 0.4);
      double stiffness = Math.min(120, Math.max(agility * dice.scale(0.75, 1.3), haste / length));
      double damping = dice.between(0.55, 1);
      // The voice sets off early enough to be half way at a slur, and further after a consonant.
      double leave = Played.PIECE_SECONDS;
      if (i + 1 < notes.size()) {
        double next = notes.get(i + 1).onset();
        double early = slurred.get(i + 1) ? 0 : dice.between(0, 1) * (next - note.offset());
        leave =
            next - note.offset() > 0.16
                ? (next + note.offset()) / 2
                : Math.max(note.onset() + 0.6 * length, next - early - 1.2 / agility);
      }
      for (; block < pitches.length && block * STEP < leave; block++) {
        double now = block * STEP;
        double age = Math.max(0, now - note.onset());
        double aim =
            note.pitchAt(now)
                + scoop * (straight > 0 ? Math.max(0, 1 - age / straight) : Math.exp(-age / settle))
                + slope * (Math.min(1, age / length) - 0.5)
                + fall * Math.exp(-Math.max(0, length - age) / Math.min(0.045, length / 6));
        speed += STEP * stiffness * (stiffness * (aim - pitch) - 2 * damping * speed);
        pitch += STEP * speed;
        if (afresh && age < 0.6 * length) {
          pitch = aim;
          speed = 0;
        }
        phase += 2 * Math.PI * (vibratoHz + rate.next()) * STEP;
        double wave = vibrato * Math.sin(phase) * Math.max(0.15, Math.min(1, age / 0.3));
        pitches[block] = pitch + wave + drift.next() + jitter.next();
      }
    }
  }

  /** Returns the fractional MIDI pitch at a moment. */
  double at(double seconds) {
    return pitches[Math.max(0, Math.min(pitches.length - 1, (int) (seconds / STEP)))];
  }

  /**
   * Returns the notes, each at the median of the pitch that it came out with. A note that is sung
   * freely stays as it was meant, since a listener knows it from the band.
   */
  List<Played> heard() {
    List<Played> heard = new ArrayList<>();
    for (Played note : notes) {
      double[] strays = new double[15];
      for (int i = 0; i < strays.length; i++) {
        double now = note.onset() + (0.2 + 0.047 * i) * Math.min(1, note.offset() - note.onset());
        strays[i] = at(now) - note.pitchAt(now);
      }
      Arrays.sort(strays);
      double stray = (strays[5] + strays[7] + strays[9]) / 3;
      heard.add(note.touch() == Played.Touch.FREE ? note : note.shifted(stray));
    }
    return heard;
  }
}
