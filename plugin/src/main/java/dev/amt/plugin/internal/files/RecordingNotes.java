package dev.amt.plugin.internal.files;

import dev.amt.engine.SampleSource;
import dev.amt.engine.Settings;
import dev.amt.plugin.Sequences;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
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
    int channels = format.getChannels();
    SampleSource source =
        SampleSource.of(
            format.getSampleRate(),
            channels,
            samples -> {
              int wanted = Math.min(bytes.length, samples.length / channels * pcm.frameSize());
              try {
                return pcm.decode(bytes, 0, audio.readNBytes(bytes, 0, wanted), samples) / channels;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    try {
      return Sequences.of(source.transcribe(settings, 1), settings);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
