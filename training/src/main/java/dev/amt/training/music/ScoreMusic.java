package dev.amt.training.music;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A passage of a real score, from a table of {@code scores.py}, with human timing and dynamics. */
public final class ScoreMusic {
  private record Written(double quarter, double quarters, int key, int staff) {}

  private final Dice dice;
  private final List<Written> passage = new ArrayList<>();
  private final double start;
  private final double quarterSeconds;
  private final double lead;
  private final double rubato;
  private final double phase;
  private final int transposition;

  /** Picks a passage, at a tempo that leaves about {@code step} seconds between attacks. */
  public ScoreMusic(Dice dice, Path table, double step) {
    this.dice = dice;
    List<String> lines;
    try {
      lines = Files.readAllLines(table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int first = dice.whole(0, Math.max(0, lines.size() - 100));
    for (String line : lines.subList(first, Math.min(lines.size(), first + 400))) {
      String[] cells = line.split("\t", -1);
      passage.add(
          new Written(
              Double.parseDouble(cells[0]),
              Double.parseDouble(cells[1]),
              Integer.parseInt(cells[2]),
              Integer.parseInt(cells[3])));
    }
    double[] attacks =
        passage.stream().mapToDouble(Written::quarter).distinct().limit(24).toArray();
    start = attacks[0];
    quarterSeconds = step * attacks.length / Math.max(1, attacks[attacks.length - 1] - start);
    lead = dice.scale(0.02, 0.6);
    rubato = dice.between(0, 0.15);
    phase = dice.between(0, 7);
    transposition = dice.whole(-4, 4);
  }

  /** Returns the passage on a piano; the singer's staff may join the two hands. */
  public List<Played> piano() {
    return piano(dice.chance(0.6));
  }

  /** Returns the two hands, with or without the singer's staff. */
  public List<Played> piano(boolean tune) {
    int lift = dice.pick(0, 0, 12);
    int spread = dice.pick(0, 0, 0, 0, 12);
    double velocity = dice.between(30, 85);
    double swell = dice.between(0, 18);
    double scatter = dice.scale(3, 11);
    double held = dice.chance(0.3) ? dice.between(0.3, 0.7) : dice.between(0.85, 1.05);
    double looseness = dice.scale(0.002, 0.014);
    List<Played> notes = new ArrayList<>();
    for (int i = 0; i < passage.size(); i++) {
      Written note = passage.get(i);
      boolean top = i + 1 == passage.size() || passage.get(i + 1).quarter > note.quarter;
      int key = note.key + transposition + (note.staff > 1 ? lift : note.staff * spread);
      double onset = seconds(note.quarter) + dice.normal(looseness);
      double length = seconds(note.quarter + note.quarters) - onset;
      double force =
          velocity
              + swell * Math.sin(0.7 * onset + 3 * phase)
              + (note.staff > 1 ? 14 : top && note.staff == 1 ? 7 : -6)
              + dice.normal(scatter);
      if (onset < Played.PIECE_SECONDS && key >= 21 && key <= 108 && (tune || note.staff < 2)) {
        double kept = length * (length > 0.6 ? Math.max(0.9, held) : held) * dice.scale(0.9, 1.08);
        notes.add(Played.of(onset, onset + Math.max(0.05, kept), key, force));
      }
    }
    return KeyboardMusic.oneAtATime(notes);
  }

  /** Returns one staff, counted from the bottom, as a single line. */
  public List<Played> line(int staff) {
    double velocity = dice.between(60, 100);
    double detached = dice.chance(0.6) ? 0.1 : dice.between(0.3, 1);
    double looseness = dice.between(0.005, 0.025);
    List<Played> notes = new ArrayList<>();
    for (Written note : passage) {
      double onset = seconds(note.quarter) + dice.normal(looseness);
      double end = seconds(note.quarter + note.quarters);
      int last = notes.size() - 1;
      if (note.staff != staff
          || onset > Played.PIECE_SECONDS
          || (last >= 0 && onset < notes.get(last).onset() + 0.08)) {
        continue;
      }
      if (last >= 0 && notes.get(last).offset() > onset - 0.06) {
        double gap = dice.chance(detached) ? dice.between(0.08, 0.4) : 0;
        Played before = notes.get(last);
        notes.set(last, before.until(onset - gap * Math.min(0.8, onset - before.onset())));
      }
      double pitch = note.key + transposition + dice.normal(0.08);
      notes.add(Played.of(onset, end, pitch, velocity + dice.normal(9)));
    }
    return notes;
  }

  private double seconds(double quarter) {
    double even = (quarter - start) * quarterSeconds;
    return lead + even + rubato * (Math.sin(1.5 * even + phase) - Math.sin(phase));
  }
}
