package dev.amt.training.klapuri;

import dev.amt.engine.internal.Clock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** Single notes of 32 instruments, rendered by FluidSynth from a sound font. */
final class NoteBank {
  /** A note's samples at the engine's rate, from its onset on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sound(int pitch, float[] samples) {}

  /** The length of a sound. */
  static final int SAMPLES = Clock.RATE / 2;

  // General MIDI program, lowest and highest pitch; none that sounds at another octave.
  private static final String INSTRUMENTS =
      """
      0:21:108 1:24:103 2:28:100 4:33:96 6:29:89 11:53:89 12:45:96 21:53:89
      22:60:96 24:40:84 25:40:84 26:40:86 27:40:86 32:28:60 33:28:62 40:55:100
      41:48:88 42:36:79 43:28:60 46:24:103 56:54:84 57:40:72 58:28:58 60:36:77
      64:56:87 65:49:80 66:44:75 68:58:91 70:34:72 71:50:91 72:74:108 73:60:96""";
  private static final int NOTES_EACH = 20;
  // At the default 120 BPM, 500 ticks to the beat make a tick a millisecond.
  private static final int TICKS_PER_BEAT = 500;
  private static final int SLOT_MILLIS = 600;
  private static final int ALL_SOUND_OFF = 120;

  private NoteBank() {}

  static List<Sound> render(Path soundFont, Random random)
      throws IOException, InterruptedException {
    if (!Files.isRegularFile(soundFont)) {
      throw new IOException(soundFont + ": no such sound font");
    }
    Path midi = Files.createTempFile("klapuri", ".mid");
    Path raw = Files.createTempFile("klapuri", ".raw");
    try {
      List<Integer> pitches = writeMidi(midi, random);
      String[] command =
          ("fluidsynth -niq -R0 -C0 -Traw -Ofloat -Elittle -r" + Clock.RATE + " -F").split(" ", -1);
      ProcessBuilder fluidSynth = new ProcessBuilder(command).inheritIO();
      Stream.of(raw, soundFont.toAbsolutePath(), midi)
          .map(Path::toString)
          .forEach(fluidSynth.command()::add);
      if (fluidSynth.start().waitFor() != 0) {
        throw new IOException(soundFont + ": fluidsynth failed");
      }
      return cut(
          ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer(),
          pitches);
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    } finally {
      Files.delete(midi);
      Files.delete(raw);
    }
  }

  private static List<Integer> writeMidi(Path file, Random random)
      throws IOException, InvalidMidiDataException {
    Sequence sequence = new Sequence(Sequence.PPQ, TICKS_PER_BEAT);
    Track track = sequence.createTrack();
    List<Integer> pitches = new ArrayList<>();
    for (String entry : INSTRUMENTS.split("\\s", -1)) {
      int[] instrument = Stream.of(entry.split(":", -1)).mapToInt(Integer::parseInt).toArray();
      for (int i = 0; i < NOTES_EACH; i++) {
        int pitch = instrument[1] + random.nextInt(instrument[2] - instrument[1] + 1);
        long start = (long) pitches.size() * SLOT_MILLIS;
        track.add(
            new MidiEvent(new ShortMessage(ShortMessage.PROGRAM_CHANGE, instrument[0], 0), start));
        track.add(
            new MidiEvent(
                new ShortMessage(ShortMessage.NOTE_ON, pitch, 40 + random.nextInt(80)), start));
        track.add(
            new MidiEvent(
                new ShortMessage(ShortMessage.CONTROL_CHANGE, ALL_SOUND_OFF, 0),
                start + SLOT_MILLIS - 50));
        pitches.add(pitch);
      }
    }
    MidiSystem.write(sequence, 0, file.toFile());
    return pitches;
  }

  private static List<Sound> cut(FloatBuffer stereo, List<Integer> pitches) {
    List<Sound> sounds = new ArrayList<>();
    for (int note = 0; note < pitches.size(); note++) {
      int start = note * (SLOT_MILLIS * Clock.RATE / 1000);
      float[] samples = new float[SAMPLES];
      double energy = 0;
      for (int i = 0; i < SAMPLES && 2 * (start + i) + 1 < stereo.limit(); i++) {
        samples[i] = stereo.get(2 * (start + i)) + stereo.get(2 * (start + i) + 1);
        energy += samples[i] * samples[i];
      }
      if (energy > 1e-6) {
        sounds.add(new Sound(pitches.get(note), samples));
      }
    }
    return sounds;
  }
}
