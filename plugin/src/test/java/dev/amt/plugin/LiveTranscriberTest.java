package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.amt.engine.Latency;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveTranscriberTest extends Host {
  @Test
  void aStreamIsStampedWithItsOwnTime() throws Exception {
    try (LiveTranscriber live =
        LiveTranscriber.attach(Audio.stream(Audio.two(), Audio.MONO), heard)) {
      live.await();
      heard.assertPlayed(60, 67);
      assertEquals(0.2, heard.onset(0), 0.04);
      assertEquals(1.2, heard.onset(1), 0.04);
      assertTrue(live.level() > 0);
    }
  }

  @Test
  void aRecordedStreamThatStallsEndsItsNotes() throws Exception {
    PipedOutputStream recorder = new PipedOutputStream();
    InputStream pipe = new PipedInputStream(recorder, 1 << 16);
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live())) {
      live.addReceiver(heard);
      live.capture(endless(pipe));
      // A busy machine may drop all of the note; then it is played again.
      while (heard.pitches().isEmpty()) {
        double dropped = live.droppedSeconds();
        recorder.write(Audio.held(64));
        recorder.flush();
        await("the note", () -> !heard.pitches().isEmpty() || live.droppedSeconds() > dropped);
      }
      heard.awaitSilence();
      assertEquals(64, heard.pitches().get(0));
      assertEquals(Optional.empty(), live.failure());
    }
  }

  @Test
  void aListenerGetsTheNotesAtTheTimesOfTheStamps() throws Exception {
    NoteCollector notes = new NoteCollector();
    NoteCollector removed = new NoteCollector();
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live().withTranspose(2))) {
      live.addListener(notes);
      live.addListener(removed);
      live.addReceiver(heard);
      live.removeListener(removed);
      live.read(Audio.stream(Audio.two(), Audio.MONO));
      live.await();
      assertEquals(List.of(62, 69), notes.performance().notes().stream().map(Note::pitch).toList());
      assertEquals(heard.onset(1), notes.performance().notes().get(1).onsetSeconds(), 1e-6);
    }
    assertEquals(List.of(), removed.performance().notes());
  }

  @Test
  void aPlayersSettingsChangeInMidNoteAndLeaveNothingHanging() throws Exception {
    Settings first = Settings.live().withPreset(Preset.SOLO).withExpression(11);
    try (LiveTranscriber live = LiveTranscriber.open(first);
        SourceDataLine line =
            live.tap(FakeCards.speaker(Audio.MONO, new ByteArrayOutputStream()))) {
      live.addReceiver(heard);
      line.open();
      write(line, Audio.held(64));
      heard.awaitNote(64);
      live.update(
          first.with("scale", "D,A").withTranspose(12).withMidiChannel(3).withExpression(2));
      write(line, Audio.two());
    }
    heard.assertPlayed(64, 74, 81);
    assertEquals(
        List.of(0, 2, 2),
        heard.only(ShortMessage.NOTE_OFF).stream().map(KeptMessages.Event::channel).toList());
    assertTrue(heard.values(11).size() > 1 && heard.values(2).size() > 10);
    assertEquals(127, heard.values(11).get(heard.values(11).size() - 1));
    assertEquals(0, heard.values(2).get(heard.values(2).size() - 1));
  }

  @Test
  void oneByteAReadOrNoneForAWhileGivesTheSameEvents() throws Exception {
    InputStream halting =
        new ByteArrayInputStream(Audio.two()) {
          private int empty;

          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return pos == 40_001 && empty++ < 100 ? 0 : super.read(bytes, offset, 1);
          }
        };
    KeptMessages plain = new KeptMessages();
    try (LiveTranscriber slow = LiveTranscriber.attach(endless(halting), heard);
        LiveTranscriber fast =
            LiveTranscriber.attach(Audio.stream(Audio.two(), Audio.MONO), plain)) {
      slow.await();
      fast.await();
    }
    heard.assertPlayed(60, 67);
    assertEquals(plain.events(), heard.events());
  }

  @Test
  void aStreamThatFailsEndsItsNotesAndIsReported() throws Exception {
    InputStream broken = mock(InputStream.class);
    when(broken.read(any(), anyInt(), anyInt())).thenThrow(new IOException("connection reset"));
    try (LiveTranscriber live =
        LiveTranscriber.attach(
            endless(new SequenceInputStream(new ByteArrayInputStream(Audio.held(64)), broken)),
            heard)) {
      live.await();
      heard.assertPlayed(64);
      assertEquals(Optional.of("the audio stream was lost: connection reset"), live.failure());
    }
    verify(broken).close();
  }

  @Test
  void playingTakesRealTime() throws Exception {
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live())) {
      live.addReceiver(heard);
      long start = System.nanoTime();
      live.play(Audio.stream(Audio.held(64), Audio.MONO));
      live.await();
      assertTrue(System.nanoTime() - start > 490_000_000);
    }
    heard.assertPlayed(64);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCaptureLineIsLeftAsItWasFound(boolean open) throws Exception {
    Queue<byte[]> sound = new ConcurrentLinkedQueue<>(List.of(Audio.two()));
    TargetDataLine line = FakeCards.microphone(Audio.MONO, sound);
    if (open) {
      line.open();
    }
    LiveTranscriber live = LiveTranscriber.attach(line, heard);
    heard.awaitNote(67);
    live.close();
    heard.assertPlayed(60, 67);
    assertEquals(open, line.isOpen());
    assertEquals(Optional.empty(), live.failure());
    line.close();
  }

  @Test
  void aPlayersLineStillPlaysEachTimeItIsOpened() throws Exception {
    ByteArrayOutputStream played = new ByteArrayOutputStream();
    SourceDataLine speaker = FakeCards.speaker(Audio.MONO, played);
    SourceDataLine line = LiveTranscriber.attach(speaker, heard);
    for (int round = 0; round < 2; round++) {
      played.reset();
      line.open(Audio.MONO);
      line.start();
      write(line, Audio.two());
      line.close();
      assertArrayEquals(Audio.two(), played.toByteArray());
    }
    heard.assertPlayed(60, 67, 60, 67);
    verify(speaker, times(2)).close();
  }

  @Test
  void anySettingChangesWhileRunning() throws Exception {
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live());
        SourceDataLine line =
            live.tap(FakeCards.speaker(Audio.MONO, new ByteArrayOutputStream()))) {
      live.addReceiver(heard);
      line.open();
      write(line, Audio.held(64));
      line.drain();
      live.update(Settings.defaults().withMpe(true));
      write(line, Audio.two());
      line.drain();
      assertThrows(
          IllegalArgumentException.class,
          () -> live.update(Settings.live().withMethod("hps").withMethodOption("nonsense", "1")));
      assertEquals(Latency.BEST, live.settings().latency());
    }
    heard.assertPlayed(64, 60, 67);
    assertEquals(
        List.of(0, 1, 2),
        heard.only(ShortMessage.NOTE_ON).stream().map(KeptMessages.Event::channel).toList());
  }

  @Test
  void whatCannotBeUsedIsRefusedAndLeavesNothing() {
    AudioFormat mp3 =
        new AudioFormat(new AudioFormat.Encoding("MPEG1L3"), 44_100, -1, 2, -1, 38, false);
    AudioInputStream encoded = new AudioInputStream(InputStream.nullInputStream(), mp3, -1);
    assertThrows(IllegalArgumentException.class, () -> LiveTranscriber.attach(encoded, heard));
    LiveTranscriber closed = LiveTranscriber.open(Settings.live());
    closed.close();
    assertThrows(IllegalStateException.class, () -> closed.addReceiver(heard));
    assertThrows(
        IllegalStateException.class, () -> closed.read(endless(InputStream.nullInputStream())));
  }

  private static AudioInputStream endless(InputStream bytes) {
    return new AudioInputStream(bytes, Audio.MONO, AudioSystem.NOT_SPECIFIED);
  }
}
