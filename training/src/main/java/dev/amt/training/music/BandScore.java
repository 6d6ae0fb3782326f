package dev.amt.training.music;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** A passage of a composer's arrangement for a band, from a General MIDI file. */
public record BandScore(Groove groove, List<Line> lines) {
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int DRUM_CHANNEL = 9;
  private static final List<Integer> KIT =
      List.of(36, 37, 38, 39, 42, 43, 44, 46, 47, 49, 50, 51, 53, 54, 56, 69, 70);

  /** What one channel plays, in order of onset. */
  public record Line(int program, List<Played> notes) {
    /** Returns whether a bass plays it. */
    public boolean isBass() {
      return program >= 32 && program < 40;
    }

    /** Returns the highest note of each chord. */
    public List<Played> top() {
      List<Played> top = new ArrayList<>();
      for (Played note : notes) {
        int last = top.size() - 1;
        if (last < 0 || note.onset() > top.get(last).onset() + 0.05) {
          top.add(note);
        } else if (note.pitch() > top.get(last).pitch()) {
          top.set(last, note);
        }
      }
      for (int i = 0; i + 1 < top.size(); i++) {
        top.set(i, top.get(i).until(Math.min(top.get(i).offset(), top.get(i + 1).onset())));
      }
      return top;
    }
  }

  /** Picks a passage; empty if its bars are uneven, or if the notes do not keep to them. */
  public static Optional<BandScore> pick(Dice dice, Path file) {
    Sequence sequence = Groove.read(file);
    List<MidiEvent> events = new ArrayList<>();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        events.add(track.get(i));
      }
    }
    events.sort(Comparator.comparingLong(MidiEvent::getTick));
    double ticks = sequence.getResolution();
    double wanted = dice.between(0, Math.max(0, sequence.getTickLength() / ticks - 24));
    double perMinute = 120;
    double beatsPerBar = 4;
    double since = 0;
    double until = sequence.getTickLength() / ticks;
    for (MidiEvent event : events) {
      double beat = event.getTick() / ticks;
      if (event.getMessage() instanceof MetaMessage meta) {
        byte[] data = meta.getData();
        if (meta.getType() == TIME_SIGNATURE && beat > wanted) {
          until = Math.min(until, beat);
        } else if (meta.getType() == TIME_SIGNATURE) {
          // The beat of 6/8 is no quarter.
          beatsPerBar = data[1] == 2 || data[0] == 7 ? 4.0 * data[0] / (1 << data[1]) : 0;
          since = beat;
        } else if (meta.getType() == TEMPO && beat <= wanted) {
          perMinute = 6e7 / ((data[0] & 255) << 16 | (data[1] & 255) << 8 | (data[2] & 255));
        }
      }
    }
    perMinute *= dice.scale(0.8, 1.12);
    if (beatsPerBar < 3 || beatsPerBar > 5 || perMinute < 65 || perMinute > 190) {
      return Optional.empty();
    }
    double start = since + beatsPerBar * Math.floor((wanted - since) / beatsPerBar);
    SongPulse pulse = SongPulse.of(dice, perMinute, beatsPerBar, 0.5);
    return pulse.exactly(until - start) < Played.PIECE_SECONDS
        ? Optional.empty()
        : Optional.of(perform(dice, events, ticks, start, pulse)).filter(BandScore::keepsItsBars);
  }

  private static BandScore perform(
      Dice dice, List<MidiEvent> events, double ticks, double start, SongPulse pulse) {
    int[] programs = new int[16];
    int transposition = dice.whole(-2, 4);
    double looseness = dice.scale(0.001, 0.008);
    List<Played> hits = new ArrayList<>();
    Map<Integer, List<Played>> channels = new TreeMap<>();
    Map<Integer, Played> sounding = new HashMap<>();
    for (MidiEvent event : events) {
      double now = pulse.exactly(event.getTick() / ticks - start);
      if (!(event.getMessage() instanceof ShortMessage message)) {
        continue;
      }
      int channel = message.getChannel();
      int key = message.getData1();
      boolean on = message.getCommand() == ShortMessage.NOTE_ON && message.getData2() > 0;
      double velocity = 40 + 0.6 * message.getData2() + dice.normal(5);
      if (message.getCommand() == ShortMessage.PROGRAM_CHANGE && now < 4) {
        programs[channel] = key;
      } else if (channel == DRUM_CHANNEL) {
        if (on && KIT.contains(Groove.generalMidi(key))) {
          Groove.add(hits, now + dice.normal(looseness), Groove.generalMidi(key), velocity);
        }
      } else if (on || message.getCommand() <= ShortMessage.NOTE_ON) {
        Played ended = sounding.remove(128 * channel + key);
        if (ended != null && now > ended.onset() + 0.04) {
          channels.computeIfAbsent(channel, c -> new ArrayList<>()).add(ended.until(now));
        }
        if (on && now < Played.PIECE_SECONDS && key >= 26 && key <= 96) {
          double onset = now + dice.normal(looseness);
          sounding.put(128 * channel + key, Played.of(onset, onset, key + transposition, velocity));
        }
      }
    }
    List<Line> lines = new ArrayList<>();
    channels.forEach(
        (channel, notes) -> {
          // The programs from 112 on are percussion and effects.
          if (programs[channel] < 112 && programs[channel] != 47 && notes.size() > 2) {
            lines.add(new Line(programs[channel], KeyboardMusic.oneAtATime(notes)));
          }
        });
    return new BandScore(new Groove(pulse, hits), lines);
  }

  /**
   * A file that was played in freely, or that starts with a pickup, has its bar lines elsewhere.
   */
  private boolean keepsItsBars() {
    SongPulse pulse = groove.pulse();
    List<Double> beats = pulse.beats();
    int[] onsets = new int[(int) Math.ceil(pulse.beatsPerBar())];
    int[] times = new int[onsets.length];
    List<Played> notes = lines.stream().flatMap(line -> line.notes.stream()).toList();
    double[] weights = new double[onsets.length];
    for (int i = 0; i < beats.size(); i++) {
      double beat = beats.get(i);
      if (beat > 0.05 && beat < Played.PIECE_SECONDS) {
        int place = i % onsets.length;
        onsets[place] +=
            (int) notes.stream().filter(n -> Math.abs(n.onset() - beat) < 0.03).count();
        weights[place] = (double) onsets[place] / ++times[place];
      }
    }
    return weights[0] >= 1 && weights[0] >= 0.9 * Arrays.stream(weights).max().orElseThrow();
  }
}
