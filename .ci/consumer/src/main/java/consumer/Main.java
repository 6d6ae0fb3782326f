package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.score.Score;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.MidiSystem;

/** Takes a plucked A3 through the installed libraries, and fails unless it comes out. */
public final class Main {
  private static final int RATE = 44_100;

  private Main() {}

  public static void main(String[] args) throws IOException {
    float[] samples = new float[2 * RATE];
    for (int i = RATE / 2; i < samples.length; i++) {
      double t = (double) i / RATE - 0.5;
      for (int k = 1; k <= 8; k++) {
        samples[i] += (float) (0.2 / k * Math.exp(-3 * t) * Math.sin(2 * Math.PI * 220 * k * t));
      }
    }
    List<Note> notes = Transcriber.transcribe(Settings.defaults(), RATE, 1, samples).notes();
    require(notes.stream().anyMatch(note -> note.pitch() == 57), "no A3 in " + notes);

    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    Score.of(notes).writeMusicXml(xml);
    require(xml.toString(UTF_8).contains("<step>A</step>"), "no A in the score");

    require(
        Arrays.stream(MidiSystem.getMidiDeviceInfo())
            .anyMatch(device -> device.getName().equals("AMT Transcriber")),
        "the MIDI device is not listed");
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new AssertionError(problem);
    }
  }
}
