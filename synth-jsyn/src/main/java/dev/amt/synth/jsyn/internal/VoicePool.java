package dev.amt.synth.jsyn.internal;

import com.jsyn.engine.SynthesisEngine;
import com.jsyn.ports.UnitInputPort;
import dev.amt.engine.Pitches;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;

/**
 * The voices and the drums of 16 MIDI channels, and their allocation. Only the engine's thread may
 * use it.
 */
public final class VoicePool {
  private static final int POLYPHONY = 64;
  private static final int DRUM_CHANNEL = 9;
  public static final int ALL_SOUND_OFF = 120;
  private static final int ALL_NOTES_OFF = 123;

  /** In the order in which voices are stolen. */
  private enum State {
    RELEASED,
    PEDALLED,
    HELD
  }

  private static final class Slot {
    final VoiceCircuit voice = new VoiceCircuit();
    State state = State.RELEASED;
    int channel;
    int pitch;
    long struckAt;
  }

  private final SynthesisEngine engine;
  private final UnitInputPort mix;
  private final List<ChannelControls> channels =
      Stream.generate(ChannelControls::new).limit(16).toList();
  private final List<Slot> slots = new ArrayList<>();
  private final DrumKit kit = new DrumKit();

  /** Its voices, as it comes to need them, are connected to {@code mix}. */
  public VoicePool(SynthesisEngine engine, UnitInputPort mix) {
    this.engine = engine;
    this.mix = mix;
    kit.setSynthesisEngine(engine);
    kit.output.connect(mix);
  }

  public void send(ShortMessage message) {
    int channel = message.getChannel();
    ChannelControls controls = channels.get(channel);
    switch (message.getCommand()) {
      case ShortMessage.NOTE_ON -> noteOn(channel, message.getData1(), message.getData2());
      case ShortMessage.NOTE_OFF -> noteOff(channel, message.getData1());
      case ShortMessage.PROGRAM_CHANGE -> controls.program(message.getData1());
      case ShortMessage.PITCH_BEND -> {
        controls.bend((message.getData2() << 7) | message.getData1());
        follow(channel);
      }
      case ShortMessage.CONTROL_CHANGE -> control(channel, message.getData1(), message.getData2());
      default -> {}
    }
  }

  private void noteOn(int channel, int pitch, int velocity) {
    noteOff(channel, pitch);
    ChannelControls controls = channels.get(channel);
    if (velocity > 0 && channel == DRUM_CHANNEL) {
      kit.strike(pitch, velocity, controls.gain());
    } else if (velocity > 0) {
      Slot slot = freeSlot();
      slot.state = State.HELD;
      slot.channel = channel;
      slot.pitch = pitch;
      slot.struckAt = engine.getFrameCount();
      slot.voice.strike(pitch, velocity / 127.0, controls.timbre());
      follow(slot);
    }
  }

  private void noteOff(int channel, int pitch) {
    for (Slot slot : slots) {
      if (slot.state == State.HELD && slot.channel == channel && slot.pitch == pitch) {
        lift(slot);
      }
    }
  }

  private void control(int channel, int controller, int value) {
    channels.get(channel).control(controller, value);
    for (Slot slot : slots) {
      if (slot.channel != channel || slot.state == State.RELEASED) {
        continue;
      }
      if (controller == ALL_SOUND_OFF) {
        release(slot);
      } else if (controller >= ALL_NOTES_OFF || slot.state == State.PEDALLED) {
        lift(slot);
      }
    }
    follow(channel);
  }

  private void lift(Slot slot) {
    if (channels.get(slot.channel).pedal()) {
      slot.state = State.PEDALLED;
    } else {
      release(slot);
    }
  }

  private static void release(Slot slot) {
    slot.state = State.RELEASED;
    slot.voice.release();
  }

  private void follow(int channel) {
    for (Slot slot : slots) {
      if (slot.channel == channel && !isSilent(slot)) {
        follow(slot);
      }
    }
  }

  private void follow(Slot slot) {
    ChannelControls controls = channels.get(slot.channel);
    slot.voice.tune(Pitches.hertz(slot.pitch + controls.bendSemitones()));
    slot.voice.amplify(controls.gain());
  }

  private static boolean isSilent(Slot slot) {
    return slot.state == State.RELEASED && !slot.voice.isEnabled();
  }

  private Slot freeSlot() {
    for (Slot slot : slots) {
      if (isSilent(slot)) {
        return slot;
      }
    }
    if (slots.size() == POLYPHONY) {
      return slots.stream()
          .min(Comparator.<Slot, State>comparing(s -> s.state).thenComparingLong(s -> s.struckAt))
          .orElseThrow();
    }
    Slot slot = new Slot();
    // The engine's own list of units is the host's, and is not safe for this thread.
    slot.voice.setSynthesisEngine(engine);
    slot.voice.output().connect(mix);
    slots.add(slot);
    return slot;
  }
}
