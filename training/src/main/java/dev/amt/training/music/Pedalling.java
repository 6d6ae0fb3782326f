package dev.amt.training.music;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a pianist's right foot does. */
public record Pedalling(List<Press> presses) {
  /** The foot stays off. */
  public static final Pedalling NONE = new Pedalling(List.of());

  /** The pedal is down between two times. */
  public record Press(double down, double up) {}

  /** Pedals a piece: the pedal comes up on a low note, and goes down again just after it. */
  public static Pedalling of(Dice dice, List<Played> notes) {
    List<Played> byOnset =
        notes.stream().sorted(Comparator.comparingDouble(Played::onset)).toList();
    double span = dice.scale(0.35, 2.4);
    double pauses = dice.chance(0.6) ? 0 : dice.between(0.15, 0.6);
    double early = dice.chance(0.7) ? 0 : dice.between(0.1, 0.5);
    double lag = dice.scale(0.05, 0.2);
    List<Press> presses = new ArrayList<>();
    double change = byOnset.isEmpty() ? Played.PIECE_SECONDS : byOnset.get(0).onset();
    while (change < Played.PIECE_SECONDS) {
      double soonest = change + 0.7 * span;
      double next =
          byOnset.stream()
              .filter(note -> note.onset() > soonest && note.onset() < soonest + span)
              .min(Comparator.comparingDouble(note -> note.pitch() + 6 * note.onset() / span))
              .map(Played::onset)
              .orElse(soonest + span);
      double up = next - early * (next - change) + dice.between(-0.04, 0.03);
      if (!dice.chance(pauses)) {
        presses.add(new Press(change + 0.03 + lag * dice.scale(0.5, 1.2), up));
      }
      change = next;
    }
    return new Pedalling(presses);
  }

  /** Returns whether the pedal is down at a moment. */
  public boolean isDown(double seconds) {
    return liftAfter(seconds) > seconds;
  }

  /** Lets each note ring until the pedal comes up or its key is struck again. */
  public List<Played> sustain(List<Played> notes) {
    return KeyboardMusic.oneAtATime(
        notes.stream().map(note -> note.until(liftAfter(note.offset()))).toList());
  }

  private double liftAfter(double seconds) {
    for (Press press : presses) {
      if (seconds >= press.down && seconds < press.up) {
        return press.up;
      }
    }
    return seconds;
  }
}
