package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import dev.amt.training.sound.VoiceRecording.Syllable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a recorded voice sing. Its syllables keep their consonants; their vowels are stretched, and
 * put on pitch by overlapping and adding single periods (PSOLA; Moulines and Charpentier, 1990).
 */
public final class RecordedSinger {
  private static final double FRAME_SECONDS = (double) VoiceRecording.FRAME / Clock.RATE;

  /** A syllable, sung from one note of the line on, after so many seconds of its consonant. */
  private record Sung(Syllable syllable, int first, double consonant) {}

  private final Dice dice;
  private final VoiceRecording voice;
  private final float[] audio = new float[Signals.LENGTH];
  private final double tract;
  private final double shimmer;
  private final double rasp;
  private final double breathiness;
  // How far voiced consonants are raised to the level of their vowels: 0 to 1.
  private final double legato;

  private RecordedSinger(Dice dice, VoiceRecording voice) {
    this.dice = dice;
    this.voice = voice;
    tract = dice.between(0.9, 1.08);
    shimmer = dice.scale(0.01, 0.08);
    rasp = dice.chance(0.2) ? dice.between(0.1, 0.5) : 0;
    breathiness = dice.scale(0.003, 0.06);
    legato = dice.chance(0.45) ? dice.between(0.3, 0.85) : 0;
  }

  /** Sings a line. A note starts with its vowel, and ends where the next consonant begins. */
  public static PlayedPart sing(Dice dice, VoiceRecording voice, List<Played> line) {
    double melisma = dice.pick(List.of(0.0, 0.0, 0.0, 0.15, 0.3, 0.8));
    List<Played> notes = new ArrayList<>(line);
    List<Boolean> slurred = new ArrayList<>();
    List<Sung> words = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      Played note = notes.get(i);
      Played before = notes.get(Math.max(0, i - 1));
      slurred.add(
          Math.abs(note.pitch() - before.pitch()) > 0.8
              && note.onset() - before.offset() < 0.005
              && dice.chance(melisma));
      if (!slurred.get(i)) {
        Syllable syllable = dice.pick(voice.syllables);
        double consonant = (syllable.vowel() - syllable.start()) * FRAME_SECONDS;
        consonant *= dice.chance(0.2) ? dice.between(0.25, 0.7) : 1;
        if (i > 0) {
          consonant = Math.min(consonant, 0.35 * (note.onset() - before.onset()));
          notes.set(i - 1, before.until(Math.min(before.offset(), note.onset() - consonant)));
        }
        words.add(new Sung(syllable, i, consonant));
      }
    }
    SungPitch pitch = new SungPitch(dice, notes, slurred);
    RecordedSinger singer = new RecordedSinger(dice, voice);
    for (int i = 0; i < words.size(); i++) {
      int end = i + 1 < words.size() ? words.get(i + 1).first : notes.size();
      singer.sing(words.get(i), notes.subList(words.get(i).first, end), pitch);
    }
    return new PlayedPart(singer.audio, pitch.heard());
  }

  private void sing(Sung word, List<Played> notes, SungPitch pitch) {
    Syllable syllable = word.syllable;
    double onset = notes.get(0).onset();
    double length = notes.get(notes.size() - 1).offset() - onset;
    double[] marks = voice.marks(syllable);
    int vowel = syllable.vowel() * VoiceRecording.FRAME;
    int steady = syllable.steady() * VoiceRecording.FRAME;
    int end = syllable.end() * VoiceRecording.FRAME;
    double usual = Signals.rms(voice.audio, steady, end);
    double level = notes.get(0).amplitude() / usual;
    double release = dice.scale(0.012 + 0.03 * legato, 0.06);
    double swell = dice.normal(0.45) - 0.2;
    double slowness = dice.scale(1, 2);
    double rough = dice.chance(0.4) ? rasp : 0;
    Wander effort = new Wander(dice, 0.15, 2);
    unvoiced(onset - word.consonant, vowel - word.consonant * Clock.RATE, marks[0], level);
    double now = onset + Math.max(-word.consonant, (marks[0] - vowel) / Clock.RATE);
    for (int count = 0;
        now < Math.min(Played.PIECE_SECONDS, onset + length + 5 * release);
        count++) {
      double age = now - onset;
      double period = Clock.RATE / Pitches.hertz(pitch.at(now));
      // The vowel opens at about its own pace, and is then drawn out over the note.
      double opening = Math.min(age / slowness * Clock.RATE, steady - vowel + 320.0);
      double rest = Math.min(end - vowel - opening, length * Clock.RATE);
      double place =
          vowel + (age < 0 ? age * Clock.RATE : opening + rest * Math.min(1, age / length));
      double here = Signals.rms(voice.audio, (int) place - 160, (int) place + 160);
      double gain =
          level
              * Math.pow(
                  Math.min(8, usual / here),
                  place > steady ? Math.max(legato, Math.min(0.8, age / 0.15)) : legato)
              * Math.min(1, (age + word.consonant) / 0.012 + 0.1)
              * Math.exp(swell * Math.max(0, age) / length + effort.next() + dice.normal(shimmer))
              * Math.exp(-Math.max(0, age - length + 0.3 * release) / release)
              * (1 + rough * (count % 2 - 0.5));
      int next = Arrays.binarySearch(marks, place);
      next = Math.max(1, Math.min(marks.length - 1, next < 0 ? -next - 1 : next));
      double own = marks[next] - marks[next - 1];
      double share = Math.max(0, Math.min(1, (place - marks[next - 1]) / own));
      double half = Math.min(own / tract, 1.3 * period);
      gain *= Math.sqrt(period / half);
      grain(now * Clock.RATE, marks[next - 1], half, gain * (1 - share));
      grain(now * Clock.RATE, marks[next], half, gain * share);
      now += period / Clock.RATE;
    }
    double breath = breathiness * notes.get(0).amplitude();
    Signals.burst(dice, audio, onset, length, 0.06, dice.scale(900, 3500), 0.8, breath);
    if (dice.chance(0.15)) {
      Signals.burst(
          dice, audio, onset + length + 0.08, 0.2, 0.15, dice.scale(900, 2500), 1.5, breath);
    }
  }

  /** Copies what the recording holds between two samples, with short fades. */
  private void unvoiced(double seconds, double from, double to, double level) {
    int start = Signals.at(seconds);
    int count = (int) (to - from);
    for (int i = Math.max(0, -start); i < Math.min(count, audio.length - start); i++) {
      double fade = Math.min(1, Math.min(i / 160.0, (count - i) / 64.0));
      audio[start + i] += (float) (level * fade * voice.audio[(int) from + i]);
    }
  }

  /** Adds the wave around a mark, under a Hann window, centred on a fractional sample. */
  private void grain(double centre, double mark, double half, double gain) {
    for (int i = Math.max(0, (int) (centre - half) + 1);
        i < Math.min(audio.length, centre + half);
        i++) {
      double away = 1 - Math.abs(i - centre) / half;
      double place = Math.max(0, mark + (i - centre) * tract);
      int at = Math.min((int) place, voice.audio.length - 2);
      double value = voice.audio[at] + (place - at) * (voice.audio[at + 1] - voice.audio[at]);
      audio[i] += (float) (gain * away * away * (3 - 2 * away) * value);
    }
  }
}
