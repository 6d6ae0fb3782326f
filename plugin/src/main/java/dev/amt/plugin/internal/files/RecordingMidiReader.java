package dev.amt.plugin.internal.files;

import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.plugin.internal.host.Callers;
import dev.amt.plugin.internal.host.HostJvm;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiFileFormat;
import javax.sound.midi.Sequence;
import javax.sound.midi.spi.MidiFileReader;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/**
 * Reads a recording as a sequence, by transcribing it.
 *
 * <p>It declines every stream: the JDK offers each audio stream to the MIDI readers, to see whether
 * it should synthesize it. For the same reason it declines whatever {@code AudioSystem} asks for.
 */
public final class RecordingMidiReader extends MidiFileReader {
  @Override
  public Sequence getSequence(File file) throws InvalidMidiDataException, IOException {
    return read(() -> RecordingOpener.open(file), file, audio -> RecordingNotes.transcribe(audio));
  }

  @Override
  public Sequence getSequence(URL url) throws InvalidMidiDataException, IOException {
    return read(() -> RecordingOpener.open(url), url, audio -> RecordingNotes.transcribe(audio));
  }

  @Override
  public MidiFileFormat getMidiFileFormat(File file) throws InvalidMidiDataException, IOException {
    return read(() -> RecordingOpener.open(file), file, RecordingMidiReader::describe);
  }

  @Override
  public MidiFileFormat getMidiFileFormat(URL url) throws InvalidMidiDataException, IOException {
    return read(() -> RecordingOpener.open(url), url, RecordingMidiReader::describe);
  }

  @Override
  public Sequence getSequence(InputStream stream) throws InvalidMidiDataException {
    throw declined();
  }

  @Override
  public MidiFileFormat getMidiFileFormat(InputStream stream) throws InvalidMidiDataException {
    throw declined();
  }

  // Its lambdas call newer classes only when they run. A method reference would load them at once.
  private interface Use<T> {
    T apply(AudioInputStream audio) throws IOException;
  }

  private static <T> T read(Supplier<Optional<AudioInputStream>> open, Object name, Use<T> use)
      throws InvalidMidiDataException, IOException {
    if (HostJvm.isTooOld() || ProviderBypass.isActive() || Callers.include(AudioSystem.class)) {
      throw declined();
    }
    try (AudioInputStream audio =
        ProviderBypass.call(open::get).orElseThrow(RecordingMidiReader::declined)) {
      return use.apply(audio);
    } catch (IllegalArgumentException e) {
      // MidiSystem would swallow the message of an InvalidMidiDataException.
      throw new IOException("cannot transcribe " + name + ": " + e.getMessage(), e);
    }
  }

  /** The length is not known without transcribing: a sequence ends with its last note. */
  private static MidiFileFormat describe(AudioInputStream audio) {
    return new MidiFileFormat(
        1,
        Sequence.PPQ,
        MidiFileWriter.RESOLUTION,
        MidiFileFormat.UNKNOWN_LENGTH,
        MidiFileFormat.UNKNOWN_LENGTH);
  }

  private static InvalidMidiDataException declined() {
    return new InvalidMidiDataException("not a recording");
  }
}
