package consumer;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.FileTranscriber;
import dev.amt.io.NoteFiles;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.MidiSystem;
import javax.sound.sampled.AudioSystem;

/** Takes the demo through the installed libraries. The second argument is their version. */
public final class Main {
  private static final String NAME = "AMT Transcriber";

  private Main() {}

  public static void main(String[] args) throws IOException {
    Settings settings = Settings.defaults();
    Performance played;
    try (InputStream upload = Files.newInputStream(Path.of(args[0]))) {
      played = FileTranscriber.transcribe(upload, settings, System.err::println, done -> {});
    }
    for (String name : List.of("notes.mid", "notes.csv", "notes.json")) {
      NoteFiles.write(played, settings, Path.of(name));
      require(NoteFiles.read(Path.of(name)).size() > 8, "too few notes in " + name);
    }
    NoteFiles.write(played, settings, Path.of("notes.musicxml"));
    require(Files.readString(Path.of("notes.musicxml")).contains("<step>"), "the score is empty");

    // This looks for back ends as services, which a module must declare.
    Synth.preferred();
    require(
        Arrays.stream(MidiSystem.getMidiDeviceInfo())
            .anyMatch(
                device -> device.getName().equals(NAME) && device.getVersion().equals(args[1])),
        "the MIDI device is not listed with its version");
    require(
        Arrays.stream(AudioSystem.getMixerInfo()).anyMatch(mixer -> mixer.getName().contains(NAME)),
        "the mixer is not listed");
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new AssertionError(problem);
    }
  }
}
