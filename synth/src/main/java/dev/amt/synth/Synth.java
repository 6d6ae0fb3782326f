package dev.amt.synth;

import dev.amt.engine.Transcription;
import dev.amt.synth.internal.Backend;
import dev.amt.synth.internal.Samples;
import dev.amt.synth.internal.gervill.GervillBackend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A choice of synthesizer: JSyn where {@code amt-synth-jsyn} is on the class path, and the JDK's
 * Gervill everywhere. Any thread may use it, and it needs no closing. Keep it, to read its sound
 * font only once.
 *
 * <pre>{@code
 * try (AudioInputStream sound = Synth.preferred().render(transcription, 44100)) {
 *   AudioSystem.write(sound, AudioFileFormat.Type.WAVE, new File("notes.wav"));
 * }
 * try (Receiver speakers = Synth.preferred().openReceiver()) {
 *   transmitter.setReceiver(speakers);
 *   ...
 * }
 * }</pre>
 */
public final class Synth {
  private static final int MIN_RATE = 1_000;
  private static final int MAX_RATE = 1_536_000;
  private static final double RELEASE_SECONDS = 0.5;

  private final Backend backend;
  private final @Nullable Path soundFont;

  private Synth(Backend backend, @Nullable Path soundFont) {
    this.backend = backend;
    this.soundFont = soundFont;
  }

  /** JSyn if it is present; otherwise Gervill, with the best sound font that is installed. */
  public static Synth preferred() {
    return new Synth(backends().get(0), null);
  }

  /**
   * The synthesizer of this name: {@code jsyn}, {@code gervill}, or {@code auto} for the preferred.
   *
   * @throws IllegalArgumentException if it is not on the class path
   */
  public static Synth named(String name) {
    List<Backend> backends = backends();
    for (Backend backend : backends) {
      if (name.equalsIgnoreCase("auto") || name.equalsIgnoreCase(backend.name())) {
        return new Synth(backend, null);
      }
    }
    throw new IllegalArgumentException(
        name.equalsIgnoreCase("jsyn")
            ? "JSyn is not part of this build; use gervill, or build with the Maven profile jsyn"
            : "there is no synthesizer \"" + name + "\"; choose auto, jsyn or gervill");
  }

  /**
   * Gervill with the sounds of an SF2 or DLS file.
   *
   * @throws IOException if the file is missing, damaged or of another kind
   */
  public static Synth withSoundFont(Path soundFont) throws IOException {
    GervillBackend gervill = new GervillBackend();
    gervill.check(soundFont);
    return new Synth(gervill, soundFont);
  }

  private static List<Backend> backends() {
    List<Backend> backends = new ArrayList<>();
    ServiceLoader.load(Backend.class, Synth.class.getClassLoader()).forEach(backends::add);
    backends.removeIf(backend -> !backend.isAvailable());
    backends.add(new GervillBackend());
    return backends;
  }

  /** {@code jsyn} or {@code gervill}. */
  public String name() {
    return backend.name();
  }

  /**
   * Plays a transcription with no device, as fast as the stream is read: with its velocities, bends
   * and tuning, on an instrument of its family. A sound that is slow to speak is struck early, so
   * that it is heard at its onset. The stream starts at time 0 and lasts as long as the recording,
   * or until half a second after the last note. It is mono, of little-endian floats that may pass 1
   * in loud chords. Close it when done.
   *
   * <p>Gervill reaches sound fonts offline only if Java runs with {@code
   * --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED}. Without that it renders with the
   * JDK's default sounds, and refuses a font from {@link #withSoundFont}.
   *
   * @param sampleRate from 1,000 to 1,536,000 Hz
   * @throws IOException if the sounds cannot be loaded
   */
  public AudioInputStream render(Transcription transcription, int sampleRate) throws IOException {
    if (sampleRate < MIN_RATE || sampleRate > MAX_RATE) {
      throw new IllegalArgumentException("cannot render at " + sampleRate + " Hz");
    }
    double seconds =
        Math.max(transcription.durationSeconds(), Cues.end(transcription) + RELEASE_SECONDS);
    Transcription early =
        Attacks.anticipate(transcription, (cues, rate) -> backend.render(cues, rate, soundFont));
    return new AudioInputStream(
        new SampleBytes(backend.render(Cues.of(early), sampleRate, soundFont)),
        Samples.format(sampleRate),
        Math.round(seconds * sampleRate));
  }

  /**
   * Opens the default audio output, and plays each message as it arrives, whatever its time stamp.
   * Notes, velocity, programs, the sustain pedal, pitch bend and its range are heard, on all 16
   * channels. Closing the receiver frees the output.
   *
   * @throws MidiUnavailableException if there is no output, or the sounds cannot be loaded
   */
  public Receiver openReceiver() throws MidiUnavailableException {
    try {
      return backend.play(soundFont);
    } catch (IOException e) {
      MidiUnavailableException failure = new MidiUnavailableException(e.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }
}
