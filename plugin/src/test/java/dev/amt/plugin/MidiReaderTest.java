package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MidiReaderTest extends Host {
  @TempDir Path folder;
  private File wav;

  @BeforeEach
  void record() throws Exception {
    wav = Audio.wav(folder.resolve("two notes.wav"), Audio.two(), Audio.MONO);
  }

  @Test
  void aRecordingOpensAsItsTranscription() throws Exception {
    assertTwoNotes(MidiSystem.getSequence(wav));
    assertTwoNotes(MidiSystem.getSequence(wav.toURI().toURL()));
    assertEquals(MidiFileWriter.RESOLUTION, MidiSystem.getMidiFileFormat(wav).getResolution());
  }

  @Test
  void soDoesOneInAJar() throws Exception {
    Path jar = folder.resolve("sounds.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.copy(wav.toPath(), zip.getPath("two.wav"));
    }
    assertTwoNotes(MidiSystem.getSequence(URI.create("jar:" + jar.toUri() + "!/two.wav").toURL()));
  }

  @Test
  void theHostsCodecsAreUsedWithoutRecursion() throws Exception {
    File packed = Files.write(folder.resolve("two.packed"), Audio.two()).toFile();
    assertTwoNotes(MidiSystem.getSequence(packed));
    assertEquals("Packed", AudioSystem.getAudioFileFormat(packed).getType().toString());
  }

  @Test
  void theTapDoesNotHearIt() throws Exception {
    System.setProperty("amt.tap", "true");
    MidiDevice device = openDevice();
    assertTwoNotes(MidiSystem.getSequence(wav));
    device.close();
    heard.assertPlayed();
  }

  @Test
  void aMidiFileIsStillReadAsItIs() throws Exception {
    File midi = folder.resolve("midi.wav").toFile();
    MidiSystem.write(new Sequence(Sequence.PPQ, 123, 2), 1, midi);
    assertEquals(123, MidiSystem.getSequence(midi).getResolution());
    assertEquals("MIDI", AudioSystem.getAudioFileFormat(midi).getType().toString());
  }

  @Test
  void streamsAreLeftToAudioSystem() throws Exception {
    InputStream stream = new ByteArrayInputStream(Files.readAllBytes(wav.toPath()));
    assertThrows(InvalidMidiDataException.class, () -> MidiSystem.getSequence(stream));
    stream.reset();
    assertArrayEquals(Audio.two(), AudioSystem.getAudioInputStream(stream).readAllBytes());
  }

  @Test
  void otherFilesFailAsTheyWouldWithoutUs() throws Exception {
    File text = Files.writeString(folder.resolve("text.wav"), "no sound here at all").toFile();
    assertThrows(InvalidMidiDataException.class, () -> MidiSystem.getSequence(text));
    assertThrows(
        FileNotFoundException.class,
        () -> MidiSystem.getSequence(folder.resolve("missing").toFile()));
  }

  @Test
  void aBadPropertyIsNamed() {
    System.setProperty("amt.preset", "kazoo");
    assertTrue(
        assertThrows(IOException.class, () -> MidiSystem.getSequence(wav))
            .getMessage()
            .contains("kazoo"));
  }

  @Test
  void silenceGivesAValidEmptyFile() throws Exception {
    Sequence empty =
        MidiSystem.getSequence(
            Audio.wav(folder.resolve("silence.wav"), new byte[16_000], Audio.MONO));
    File midi = folder.resolve("empty.mid").toFile();
    MidiSystem.write(empty, 0, midi);
    assertEquals(List.of(), noteOns(MidiSystem.getSequence(midi)));
  }

  @Test
  void aSequenceKeepsTimeToTheMillisecond() {
    Note late = new Note(10_000.0004, 10_800.1234, 60, 90);
    Sequence sequence =
        Sequences.of(
            Performance.of(List.of(late)).withRecording(10_801, 440, Optional.empty()),
            Settings.defaults());
    assertEquals(10_800.1234e6, (double) sequence.getMicrosecondLength(), 300);
  }

  static List<MidiEvent> noteOns(Sequence sequence) {
    return Stream.of(sequence.getTracks())
        .flatMap(track -> IntStream.range(0, track.size()).mapToObj(track::get))
        .filter(event -> event.getMessage().getStatus() == ShortMessage.NOTE_ON)
        .toList();
  }

  private static void assertTwoNotes(Sequence sequence) {
    assertEquals(2, sequence.getTracks().length);
    List<MidiEvent> ons = noteOns(sequence);
    assertEquals(
        List.of(60, 67),
        ons.stream().map(event -> (int) event.getMessage().getMessage()[1]).toList());
    assertEquals(1.2, ons.get(1).getTick() / (2.0 * sequence.getResolution()), 0.04);
  }
}
