package dev.amt.training.music;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** What a drummer plays, as General MIDI keys, and the pulse that the band follows. */
public record Groove(SongPulse pulse, List<Played> hits) {
  private static final int PEDAL = 44;

  /** A style: its tempos, and a bar of sixteenths for each drum. An x is struck; an o may be. */
  private record Style(int slowest, int fastest, String kick, String snare, String cymbal) {}

  private static final List<Style> STYLES =
      List.of(
          new Style(85, 165, "x.o...o.x.o...o.", "....x.......x...", "x.x.x.x.x.x.x.x."),
          new Style(62, 100, "x.....o.x.o....o", "....x.......x...", "xoxoxoxoxoxoxoxo"),
          new Style(108, 135, "x...x...x...x...", "....x.......x...", "ooxoooxoooxoooxo"),
          new Style(108, 135, "x...x...x...x...", "....x.......x...", "..x...x...x...x."),
          new Style(78, 112, "x.oo..ooo.x..oo.", "....x..o....x..o", "x.xox.x.x.xox.x."),
          new Style(120, 190, "x.oox.o.x.oox.o.", "....x.......x...", "x...x...x...x..."),
          new Style(85, 130, "xoxoxoxoxoxoxoxo", "....x.......x...", "x.o.x.o.x.o.x.o."),
          new Style(85, 130, "x...x...x...x...", "..x...x...x...x.", "x.x.x.x.x.x.x.x."),
          new Style(65, 92, "o...x...o...x...", "....x.......x...", "xoxoxoxoxoxoxoxo"),
          new Style(100, 200, "x.......o.......", "....o.....o.o...", "x...x.x.x...x.x."),
          new Style(85, 185, "x.........o.", "....x...x...", "x.o.x.o.x.o."),
          new Style(120, 200, "x...........", "....o...x...", "x...x.o.x..."));

  /** Makes up a plain beat, as a machine or a steady drummer plays it. */
  public static Groove madeUp(Dice dice) {
    Style style = dice.pick(STYLES);
    double swing = dice.chance(style.fastest == 200 ? 0.7 : 0.12) ? dice.between(0.6, 0.68) : 0.5;
    int steps = style.kick.length();
    SongPulse pulse =
        SongPulse.of(dice, dice.scale(style.slowest, style.fastest), steps / 4, swing);
    double looseness = dice.chance(0.4) ? 0 : dice.scale(0.002, 0.01);
    int[] keys = {36, dice.pick(38, 38, 38, 38, 38, 37, 39), dice.pick(42, 42, 42, 42, 46, 51, 51)};
    String[] rows = {style.kick, style.snare, style.cymbal};
    int fillBar = dice.whole(0, 7);
    int fill = fillBar * steps + steps - dice.pick(2, 4, 4, 8);
    int open = dice.pick(0, 0, 0, 4, 16);
    List<Played> hits = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      long chosen = 0;
      double busy = dice.between(0, 0.7);
      for (int i = 0; i < steps; i++) {
        chosen |= dice.chance(busy) && (i % 2 == 0 || pulse.isRoomy()) ? 1L << i : 0;
      }
      double weak = dice.between(0.5, 1);
      for (int step = 0; step < pulse.bars() * steps; step++) {
        char mark = rows[row].charAt(step % steps);
        boolean extra = mark == 'o' && ((chosen >> (step % steps)) & 1) != 0 && dice.chance(0.85);
        int key = keys[row];
        double velocity = 105 * (step % 4 == 0 || (row < 2 && !extra) ? 1 : weak);
        if (step >= fill && step < (fillBar + 1) * steps) {
          if (row != 1 || (step % 2 == 1 && pulse.beatSeconds() < 0.38)) {
            continue;
          }
          key = dice.pick(38, 38, 50, 47, 43);
        } else if (row == 2 && step == (fillBar + 1) * steps) {
          key = 49;
        } else if (mark != 'x' && !extra) {
          continue;
        } else if (key == 42 && open > 0 && step % open == open - 2) {
          key = 46;
        }
        add(
            hits,
            pulse.step(step) + dice.normal(looseness),
            key,
            velocity + dice.normal(900 * looseness));
      }
    }
    hits.sort(Comparator.comparingDouble(Played::onset));
    return new Groove(pulse, hits);
  }

  /** Picks a passage of a file of the Groove MIDI Dataset, whose name ends like 92_beat_4-4.mid. */
  public static Groove played(Dice dice, Path file) {
    String[] words = file.getFileName().toString().split("_", -1);
    Sequence sequence = read(file);
    int beatsPerBar = words[words.length - 1].charAt(0) - '0';
    int bars = (int) (sequence.getTickLength() / sequence.getResolution() / beatsPerBar);
    int start = beatsPerBar * dice.whole(0, Math.max(0, bars - 6));
    boolean pedals = dice.chance(0.35);
    List<Played> written = new ArrayList<>();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        MidiEvent event = track.get(i);
        double beat = (double) event.getTick() / sequence.getResolution() - start;
        if (event.getMessage() instanceof ShortMessage hit
            && hit.getCommand() == ShortMessage.NOTE_ON
            && hit.getData2() > 16
            && (pedals || hit.getData1() != PEDAL)
            && beat > 0
            && beat < 40) {
          written.add(Played.of(beat, beat, generalMidi(hit.getData1()), hit.getData2()));
        }
      }
    }
    double swing =
        written.stream()
            .mapToDouble(hit -> hit.onset() % 1)
            .filter(part -> part > 0.42 && part < 0.7)
            .average()
            .orElse(0.5);
    double perMinute = Integer.parseInt(words[words.length - 3]) * dice.scale(0.85, 1.25);
    SongPulse pulse =
        SongPulse.of(
            dice, Math.max(60, Math.min(205, perMinute)), beatsPerBar, swing < 0.57 ? 0.5 : swing);
    List<Played> hits = new ArrayList<>();
    written.forEach(hit -> add(hits, pulse.exactly(hit.onset()), hit.key(), hit.velocity()));
    return new Groove(pulse, hits);
  }

  /**
   * Returns the hits, often with a drum left out or swapped. Else a hi-hat would be guessed under
   * every kick and snare.
   */
  public List<Played> varied(Dice dice) {
    double cymbals = dice.between(0, 1);
    int ridden = dice.pick(43, 43, 47);
    double toms = dice.chance(0.15) ? dice.between(0.3, 1) : 0;
    int missing = dice.pick(36, 38, 38, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    List<Played> varied = new ArrayList<>();
    for (Played hit : hits) {
      int key = hit.key();
      if (List.of(42, PEDAL, 46, 51).contains(key)) {
        boolean covered =
            hits.stream()
                .anyMatch(one -> one.key() < 40 && Math.abs(one.onset() - hit.onset()) < 0.04);
        if (cymbals < 0.2 || (cymbals < 0.36 && covered) || (cymbals > 0.82 && dice.chance(0.5))) {
          continue;
        }
        key = cymbals > 0.94 ? ridden : key;
      } else if (key == 38 && dice.chance(toms)) {
        key = dice.pick(43, 47, 50);
      }
      if (key != missing) {
        varied.add(Played.of(hit.onset(), hit.onset(), key, hit.velocity()));
      }
    }
    return varied;
  }

  /** Makes up what a shaker, a tambourine or a hand drum plays along, on one key. */
  public List<Played> percussion(Dice dice, int key) {
    List<Played> strokes = new ArrayList<>();
    for (double[] stroke : pulse.figure(dice, dice.between(0.2, 1))) {
      add(strokes, pulse.step(stroke[0]) + dice.normal(0.006), key, 85 + dice.normal(15));
    }
    return strokes;
  }

  private static void add(List<Played> hits, double seconds, int key, double velocity) {
    if (seconds >= 0 && seconds < Played.PIECE_SECONDS) {
      hits.add(Played.of(seconds, seconds, key, velocity));
    }
  }

  /** The data set's kit has keys for the rims and edges too. */
  private static int generalMidi(int key) {
    return switch (key) {
      case 22 -> 42;
      case 26 -> 46;
      case 40 -> 38;
      case 45 -> 47;
      case 48 -> 50;
      case 52, 55, 57 -> 49;
      case 58 -> 43;
      case 59 -> 51;
      default -> key;
    };
  }

  private static Sequence read(Path file) {
    try {
      return MidiSystem.getSequence(file.toFile());
    } catch (IOException | InvalidMidiDataException e) {
      throw new UncheckedIOException(new IOException(file + ": " + e.getMessage(), e));
    }
  }
}
