package dev.amt.synth;

import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.SampleSource;
import dev.amt.engine.Track;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.engine.pcm.SampleBytes;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.internal.MonoFloats;
import dev.amt.synth.internal.gervill.GervillBackend;
import dev.amt.synth.spi.BlockSynthesizer;
import dev.amt.synth.spi.SynthBackend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.LineUnavailableException;

/**
 * A choice of synthesizer: JSyn where {@code amt-synth-jsyn} is on the class path, and the JDK's
 * Gervill everywhere. Any thread may use it, and it needs no closing. Keep it, to read its sound
 * font only once.
 *
 * <pre>{@code
 * try (AudioInputStream sound = Synth.preferred().render(performance, 44100)) {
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

  private final SynthBackend backend;

  private final int threads;

  private Synth(SynthBackend backend) {
    this(backend, 1);
  }

  private Synth(SynthBackend backend, int threads) {
    this.backend = backend;
    this.threads = threads;
  }

  /** JSyn if it is present; otherwise Gervill, with the best sound font that is installed. */
  public static Synth preferred() {
    return new Synth(backends().get(0));
  }

  /**
   * The synthesizer of this name: {@code jsyn}, {@code gervill}, or {@code auto} for the preferred.
   *
   * @throws IllegalArgumentException if it is not on the class path
   */
  public static Synth named(String name) {
    List<SynthBackend> backends = backends();
    for (SynthBackend backend : backends) {
      if (name.equalsIgnoreCase("auto") || name.equalsIgnoreCase(backend.name())) {
        return new Synth(backend);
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
    GervillBackend gervill = new GervillBackend(soundFont);
    gervill.check();
    return new Synth(gervill);
  }

  private static List<SynthBackend> backends() {
    List<SynthBackend> backends = new ArrayList<>();
    ServiceLoader.load(SynthBackend.class, Synth.class.getClassLoader()).forEach(backends::add);
    backends.removeIf(backend -> !backend.isAvailable());
    backends.add(new GervillBackend(null));
    return backends;
  }

  /** The same synthesizer, which renders the tracks of a performance on up to so many threads. */
  public Synth withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + count);
    }
    return new Synth(backend, count);
  }

  /** {@code jsyn} or {@code gervill}. */
  public String name() {
    return backend.name();
  }

  /**
   * Plays a performance with no device, as fast as the stream is read: with its velocities, bends
   * and tuning, each track on its own program. A sound that is slow to speak is struck early, so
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
  public AudioInputStream render(Performance played, int sampleRate) throws IOException {
    double end = played.tracks().stream().mapToDouble(Track::endSeconds).max().orElse(0);
    double seconds = Math.max(played.durationSeconds(), end + RELEASE_SECONDS);
    return new AudioInputStream(
        new SampleBytes(samples(played, sampleRate), PcmFormat.FLOAT_32),
        MonoFloats.format(sampleRate),
        Math.round(seconds * sampleRate));
  }

  /** What {@link #render} gives, without end. */
  SampleSource samples(Performance played, int sampleRate) throws IOException {
    if (sampleRate < MIN_RATE || sampleRate > MAX_RATE) {
      throw new IllegalArgumentException("cannot render at " + sampleRate + " Hz");
    }
    // A synthesizer for each track, since one with bends takes every channel.
    List<List<Cue>> sheets = new ArrayList<>();
    for (Track track : played.tracks()) {
      if (!track.notes().isEmpty()) {
        sheets.add(
            track.isPitched()
                ? CueSheet.of(
                    AttackLeads.anticipate(
                        track.notes(), track.program(), (cues, rate) -> play(List.of(cues), rate)),
                    track.program(),
                    played.tuningHz())
                : CueSheet.ofDrums(track.notes()));
      }
    }
    return play(sheets, sampleRate);
  }

  private SampleSource play(List<List<Cue>> sheets, int sampleRate) throws IOException {
    CuePlayer sum = new CuePlayer(sampleRate, Math.min(threads, sheets.size()));
    try {
      for (List<Cue> cues : sheets) {
        sum.add(
            backend instanceof GervillBackend gervill && !GervillBackend.isExported()
                ? gervill.renderAsMidiFile(cues, sampleRate)
                : backend.open(sampleRate),
            cues);
      }
    } catch (IOException e) {
      sum.close();
      throw e;
    }
    return sum;
  }

  /**
   * Starts a synthesizer with no device, for a program that mixes its sound with its own. Close it
   * when done.
   *
   * @throws IOException if the sounds cannot be loaded, or if it is Gervill and Java runs without
   *     the option that {@link #render} names
   */
  public BlockSynthesizer open(int sampleRate) throws IOException {

    return backend.open(sampleRate);
  }

  /**
   * Opens the default audio output, and plays each message as it arrives, whatever its time stamp.
   * Notes, velocity, programs, the sustain pedal, pitch bend and its range are heard. Channel 10
   * plays drums. Closing the receiver frees the output.
   *
   * @throws MidiUnavailableException if there is no output, or the sounds cannot be loaded
   */
  public Receiver openReceiver() throws MidiUnavailableException {
    try {
      Receiver receiver =
          backend instanceof GervillBackend gervill && !GervillBackend.isExported()
              ? gervill.playOnOwnLine()
              : LivePlayer.start(backend, Speakers.defaultLine(LivePlayer.SAMPLE_RATE));
      // Loads the kit, so that the first hit need not wait for it.
      receiver.send(
          CueSheet.cue(ShortMessage.PROGRAM_CHANGE | (Part.DRUMS.channel() - 1), 0, 0, 0).message(),
          -1);
      return receiver;
    } catch (IOException | LineUnavailableException | MidiUnavailableException e) {
      MidiUnavailableException failure =
          new MidiUnavailableException(
              e instanceof IOException ? e.getMessage() : "no audio output is free to play on");
      failure.initCause(e);
      throw failure;
    }
  }
}
