package dev.amt.plugin.internal.files;

import dev.amt.engine.NoteCollector;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.plugin.Sequences;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import javax.sound.midi.Sequence;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;

/** Transcribes a whole recording, with the settings of the system properties. */
final class RecordingNotes {
  private static final int BLOCK_FRAMES = 4096;

  private RecordingNotes() {}

  static Sequence transcribe(AudioInputStream audio) throws IOException {
    Settings settings = Settings.defaults().withProperties(System.getProperties());
    AudioFormat format = audio.getFormat();
    Pcm pcm = new Pcm(format);
    byte[] bytes = new byte[BLOCK_FRAMES * pcm.frameSize()];
    float[] samples = new float[BLOCK_FRAMES * format.getChannels()];
    NoteCollector notes = new NoteCollector();
    Transcriber transcriber =
        Transcriber.create(settings, format.getSampleRate(), format.getChannels(), notes);
    try (transcriber) {
      for (int length = audio.read(bytes); length >= 0; length = audio.read(bytes)) {
        transcriber.push(samples, 0, pcm.decode(bytes, 0, length, samples));
      }
    }
    return Sequences.of(notes.performance(transcriber), settings);
  }
}
