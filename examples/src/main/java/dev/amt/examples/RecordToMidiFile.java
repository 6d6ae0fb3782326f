package dev.amt.examples;

import java.io.File;
import java.io.IOException;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequence;
import javax.sound.midi.Sequencer;

/**
 * Records the microphone to the MIDI file that is its argument, until Enter. It knows only {@code
 * javax.sound}: the transcriber is a MIDI input like any other.
 */
public final class RecordToMidiFile {
  private RecordToMidiFile() {}

  public static void main(String[] args)
      throws IOException, InvalidMidiDataException, MidiUnavailableException {
    MidiDevice.Info info =
        Stream.of(MidiSystem.getMidiDeviceInfo())
            .filter(each -> each.getName().equals("AMT Transcriber"))
            .findFirst()
            .orElseThrow();
    Sequence take = new Sequence(Sequence.PPQ, 960, 1);
    try (Sequencer sequencer = MidiSystem.getSequencer(false)) {
      sequencer.open();
      sequencer.setSequence(take);
      sequencer.recordEnable(take.getTracks()[0], -1);
      sequencer.startRecording();
      // The device closes first, so that the last note-offs are recorded.
      try (MidiDevice transcriber = MidiSystem.getMidiDevice(info)) {
        transcriber.getTransmitter().setReceiver(sequencer.getReceiver());
        transcriber.open();
        System.out.println("Recording. Enter stops.");
        System.in.read();
      }
      sequencer.stopRecording();
    }
    MidiSystem.write(take, 0, new File(args[0]));
  }
}
