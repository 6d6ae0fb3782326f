package dev.amt.app.live;

import dev.amt.app.cli.SynthOptions;
import dev.amt.app.cli.UserError;
import dev.amt.synth.MidiPorts;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where live notes are played, as a picocli mixin, and what they open. */
final class OutputOptions implements AutoCloseable {
  @Option(
      names = "--to",
      paramLabel = "MIDI-OUTPUT",
      description =
          "Send the notes to this MIDI output; a part of its name will do. May be repeated.")
  private List<String> ports = new ArrayList<>();

  @Option(
      names = "--no-program-changes",
      description = "Send no program change to --to and JACK, so that they keep their sounds.")
  private boolean keepProgram;

  @Option(
      names = "--listen",
      description = "Play the notes as they are found. With a microphone, wear headphones.")
  private boolean listen;

  @Mixin private SynthOptions synth = new SynthOptions();

  private final List<Receiver> opened = new ArrayList<>();

  /** Opens them all. Close this even if it fails. */
  List<Receiver> open(JackPortOptions jack) throws MidiUnavailableException {
    for (String port : ports) {
      try {
        opened.add(filtered(MidiPorts.open(port)));
      } catch (IllegalArgumentException e) {
        throw new UserError(e.getMessage() + "; 'amt devices' lists them", e);
      }
    }
    jack.output().map(this::filtered).ifPresent(opened::add);
    if (listen) {
      try {
        opened.add(synth.synth().openReceiver());
      } catch (MidiUnavailableException e) {
        throw new UserError("--listen: " + e.getMessage(), e);
      }
    }
    return List.copyOf(opened);
  }

  private Receiver filtered(Receiver receiver) {
    return new Receiver() {
      @Override
      public void send(MidiMessage message, long timeStamp) {
        if (!keepProgram || (message.getStatus() & 0xF0) != ShortMessage.PROGRAM_CHANGE) {
          receiver.send(message, timeStamp);
        }
      }

      @Override
      public void close() {
        receiver.close();
      }
    };
  }

  @Override
  public void close() {
    opened.forEach(Receiver::close);
    opened.clear();
  }
}
