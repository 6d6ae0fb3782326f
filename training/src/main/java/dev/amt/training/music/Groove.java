package dev.amt.training.music;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
   * every kick and snare, and a ride only in jazz. The drummer may come in late.
   */
  public List<Played> varied(Dice dice) {
    double cymbals = dice.between(0, 1);
    // What keeps time in place of the written cymbal: a ride, a hi-hat, a tom or a tambourine.
    int swapped = dice.chance(0.4) ? dice.pick(51, 51, 42, 42, 42, 42, 46, 46, 43, 47, 54, 54) : 0;
    double swappedFrom = dice.chance(0.75) ? 0 : pulse.downbeat(dice.whole(1, pulse.bars())) - 0.04;
    double toms = dice.chance(0.2) ? dice.between(0.3, 1) : 0;
    int missing = dice.chance(0.15) ? dice.pick(36, 38, 38) : 0;
    double entry = dice.chance(0.9) ? 0 : pulse.downbeat(dice.whole(1, 2)) - 0.04;
    List<Played> varied = new ArrayList<>();
    for (Played hit : hits) {
      int key = hit.key();
      if (List.of(42, PEDAL, 46, 51).contains(key)) {
        boolean covered =
            hits.stream()
                .anyMatch(one -> one.key() < 40 && Math.abs(one.onset() - hit.onset()) < 0.04);
        if (cymbals < 0.2 || (cymbals < 0.33 && covered) || (cymbals > 0.86 && dice.chance(0.5))) {
          continue;
        }
        key = swapped > 0 && key != PEDAL && hit.onset() >= swappedFrom ? swapped : key;
      } else if (key == 38 && dice.chance(toms)) {
        key = dice.pick(43, 47, 50, 50);
      }
      if (key != missing && hit.onset() >= entry) {
        varied.add(Played.of(hit.onset(), hit.onset(), key, hit.velocity()));
      }
    }
    return varied;
  }

  /** Makes up what a shaker, a tambourine or a hand drum plays along, on one key. */
  public List<Played> percussion(Dice dice, int key) {
    List<Played> strokes = new ArrayList<>();
    boolean backbeat = dice.chance(0.2);
    for (double[] stroke : pulse.figure(dice, backbeat ? 1 : dice.between(0.2, 1.3))) {
      if (!backbeat || stroke[0] % pulse.steps() % 8 == 4) {
        add(strokes, pulse.step(stroke[0]) + dice.normal(0.006), key, 85 + dice.normal(15));
      }
    }
    return strokes;
  }

  static void add(List<Played> hits, double seconds, int key, double velocity) {
    if (seconds >= 0 && seconds < Played.PIECE_SECONDS) {
      hits.add(Played.of(seconds, seconds, key, velocity));
    }
  }

  /** Returns the key of our kit for one of a larger kit, which has rims and edges too. */
  static int generalMidi(int key) {
    return switch (key) {
      case 22 -> 42;
      case 26 -> 46;
      case 35 -> 36;
      case 40 -> 38;
      case 45 -> 47;
      case 48 -> 50;
      case 52, 55, 57 -> 49;
      case 41, 58 -> 43;
      case 59 -> 51;
      default -> key;
    };
  }

  static Sequence read(Path file) {
    try {
      return MidiSystem.getSequence(file.toFile());
    } catch (IOException | InvalidMidiDataException e) {
      throw new UncheckedIOException(new IOException(file + ": " + e.getMessage(), e));
    }
  }
}
