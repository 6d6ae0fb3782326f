package dev.amt.synth.jsyn;

import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.UnitGenerator;
import com.jsyn.unitgen.UnitVoice;
import com.softsynth.shared.time.ScheduledCommand;
import com.softsynth.shared.time.TimeStamp;
import dev.amt.engine.Pitches;
import dev.amt.synth.jsyn.internal.VoiceCircuit;

/**
 * One of our voices, for JSyn's {@code VoiceAllocator} or a program's own. A preset is a General
 * MIDI program, from 0. Of the ports that can be set, it has {@code Frequency}.
 *
 * <pre>{@code
 * UnitVoice voice = new SynthVoice();
 * synth.add(voice.getUnitGenerator());
 * voice.getOutput().connect(lineOut.input);
 * voice.noteOn(440, 0.5, synth.createTimeStamp());
 * }</pre>
 */
public final class SynthVoice implements UnitVoice {
  private final VoiceCircuit circuit = new VoiceCircuit();
  private volatile int program;

  /** Makes a voice that sounds like keys. */
  public SynthVoice() {}

  /** The amplitude, from 0 to 1, also sets how bright the attack is. */
  @Override
  public void noteOn(double frequency, double amplitude, TimeStamp timeStamp) {
    int sound = program;
    at(
        timeStamp,
        () -> {
          circuit.strike(
              (int) Math.round(Pitches.pitch(frequency)), Math.sqrt(Math.max(0, amplitude)), sound);
          circuit.tune(frequency);
          circuit.amplify(1);
        });
  }

  @Override
  public void noteOff(TimeStamp timeStamp) {
    at(timeStamp, circuit::release);
  }

  @Override
  public void setPort(String portName, double value, TimeStamp timeStamp) {
    if (portName.equalsIgnoreCase(UnitGenerator.PORT_NAME_FREQUENCY)) {
      at(timeStamp, () -> circuit.tune(value));
    }
  }

  @Override
  public void usePreset(int presetIndex) {
    program = presetIndex;
  }

  @Override
  public UnitGenerator getUnitGenerator() {
    return circuit;
  }

  @Override
  public UnitOutputPort getOutput() {
    return circuit.output();
  }

  private void at(TimeStamp time, ScheduledCommand command) {
    if (circuit.getSynthesizer() == null) {
      throw new IllegalStateException("add the voice's unit generator to a synthesizer first");
    }
    circuit.getSynthesizer().scheduleCommand(time, command);
  }
}
