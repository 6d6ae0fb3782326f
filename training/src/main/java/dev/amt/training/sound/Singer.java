package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.ArrayList;
import java.util.List;

/**
 * A made-up singer: syllables of a consonant and a vowel, and breaths. A note starts with its
 * vowel, and ends where the next consonant begins.
 */
public final class Singer {

  private enum Consonant {
    NONE,
    NASAL,
    LIQUID,
    PLOSIVE,
    FRICATIVE
  }

  private record Syllable(
      Played note,
      Consonant consonant,
      double start,
      int vowel,
      int glideVowel,
      double swell,
      double murmur) {}

  // The first three formants of a, e, i, o, u and two central vowels, for a low voice.
  private static final double[][] VOWELS = {
    {750, 1200, 2600},
    {480, 1900, 2550},
    {290, 2250, 2950},
    {490, 830, 2600},
    {320, 750, 2400},
    {520, 1400, 2500},
    {650, 1050, 2650}
  };
  private static final double[] NASAL = {260, 1100, 2400};
  private static final double[] LIQUID = {340, 1450, 2700};
  private static final List<Consonant> CONSONANTS =
      List.of(
          Consonant.NONE,
          Consonant.NASAL,
          Consonant.NASAL,
          Consonant.LIQUID,
          Consonant.LIQUID,
          Consonant.PLOSIVE,
          Consonant.PLOSIVE,
          Consonant.FRICATIVE,
          Consonant.FRICATIVE);

  private final Dice dice;
  private final float[] audio = new float[Signals.LENGTH];
  private final double tract;
  private final double tilt;
  private final double bandwidth;
  private final double breathiness;
  private final Resonances colour;

  private Singer(Dice dice, double pitch) {
    this.dice = dice;
    tract = (pitch > 58 ? 1.17 : 1) * dice.between(0.92, 1.1);
    tilt = dice.between(0.9, 1.9);
    bandwidth = dice.scale(70, 180);
    breathiness = dice.scale(0.002, 0.03);
    colour = new Resonances(dice, 3, 4);
  }

  /** Sings a line with a new voice. */
  public static PlayedPart sing(Dice dice, List<Played> line) {
    Singer singer = new Singer(dice, line.stream().mapToDouble(Played::pitch).average().orElse(60));
    List<Syllable> syllables = singer.words(line);
    SungPitch pitch =
        new SungPitch(
            dice,
            syllables.stream().map(Syllable::note).toList(),
            syllables.stream().map(s -> s.consonant == Consonant.NONE).toList());
    singer.voice(syllables, pitch);
    syllables.forEach(singer::noises);
    return new PlayedPart(singer.audio, pitch.heard());
  }

  private List<Syllable> words(List<Played> line) {
    double melisma = dice.chance(0.3) ? 0.8 : 0;
    List<Syllable> syllables = new ArrayList<>();
    int vowel = dice.whole(0, VOWELS.length - 1);
    for (int i = 0; i < line.size(); i++) {
      Played note = line.get(i);
      Played before = i > 0 ? line.get(i - 1) : null;
      Consonant consonant = dice.chance(melisma) ? Consonant.NONE : dice.pick(CONSONANTS);
      if (consonant == Consonant.NONE
          && before != null
          && Math.abs(before.pitch() - note.pitch()) < 0.8) {
        consonant = Consonant.LIQUID;
      }
      double length =
          switch (consonant) {
            case NONE -> 0;
            case NASAL -> dice.scale(0.05, 0.2);
            case PLOSIVE -> dice.between(0.05, 0.13);
            case LIQUID -> dice.scale(0.035, 0.16);
            case FRICATIVE -> dice.between(0.07, 0.18);
          };
      double start =
          note.onset()
              - Math.min(length, before == null ? 1 : 0.4 * (note.onset() - before.onset()));
      if (before != null && before.offset() > start) {
        Syllable s = syllables.get(i - 1);
        syllables.set(
            i - 1,
            new Syllable(
                s.note.until(start),
                s.consonant,
                s.start,
                s.vowel,
                s.glideVowel,
                s.swell,
                s.murmur));
      }
      vowel =
          consonant == Consonant.NONE && dice.chance(0.7)
              ? vowel
              : dice.whole(0, VOWELS.length - 1);
      syllables.add(
          new Syllable(
              note,
              consonant,
              start,
              vowel,
              dice.chance(0.3) ? dice.whole(0, VOWELS.length - 1) : vowel,
              dice.normal(0.45) - 0.15,
              dice.scale(0.25, 1)));
    }
    return syllables;
  }

  private void voice(List<Syllable> syllables, SungPitch pitch) {
    HarmonicTone tone = new HarmonicTone();
    float[] amplitudes = new float[HarmonicTone.MOST_PARTIALS];
    Wander shimmer = new Wander(dice, dice.scale(0.03, 0.12), 25);
    Wander effort = new Wander(dice, 0.18, 2);
    double closing = dice.scale(0.13, 0.4);
    double[] formants = VOWELS[0].clone();
    double level = 0;
    double closed = 0;
    int index = 0;
    for (int block = 0;
        block < Signals.LENGTH / HarmonicTone.BLOCK && !syllables.isEmpty();
        block++) {
      double now = block * HarmonicTone.BLOCK_SECONDS;
      while (index + 1 < syllables.size() && now + 0.012 >= syllables.get(index + 1).start) {
        index++;
      }
      Syllable s = syllables.get(index);
      double age = now - s.note.onset();
      double progress = Math.max(0, Math.min(1, age / (s.note.offset() - s.note.onset())));
      boolean hummed = s.consonant == Consonant.NASAL || s.consonant == Consonant.LIQUID;
      boolean inVowel = age >= (s.consonant == Consonant.NONE ? -0.012 : -0.006);
      boolean voiced = now + 0.012 >= s.start && now < s.note.offset() && (inVowel || hummed);
      double loudness =
          voiced
              ? s.note.amplitude() * Math.exp(s.swell * (progress - 0.4)) * (inVowel ? 1 : s.murmur)
              : 0;
      level += (loudness > level ? 0.22 : closing) * (loudness - level);
      closed +=
          0.3 * ((inVowel || !hummed ? 0 : s.consonant == Consonant.NASAL ? 1 : 0.5) - closed);
      for (int i = 0; i < formants.length; i++) {
        double open =
            VOWELS[s.vowel][i]
                + (VOWELS[s.glideVowel][i] - VOWELS[s.vowel][i]) * progress * progress;
        formants[i] +=
            0.2
                * ((inVowel ? open : s.consonant == Consonant.NASAL ? NASAL[i] : LIQUID[i])
                    - formants[i]);
      }
      double hertz = Pitches.hertz(pitch.at(now));
      spectrum(
          hertz, formants, closed, level * Math.exp(shimmer.next() + effort.next()), amplitudes);
      tone.add(audio, block, hertz, amplitudes);
    }
  }

  private void spectrum(
      double hertz, double[] formants, double closed, double level, float[] amplitudes) {
    double energy = 0;
    int partials = HarmonicTone.partials(hertz);
    for (int i = 0; i < partials; i++) {
      double frequency = (i + 1) * hertz;
      double gain =
          Math.pow(i + 1, -tilt)
              * colour.gain(frequency)
              / (1 + closed * frequency * frequency / 250_000);
      for (int formant = 0; formant < 6; formant++) {
        double centre = tract * (formant < 3 ? formants[formant] : 1000 * formant + 500);
        double ratio = frequency / Math.max(centre, 1.05 * hertz);
        double loss = ratio * bandwidth * (1 + 0.5 * formant) / centre;
        gain /= Math.sqrt((1 - ratio * ratio) * (1 - ratio * ratio) + loss * loss);
      }
      amplitudes[i] = (float) gain;
      energy += gain * gain;
    }
    for (int i = 0; i < partials; i++) {
      amplitudes[i] *=
          (float) (level / Math.sqrt(energy) * (1 + dice.normal(Math.min(0.4, 0.012 * i))));
    }
  }

  private void noises(Syllable s) {
    double level = s.note.amplitude();
    double onset = s.note.onset();
    if (s.consonant == Consonant.FRICATIVE) {
      Signals.burst(
          dice,
          audio,
          s.start,
          0.85 * (onset - s.start),
          0.04,
          dice.scale(2500, 7000),
          dice.scale(0.5, 3),
          level * dice.scale(0.015, 0.3));
    } else if (s.consonant == Consonant.PLOSIVE) {
      Signals.burst(
          dice,
          audio,
          onset - dice.scale(0.008, 0.05),
          0.002,
          0.04,
          dice.scale(700, 4500),
          0.7,
          level * dice.scale(0.04, 0.35));
    }
    for (double formant : VOWELS[s.vowel]) {
      Signals.burst(
          dice,
          audio,
          onset,
          s.note.offset() - onset,
          0.06,
          formant * tract,
          3,
          level * breathiness);
    }
    if (dice.chance(0.15)) {
      Signals.burst(
          dice,
          audio,
          s.note.offset() + 0.05,
          0.2,
          0.15,
          dice.scale(900, 2500),
          1.5,
          level * dice.scale(0.004, 0.04));
    }
  }
}
