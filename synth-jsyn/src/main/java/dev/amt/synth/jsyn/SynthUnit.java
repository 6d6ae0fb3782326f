package dev.amt.synth.jsyn;

import com.jsyn.ports.UnitInputPort;
import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.UnitGenerator;
import com.jsyn.unitgen.UnitSource;
import dev.amt.engine.midi.MidiSink;
import dev.amt.synth.jsyn.internal.VoicePool;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/**
 * Our JSyn synthesizer as one unit: 64 voices in six timbres, and drums on channel 10. Add it to a
 * synthesizer and connect its output. Any thread may send it MIDI, which is played at once.
 *
 * <pre>{@code
 * SynthUnit voices = new SynthUnit();
 * synth.add(voices);
 * voices.output.connect(lineOut.input);
 * voices.send(new ShortMessage(ShortMessage.NOTE_ON, 60, 100), -1);
 * }</pre>
 */
public final class SynthUnit extends UnitGenerator implements UnitSource, Receiver, MidiSink {
  /** The mix of all voices. */
  public final UnitOutputPort output = new UnitOutputPort(PORT_NAME_OUTPUT);

  private final UnitInputPort mix = new UnitInputPort("Voices");
  // Only the engine's thread uses this.
  private @Nullable VoicePool voices;

  /** Makes a silent unit. */
  public SynthUnit() {
    addPort(mix);
    addPort(output);
  }

  /**
   * Follows notes, programs, pitch bend and its range, volume, expression, the sustain pedal and
   * all-notes-off.
   *
   * @throws IllegalStateException if the unit has not been added to a synthesizer
   */
  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (synthesisEngine == null) {
      throw new IllegalStateException("add the unit to a synthesizer first");
    }
    if (message.clone() instanceof ShortMessage own) {
      synthesisEngine.queueCommand(() -> voices().send(own));
    }
  }

  /** The same, from a {@link dev.amt.engine.midi.MidiEncoder}. */
  @Override
  public void message(int status, int data1, int data2, double seconds) {
    try {
      send(new ShortMessage(status, data1, data2), -1);
    } catch (InvalidMidiDataException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private VoicePool voices() {
    if (voices == null) {
      voices = new VoicePool(synthesisEngine, mix);
    }
    return voices;
  }

  /** Ends every note. The unit can be played further. */
  @Override
  public void close() {
    for (int channel = 0; synthesisEngine != null && channel < 16; channel++) {
      message(ShortMessage.CONTROL_CHANGE | channel, VoicePool.ALL_SOUND_OFF, 0, 0);
    }
  }

  @Override
  public UnitOutputPort getOutput() {
    return output;
  }

  @Override
  public void generate(int start, int limit) {
    System.arraycopy(mix.getValues(), start, output.getValues(), start, limit - start);
  }
}
