package dev.amt.engine.midi;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Transcription;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns MIDI messages, in time order, back into notes with their bends, and the sustain pedal. It
 * leaves out the drums of channel 10, and notes of no length. Not thread-safe.
 *
 * <pre>{@code
 * MidiDecoder decoder = new MidiDecoder(true);
 * decoder.message(0x90, 60, 100, 0.5);
 * List<Note> notes = decoder.finish(2).transcription().notes();
 * }</pre>
 */
public final class MidiDecoder implements MidiSink {
  private static final int NO_PARAMETER = 0x3FFF;

  private final boolean pedalHoldsNotes;
  private final List<Channel> channels =
      Stream.generate(Channel::new).limit(Midi.CHANNELS).toList();
  private final List<PedalPress> presses = new ArrayList<>();
  private int pedalsDown;
  private double pedalSince;

  /** With {@code pedalHoldsNotes} a note lasts while it sounds, else while its key is down. */
  public MidiDecoder(boolean pedalHoldsNotes) {
    this.pedalHoldsNotes = pedalHoldsNotes;
  }

  @Override
  public void message(int status, int data1, int data2, double seconds) {
    Channel channel = channels.get(status & 0x0F);
    int command = (status & 0x0F) == Midi.DRUM_CHANNEL ? 0 : status & 0xF0;
    if (command == Midi.NOTE_ON && data2 > 0) {
      channel.strike(data1, data2, seconds);
    } else if (command == Midi.NOTE_ON || command == Midi.NOTE_OFF) {
      channel.release(data1, seconds);
    } else if (command == Midi.BEND) {
      channel.bend((128.0 * data2 + data1) / Midi.BEND_CENTRE - 1, seconds);
    } else if (command == Midi.CONTROL) {
      control(channel, (status & 0x0F) == 0, data1, data2, seconds);
    }
  }

  /** Ends what still sounds at this time, which is the length of the result. */
  public Performance finish(double seconds) {
    List<Note> notes = new ArrayList<>();
    for (Channel channel : channels) {
      pedal(channel, false, seconds);
      channel.silence(seconds);
      for (Note note : channel.notes.notes()) {
        if (note.durationSeconds() > 0) {
          notes.add(withAudibleBends(note));
        }
      }
    }
    return Performance.of(
            new Transcription(notes, seconds, Pitches.STANDARD_TUNING_HZ, Optional.empty()))
        .withPedal(presses);
  }

  private void control(Channel channel, boolean first, int controller, int value, double seconds) {
    switch (controller) {
      case Midi.SUSTAIN -> pedal(channel, value >= 64, seconds);
      case Midi.ALL_SOUND_OFF, Midi.ALL_NOTES_OFF -> channel.silence(seconds);
      case Midi.RESET_CONTROLLERS -> {
        pedal(channel, false, seconds);
        channel.bend(0, seconds);
      }
      case Midi.RPN_COARSE -> channel.parameter = 128 * value + channel.parameter % 128;
      case Midi.RPN_FINE -> channel.parameter += value - channel.parameter % 128;
      case Midi.NRPN_COARSE, Midi.NRPN_FINE -> channel.parameter = NO_PARAMETER;
      case Midi.DATA_COARSE -> {
        if (channel.parameter == Midi.RPN_BEND_RANGE) {
          channel.rangeCents = 100 * value;
        } else if (channel.parameter == Midi.RPN_MPE_ZONE && first) {
          for (int member = 1; member < Midi.CHANNELS; member++) {
            channels.get(member).follow(member <= value ? channel : channels.get(member));
          }
        }
      }
      case Midi.DATA_FINE -> {
        if (channel.parameter == Midi.RPN_BEND_RANGE) {
          channel.rangeCents += value - channel.rangeCents % 100;
        }
      }
      default -> {}
    }
  }

  private void pedal(Channel channel, boolean down, double seconds) {
    if (down == channel.pedalDown) {
      return;
    }
    channel.pedalDown = down;
    if (down && pedalsDown++ == 0) {
      pedalSince = seconds;
    } else if (!down && --pedalsDown == 0) {
      presses.add(new PedalPress(pedalSince, seconds));
    }
    channels.forEach(each -> each.damp(seconds));
  }

  /** Keeps the last bend of each moment within the note, or none if the wheel never moved. */
  private static Note withAudibleBends(Note note) {
    TreeMap<Double, Bend> bends = new TreeMap<>();
    note.bends().forEach(bend -> bends.put(bend.seconds(), bend));
    List<Bend> within = List.copyOf(bends.headMap(note.offsetSeconds()).values());
    return new Note(
        note.onsetSeconds(),
        note.offsetSeconds(),
        note.pitch(),
        note.velocity(),
        within.stream().allMatch(bend -> bend.cents() == 0) ? List.of() : within);
  }

  /** The keys, the pedal and the wheel of one channel. */
  private final class Channel {
    final NoteCollector notes = new NoteCollector();
    final double[] struckAt = new double[Midi.KEYS];
    // A key may be struck again before it is let go; it is up when every stroke has ended.
    final int[] strokes = new int[Midi.KEYS];
    // In an MPE zone, the channel whose pedal counts too.
    Channel manager = this;
    boolean pedalDown;
    int parameter = NO_PARAMETER;
    int rangeCents = 100 * Midi.USUAL_BEND_SEMITONES;
    double cents;

    void follow(Channel other) {
      if (!other.equals(manager)) {
        manager = other;
        rangeCents = 100 * (equals(other) ? Midi.USUAL_BEND_SEMITONES : Midi.MPE_BEND_SEMITONES);
      }
    }

    void strike(int key, int velocity, double seconds) {
      struckAt[key] = seconds;
      strokes[key]++;
      notes.noteOn(key, velocity, seconds);
      notes.bend(key, cents, seconds);
    }

    void release(int key, double seconds) {
      // Only a release at the moment of a new stroke can belong to the stroke before it.
      strokes[key] = struckAt[key] == seconds ? Math.max(0, strokes[key] - 1) : 0;
      damp(seconds);
    }

    void bend(double shareOfRange, double seconds) {
      cents = shareOfRange * rangeCents;
      for (int key = 0; key < Midi.KEYS; key++) {
        notes.bend(key, cents, seconds);
      }
    }

    void damp(double seconds) {
      boolean held = pedalHoldsNotes && (pedalDown || manager.pedalDown);
      for (int key = 0; key < Midi.KEYS && !held; key++) {
        if (strokes[key] == 0) {
          notes.noteOff(key, seconds);
        }
      }
    }

    void silence(double seconds) {
      for (int key = 0; key < Midi.KEYS; key++) {
        strokes[key] = 0;
        notes.noteOff(key, seconds);
      }
    }
  }
}
