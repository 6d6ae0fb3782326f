package dev.amt.score;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Written music, and a player who performs it. Times are in quarter notes. */
final class Tune {
  static final double START_SECONDS = 0.5;

  record Written(double start, double quarters, int pitch, int velocity) {}

  final List<Written> notes = new ArrayList<>();

  /**
   * Reads parts such as "C4:1 E4+G4 r:1/3": pitches or a rest, and a length that holds until the
   * next is given. A leading "!" accents.
   */
  static Tune of(String... parts) {
    Tune tune = new Tune();
    for (String part : parts) {
      double at = 0;
      double quarters = 1;
      for (String token : part.strip().split("\\s+", -1)) {
        String[] fields = token.replace("!", "").split("[:/]", -1);
        if (fields.length > 1) {
          quarters =
              Double.parseDouble(fields[1])
                  / (fields.length > 2 ? Double.parseDouble(fields[2]) : 1);
        }
        for (String name : fields[0].split("\\+", -1)) {
          if (!name.equals("r")) {
            tune.notes.add(
                new Written(at, quarters, Pitches.parse(name), token.startsWith("!") ? 90 : 70));
          }
        }
        at += quarters;
      }
    }
    return tune;
  }

  /** Plays exactly in time, holding each note for nine tenths of its value. */
  List<Note> play(double quartersPerMinute) {
    return play(steady(quartersPerMinute), 0.9, 0, 0);
  }

  /** Returns one note for each written one, in the same order. The jitter is a deviation. */
  List<Note> play(DoubleUnaryOperator clock, double held, double jitterSeconds, long seed) {
    Random random = new Random(seed);
    List<Note> played = new ArrayList<>();
    for (Written note : notes) {
      double onset = clock.applyAsDouble(note.start()) + jitterSeconds * random.nextGaussian();
      double offset =
          clock.applyAsDouble(note.start() + held * note.quarters())
              + jitterSeconds * random.nextGaussian();
      int velocity = note.velocity() + (jitterSeconds == 0 ? 0 : (int) (5 * random.nextGaussian()));
      played.add(new Note(onset, Math.max(offset, onset + 0.03), note.pitch(), velocity));
    }
    return played;
  }

  /** Returns the beats of bars with these lengths. */
  static List<Beat> beats(double perMinute, int... bars) {
    List<Beat> beats = new ArrayList<>();
    for (int length : bars) {
      for (int i = 0; i < length; i++) {
        beats.add(new Beat(steady(perMinute).applyAsDouble(beats.size()), i == 0));
      }
    }
    return beats;
  }

  static DoubleUnaryOperator steady(double quartersPerMinute) {
    return quarters -> START_SECONDS + quarters * 60 / quartersPerMinute;
  }
}
