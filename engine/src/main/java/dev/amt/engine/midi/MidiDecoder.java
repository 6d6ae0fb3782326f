package dev.amt.engine.midi;

import dev.amt.engine.Bend;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns MIDI messages, in time order, back into notes with their bends, and the sustain pedal.
 * Drums are kept apart, and pitched notes of no length are left out. Not thread-safe.
 *
 * <pre>{@code
 * MidiDecoder decoder = new MidiDecoder(true);
 * decoder.message(0x90, 60, 100, 0.5);
 * List<Note> notes = decoder.finish(2).notes();
 * }</pre>
 */
public final class MidiDecoder implements MidiSink {
  /**
   * The notes of one channel, or of one MPE zone.
   *
   * @param number from 1 to 16
   * @param program from 0, when its first note started
   * @param drums whether its keys are drums
   * @param notes ordered by {@link Note#BY_ONSET}
   */
  public record ChannelNotes(
      int number, int program, boolean drums, List<Note> notes, List<ControlChange> controllers) {}

  private static final int NO_PARAMETER = 0x3FFF;
  private static final Track ANY = Track.of(Part.INSTRUMENT);

  private static final int DRUM_BANK = 120;
  private static final int MELODIC_BANK = 121;

  private final boolean pedalHoldsNotes;
  private final List<Channel> channels =
      Stream.generate(Channel::new).limit(Midi.CHANNELS).toList();
  private final List<PedalPress> presses = new ArrayList<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private int pedalsDown;
  private double pedalSince;

  /** With {@code pedalHoldsNotes} a note lasts while it sounds, else while its key is down. */
  public MidiDecoder(boolean pedalHoldsNotes) {
    this.pedalHoldsNotes = pedalHoldsNotes;
    channels.get(Midi.DRUM_CHANNEL).drumKit = true;
  }

  @Override
  public void message(int status, int data1, int data2, double seconds) {
    Channel channel = channels.get(status & 0x0F);
    int command = status & 0xF0;
    if (command == Midi.NOTE_ON && data2 > 0) {
      channel.strike(data1, data2, seconds);
    } else if (command == Midi.NOTE_ON || command == Midi.NOTE_OFF) {
      channel.release(data1, seconds);
    } else if (command == Midi.BEND) {
      channel.bend((128.0 * data2 + data1) / Midi.BEND_CENTRE - 1, seconds);
    } else if (command == Midi.CONTROL) {
      control(channel, status & 0x0F, data1, data2, seconds);
    } else if (command == Midi.PROGRAM && !channel.played) {
      channel.program = data1;
    } else if (command == Midi.PROGRAM && data1 != channel.program) {
      leftOut.add("the later program changes");
    } else if (command != Midi.PROGRAM) {
      leftOut.add("the aftertouch");
    }
  }

  /** Names what it was sent and no track can hold, such as "the aftertouch". */
  public List<String> leftOut() {
    return List.copyOf(leftOut);
  }

  /** Ends what still sounds at this time, which is the length of the result. That has no drums. */
  public Performance finish(double seconds) {
    for (Channel channel : channels) {
      if (channel.pedalDown) {
        control(channel, channels.indexOf(channel), ControlChange.SUSTAIN, 0, seconds);
      }
      channel.silence(seconds);
    }
    List<Note> notes =
        channels().stream()
            .filter(one -> !one.drums())
            .flatMap(one -> one.notes().stream())
            .toList();
    return Performance.of(Track.instrument(0).withNotes(notes).withPedal(presses))
        .withRecording(seconds, Pitches.STANDARD_TUNING_HZ, Optional.empty());
  }

  /** Returns the notes that have ended, drums too, for each channel that has some. */
  public List<ChannelNotes> channels() {
    List<ChannelNotes> all = new ArrayList<>();
    for (Channel manager : channels) {
      List<Note> notes =
          channels.stream()
              .filter(channel -> channel.manager.equals(manager))
              .flatMap(channel -> channel.notes.performance().notes().stream())
              .filter(note -> manager.drumKit || note.durationSeconds() > 0)
              .map(MidiDecoder::withAudibleBends)
              .sorted(Note.BY_ONSET)
              .toList();
      if (!notes.isEmpty()) {
        all.add(
            new ChannelNotes(
                channels.indexOf(manager) + 1,
                manager.program,
                manager.drumKit,
                notes,
                List.copyOf(manager.controllers)));
      }
    }
    return all;
  }

  private void control(Channel channel, int index, int controller, int value, double seconds) {
    boolean data = controller == Midi.DATA_COARSE || controller == Midi.DATA_FINE;
    if (data
        && channel.parameter != Midi.RPN_BEND_RANGE
        && channel.parameter != Midi.RPN_MPE_ZONE) {
      leftOut.add("the RPN and NRPN parameters");
    } else if (controller == Midi.RESET_CONTROLLERS && channel.pedalDown) {
      channel.controllers.add(new ControlChange(seconds, ControlChange.SUSTAIN, 0));
    } else if (!data
        && controller < Midi.ALL_SOUND_OFF
        && (controller < Midi.NRPN_FINE || controller > Midi.RPN_COARSE)) {
      channel.controllers.add(new ControlChange(seconds, controller, value));
      if (!channel.manager.equals(channel)) {
        leftOut.add("the controllers of single notes");
      }
    }
    switch (controller) {
      case Midi.BANK ->
          channel.drumKit = value == DRUM_BANK || (channel.drumKit && value != MELODIC_BANK);
      case ControlChange.SUSTAIN -> pedal(channel, value >= 64, seconds);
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
        } else if (channel.parameter == Midi.RPN_MPE_ZONE
            && (index == 0 || index == Midi.CHANNELS - 1)) {
          // The lower zone counts its members up from the first channel, and the upper one down
          // from the last.
          for (int distance = 1; distance < Midi.CHANNELS; distance++) {
            Channel member = channels.get(Math.abs(index - distance));
            if (distance <= value) {
              member.follow(channel);
            } else if (member.manager.equals(channel) && !member.played) {
              member.follow(member);
            }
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
    return note.withBends(within.stream().allMatch(bend -> bend.cents() == 0) ? List.of() : within);
  }

  /** The keys, the pedal and the wheel of one channel. */
  private final class Channel {
    final NoteCollector notes = new NoteCollector();
    final List<ControlChange> controllers = new ArrayList<>();
    final double[] struckAt = new double[Midi.KEYS];
    // A key may be struck again before it is let go; it is up when every stroke has ended.
    final int[] strokes = new int[Midi.KEYS];
    // In an MPE zone, the channel whose pedal counts too.
    Channel manager = this;
    boolean drumKit;
    boolean played;
    int program;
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
      played = true;
      struckAt[key] = seconds;
      strokes[key]++;
      notes.noteOn(ANY, key, velocity, seconds);
      notes.bend(ANY, key, cents, seconds);
    }

    void release(int key, double seconds) {
      // Only a release at the moment of a new stroke can belong to the stroke before it.
      strokes[key] = struckAt[key] == seconds ? Math.max(0, strokes[key] - 1) : 0;
      damp(seconds);
    }

    void bend(double shareOfRange, double seconds) {
      cents = shareOfRange * rangeCents;
      for (int key = 0; key < Midi.KEYS; key++) {
        notes.bend(ANY, key, cents, seconds);
      }
    }

    void damp(double seconds) {
      boolean held = pedalHoldsNotes && (pedalDown || manager.pedalDown);
      for (int key = 0; key < Midi.KEYS && !held; key++) {
        if (strokes[key] == 0) {
          notes.noteOff(ANY, key, 1, seconds);
        }
      }
    }

    void silence(double seconds) {
      for (int key = 0; key < Midi.KEYS; key++) {
        strokes[key] = 0;
        notes.noteOff(ANY, key, 1, seconds);
      }
    }
  }
}
