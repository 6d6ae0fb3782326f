import java.io.File;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** Knows only {@code javax.sound}: opens the device, and prints the pitches of a recording. */
public final class Host {
  public static void main(String[] args) throws Exception {
    System.setProperty("amt.input", "none");
    MidiDevice.Info ours =
        Stream.of(MidiSystem.getMidiDeviceInfo())
            .filter(info -> info.getName().equals("AMT Transcriber"))
            .findFirst()
            .orElseThrow();
    try (MidiDevice device = MidiSystem.getMidiDevice(ours)) {
      device.open();
      device.getTransmitter().close();
    }
    for (Track track : MidiSystem.getSequence(new File(args[0])).getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        if (track.get(i).getMessage() instanceof ShortMessage message
            && message.getCommand() == ShortMessage.NOTE_ON) {
          System.out.println(message.getData1());
        }
      }
    }
  }
}
