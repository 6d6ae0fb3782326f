package dev.amt.engine;

import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.decode.Decoder;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.VelocityMapper;
import dev.amt.engine.internal.file.SingerFollower;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.readings.Readings;
import dev.amt.engine.internal.stream.Analyzer;
import dev.amt.engine.internal.stream.HopCutter;
import dev.amt.engine.pcm.MonoMixer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The live driver: turns one stream of samples into note events, as they arrive.
 *
 * <pre>{@code
 * try (Transcriber transcriber = Transcriber.create(Settings.live(), 44100, 2, listener)) {
 *   transcriber.push(samples); // as often as there is audio
 * }
 * }</pre>
 *
 * <p>The events do not depend on how the audio is cut into blocks. Memory stays flat. One thread at
 * a time may use a transcriber, but any thread may call {@link #update}.
 */
public final class Transcriber implements AutoCloseable {
  /** The lowest sample rate that is taken, in Hz. */
  public static final int MIN_SAMPLE_RATE = HopCutter.MIN_RATE;

  /** The highest sample rate that is taken, in Hz. */
  public static final int MAX_SAMPLE_RATE = HopCutter.MAX_RATE;

  /** The most channels that are taken. */
  public static final int MAX_CHANNELS = HopCutter.MAX_CHANNELS;

  private static final int HISTORY_SECONDS = 8;

  private final AtomicReference<@Nullable Settings> pending = new AtomicReference<>();
  private final Settings initial;
  private final int channels;
  private final SampleHistory audio = new SampleHistory(HISTORY_SECONDS * Clock.RATE);
  private final HopCutter cutter;

  private final Decoder decoder;
  private final Analyzer analyzer;
  private final Readings readings;
  private final Consumer<ActivationFrame> frames = this::frame;

  private boolean closed;

  private Transcriber(
      Settings settings, double sampleRate, int channels, PerformanceListener listener) {
    KernelChoice.expect(Double.POSITIVE_INFINITY);
    initial = settings;
    this.channels = channels;
    cutter = new HopCutter(sampleRate, channels, audio, this::hop);
    cutter.listenTo(settings.channel());
    analyzer = Methods.forStream(settings);
    readings = new Readings(settings, audio, Objects.requireNonNull(listener));
    decoder =
        new Decoder(
            settings,
            analyzer.outputs(),
            audio,
            new VelocityMapper(settings, readings.notes().andThen(listener)));
    // Only then is a note heard out before it is named.
    if (settings.latency() == Latency.BEST) {
      decoder.followSinger(new SingerFollower());
    }
  }

  /**
   * Makes a transcriber that does all its work in {@link #push}, and starts no thread.
   *
   * @param sampleRate from 1,000 to 1,536,000 Hz
   * @param channels from 1 to 256; they are mixed to mono, unless the settings pick one
   * @throws IllegalArgumentException if these are out of range, a method option is wrong, or the
   *     {@link Settings#channel()} is missing
   */
  public static Transcriber create(
      Settings settings, double sampleRate, int channels, PerformanceListener listener) {
    return new Transcriber(settings, sampleRate, channels, listener);
  }

  /** The same, for a listener of the pitched notes alone. */
  public static Transcriber create(
      Settings settings, double sampleRate, int channels, NoteListener listener) {
    return create(settings, sampleRate, channels, listener.asPerformanceListener());
  }

  /**
   * Transcribes a whole recording of interleaved samples, as {@link SampleSource#transcribe} does.
   */
  public static Performance transcribe(
      Settings settings, double sampleRate, int channels, float[] samples) {
    return SampleSource.of(sampleRate, channels, samples).transcribe(settings, 1);
  }

  /** Returns the names of the methods, the default first. */
  public static List<String> methods() {
    return SettingsText.METHODS;
  }

  /** Returns the names of the trackers, the default first. */
  public static List<String> trackers() {
    return SettingsText.TRACKERS;
  }

  /** Takes all the samples of an array; see {@link #push(float[], int, int)}. */
  public void push(float[] samples) {
    push(samples, 0, samples.length);
  }

  /**
   * Takes interleaved samples, with full scale at 1, and tells the listener what they decide. NaN
   * and infinite samples count as 0.
   *
   * @param length the number of array elements, which need not be whole sample frames
   * @throws IllegalStateException if the transcriber is closed
   */
  public void push(float[] samples, int offset, int length) {
    if (closed) {
      throw new IllegalStateException("the transcriber is closed");
    }
    cutter.push(samples, offset, length);
  }

  /** Returns whether {@link #update} takes these settings. */
  public boolean canUpdate(Settings settings) {
    return settings.method().equals(initial.method())
        && settings.methodOptions().equals(initial.methodOptions())
        && settings.tracker().equals(initial.tracker())
        && settings.profile().equals(initial.profile())
        && settings.latency() == initial.latency()
        && (settings.preset() == initial.preset()
            || !(settings.preset().hasParts() || initial.preset().hasParts()));
  }

  /**
   * Changes the settings from the next hop on, and tells a {@link PerformanceListener} so. Notes
   * that sound keep their keys under a new scale or transposition.
   *
   * @throws IllegalArgumentException if method, method options, tracker, profile or latency differ,
   *     or the preset changes to or from one with parts: that needs a new transcriber. Also if the
   *     audio lacks the channel
   */
  public void update(Settings settings) {
    if (!canUpdate(settings)) {
      throw new IllegalArgumentException(
          "method, options, tracker, profile, latency and the presets band and drums cannot change while running");
    }
    MonoMixer.checkChannel(settings.channel(), channels);
    pending.set(settings);
  }

  /** Returns the length of the audio pushed so far. */
  public double positionSeconds() {
    return cutter.seconds();
  }

  /**
   * Returns how far its decisions lag behind the audio at present. An {@link #update} reaches the
   * notes that were played from about so long ago.
   */
  public double delaySeconds() {
    return Clock.seconds((double) analyzer.outputs().delayFrames() + decoder.noteDelayFrames());
  }

  /** Returns the frequency of A4, as fixed by the settings or as found so far. */
  public double tuningHz() {
    return decoder.tuningHz();
  }

  /** Returns the kind of instrument heard so far, if the method can tell. */
  public Optional<InstrumentFamily> family() {
    return decoder.family();
  }

  /**
   * Ends the stream: reports the notes in its last moments, ends every note and lifts the pedal.
   * Idempotent.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    decoder.endAt(cutter.seconds());
    cutter.drain(analyzer.outputs().delayFrames() + decoder.delayFrames());
    decoder.finish();
    readings.finish();
  }

  private void hop() {
    Settings settings = pending.getAndSet(null);
    if (settings != null) {
      cutter.listenTo(settings.channel());
      analyzer.update(settings);
      readings.update(settings);
      decoder.update(settings);
    }
    analyzer.hop(audio, frames);
  }

  private void frame(ActivationFrame frame) {
    readings.frame(frame.first());
    decoder.accept(frame);
  }
}
