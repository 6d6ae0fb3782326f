package dev.amt.training.sound;

import dev.amt.training.music.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;

/** Renders parts with the {@code fluidsynth} program, many in one run since a font loads slowly. */
public final class FluidSynth {
  private static final int RATE = 24_000;
  private static final double LEAD_SECONDS = 0.1;
  private static final double SLOT_SECONDS = Played.PIECE_SECONDS + 0.2;

  private FluidSynth() {}

  /** Returns the audio of each part. */
  public static List<float[]> render(Path font, List<FontPart> parts)
      throws IOException, InterruptedException {
    Path midi = Files.createTempFile("amt-training", ".mid");
    Path raw = Files.createTempFile("amt-training", ".raw");
    try {
      // At MIDI's default tempo a quarter note is half a second.
      Sequence sequence = new Sequence(Sequence.PPQ, FontPart.TICKS_PER_SECOND / 2);
      Track track = sequence.createTrack();
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).write(track, LEAD_SECONDS + i * SLOT_SECONDS);
      }
      MidiSystem.write(sequence, 0, midi.toFile());
      Process process =
          new ProcessBuilder(
                  "fluidsynth",
                  "-niq",
                  "-R0",
                  "-C0",
                  "-r" + RATE,
                  "-Traw",
                  "-Ofloat",
                  "-Elittle",
                  "-o",
                  "synth.lock-memory=0",
                  "-o",
                  "synth.default-soundfont=",
                  "-F",
                  raw.toString(),
                  font.toString(),
                  midi.toString())
              .inheritIO()
              .start();
      if (process.waitFor() != 0) {
        throw new IOException(font + ": fluidsynth failed");
      }
      return cut(RawFloats.read(raw), parts);
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    } finally {
      Files.delete(midi);
      Files.delete(raw);
    }
  }

  private static List<float[]> cut(float[] stereo, List<FontPart> parts) {
    List<float[]> result = new ArrayList<>();
    float[] mono = new float[Played.PIECE_SECONDS * RATE + RATE / 100];
    for (int part = 0; part < parts.size(); part++) {
      int start = (int) Math.round((LEAD_SECONDS + part * SLOT_SECONDS) * RATE);
      for (int i = 0; i < mono.length; i++) {
        mono[i] = stereo[2 * (start + i)] + stereo[2 * (start + i) + 1];
      }
      result.add(Signals.resample(mono, RATE, Signals.LENGTH));
    }
    return result;
  }
}
