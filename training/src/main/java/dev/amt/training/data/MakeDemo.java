package dev.amt.training.data;

import dev.amt.engine.Pitches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** Renders the demo waltz and lists its notes. Arguments: the output folder, and a sound font. */
public final class MakeDemo {
  // Keys that sound together are joined by +, and the length in eighth notes follows the colon.
  private static final String MELODY =
      "B4:2 D5:2 G5:2 E5:3 D5:1 C5:2 A4:1 B4:1 C5:1 D5:1 F#5:2 G5:4 D5:2 E5:2 G5:1 F#5:1 E5:2 D5:3 B4:1 G4:2 A4:2 C5:2 F#4:2 G4:6";
  private static final String BASS =
      "G2:2 B3+D4:2 B3+D4:2 C3:2 G3+E4:2 G3+E4:2 D3:2 F#3+C4:2 A3+D4:2 G2:2 G3+B3:2 G3+B3:2 "
          + "C3:2 G3+C4:2 G3+C4:2 B2:2 G3+D4:2 G3+D4:2 D3:2 A3+D4:2 A3+C4:2 G2+D3+B3:6";
  private static final int EIGHTH_MILLISECONDS = 250;

  private MakeDemo() {}

  /** Runs the command. */
  public static void main(String[] args)
      throws IOException, InterruptedException, InvalidMidiDataException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Sequence sequence = new Sequence(Sequence.PPQ, 500); // A tick is a millisecond.
    Track track = sequence.createTrack();
    List<String> lines = new ArrayList<>();
    play(MELODY, 92, track, lines);
    play(BASS, 70, track, lines);
    Files.write(folder.resolve("demo.tsv"), lines.stream().sorted().map(String::strip).toList());
    Path midi = Files.createTempFile("amt-demo", ".mid");
    try {
      MidiSystem.write(sequence, 0, midi.toFile());
      Process process =
          new ProcessBuilder(
                  "fluidsynth",
                  "-niq",
                  "-C0",
                  "-g0.8",
                  "-r22050",
                  "-Tflac",
                  "-F",
                  folder.resolve("demo.flac").toString(),
                  args[1],
                  midi.toString())
              .inheritIO()
              .start();
      if (process.waitFor() != 0) {
        throw new IOException(args[1] + ": fluidsynth failed");
      }
    } finally {
      Files.delete(midi);
    }
  }

  private static void play(String music, int velocity, Track track, List<String> lines)
      throws InvalidMidiDataException {
    int eighth = 0;
    for (String event : music.split(" ", -1)) {
      int colon = event.indexOf(':');
      int length = Integer.parseInt(event.substring(colon + 1));
      int onset = (eighth + 1) * EIGHTH_MILLISECONDS;
      int offset = onset + length * EIGHTH_MILLISECONDS - 40;
      int force = velocity + (eighth % 6 == 0 ? 8 : -6);
      for (String name : event.substring(0, colon).split("\\+", -1)) {
        int pitch = Pitches.parse(name);
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, pitch, force), onset));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, pitch, 0), offset));
        lines.add(
            String.format(
                Locale.ROOT, "%7.3f\t%.3f\t%d\t%d", onset / 1e3, offset / 1e3, pitch, force));
      }
      eighth += length;
    }
  }
}
