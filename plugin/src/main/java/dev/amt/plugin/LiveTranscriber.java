package dev.amt.plugin;

import dev.amt.engine.NoteListener;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.input.Microphones;
import dev.amt.plugin.internal.input.Pump;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.output.DeliveryOptions;
import dev.amt.plugin.internal.output.ListenerQueue;
import dev.amt.plugin.internal.playback.TappedLine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.sound.midi.Receiver;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/**
 * Real-time audio to MIDI: sends the notes of Java Sound audio to MIDI receivers and note
 * listeners, while it plays.
 *
 * <pre>{@code
 * try (LiveTranscriber live = LiveTranscriber.attach(microphone, synthesizer.getReceiver())) {
 *   System.in.read();
 * }
 * }</pre>
 *
 * <p>The {@code attach} methods join one source to one receiver with {@link Settings#live()}. For
 * anything else, {@link #open} one, add receivers, then add sources. It is independent of the MIDI
 * device "AMT Transcriber", and reads no system property.
 *
 * <p>Each receiver or listener is called on a thread of its own, and may block, throw or call
 * {@link #close()}. A time stamp says when the event happened in the audio, in microseconds from
 * the first sample of the first source. All methods are thread-safe, and all threads are daemons.
 */
public final class LiveTranscriber implements LiveControl, AutoCloseable {

  private final LiveSession session;

  private LiveTranscriber(Settings settings) {
    session =
        new LiveSession(settings, new DeliveryOptions(true, true, /* startsWithAudio= */ true));
  }

  /**
   * Opens a transcriber with no source and no receiver. The first time in a JVM, this takes a
   * second or two to load and warm up the method.
   *
   * @throws IllegalArgumentException if the method refuses its options
   */
  public static LiveTranscriber open(Settings settings) {
    return new LiveTranscriber(settings);
  }

  /** Sends the notes of a capture line to a receiver; see {@link #listen(TargetDataLine)}. */
  public static LiveTranscriber attach(TargetDataLine line, Receiver receiver)
      throws LineUnavailableException {
    LiveTranscriber live = openFor(receiver);
    try {
      live.listen(line);
    } catch (LineUnavailableException | RuntimeException e) {
      live.close();
      throw e;
    }
    return live;
  }

  /** Sends the notes of a stream to a receiver; see {@link #read}. */
  public static LiveTranscriber attach(AudioInputStream audio, Receiver receiver) {
    LiveTranscriber live = openFor(receiver);
    try {
      live.read(audio);
    } catch (RuntimeException e) {
      live.close();
      throw e;
    }
    return live;
  }

  /**
   * Returns a line to use in place of {@code line}: it plays through that one, and sends the notes
   * to a receiver. Closing it closes {@code line} and ends the transcription.
   */
  public static SourceDataLine attach(SourceDataLine line, Receiver receiver) {
    Objects.requireNonNull(receiver);
    return new TappedLine(line, () -> openFor(receiver).session, LiveSession::close);
  }

  private static LiveTranscriber openFor(Receiver receiver) {
    LiveTranscriber live = open(Settings.live());
    live.addReceiver(receiver);
    return live;
  }

  /**
   * Opens a second instrument that hears the inputs and streams of this one, though not its taps.
   * It has its own settings, receivers and listeners, and is closed with this one at the latest.
   * Its time stamps count from the first audio that it hears.
   *
   * <pre>{@code
   * LiveTranscriber guitar = voice.addInstrument(Settings.live().withChannel(2).withMidiChannel(2));
   * }</pre>
   *
   * @throws IllegalArgumentException if the method refuses its options, or an input lacks the
   *     channel
   */
  public LiveTranscriber addInstrument(Settings settings) {
    LiveTranscriber other = open(settings);
    try {
      session.share(other.session);
    } catch (RuntimeException e) {
      other.close();
      throw e;
    }
    return other;
  }

  /** Returns the names of the machine's audio inputs, the default first. Opens none. */
  public static List<String> inputs() {
    return SoundCards.INPUTS.names();
  }

  /**
   * Opens one of the {@link #inputs()} as {@link #listen(String)} would, for a program that wants
   * the audio too. The caller starts the line, and closes it.
   *
   * @throws LineUnavailableException with a message for users, if it is missing or busy
   */
  public static TargetDataLine openInput(String input) throws LineUnavailableException {
    return Microphones.open(SoundCards.INPUTS.named(input), 1);
  }

  /**
   * Adds a receiver, which gets the notes that start from now on. It is never closed by us.
   *
   * @throws IllegalStateException after {@link #close()}, as do the methods that add a source
   */
  public void addReceiver(Receiver receiver) {
    session.merger().connect(receiver);
  }

  /** Ends the receiver's notes and sends it nothing more. */
  public void removeReceiver(Receiver receiver) {
    remove(receiver);
  }

  /**
   * Adds a listener, which gets the notes that start from now on, at the times of the stamps.
   *
   * @throws IllegalStateException after {@link #close()}
   */
  public void addListener(PerformanceListener listener) {
    session.merger().connect(listener, listener);
  }

  /** The same, for a listener of the pitched notes alone. */
  public void addListener(NoteListener listener) {
    session.merger().connect(listener, listener.asPerformanceListener());
  }

  /** Ends the listener's notes and tells it nothing more. */
  public void removeListener(PerformanceListener listener) {
    remove(listener);
  }

  /** The same, for a listener of the pitched notes alone. */
  public void removeListener(NoteListener listener) {
    remove(listener);
  }

  private void remove(Object owner) {
    for (ListenerQueue queue : session.merger().queues()) {
      if (queue.owner().equals(owner)) {
        session.merger().disconnect(queue);
        queue.awaitClosed();
      }
    }
  }

  /**
   * Listens to the default audio input.
   *
   * @throws LineUnavailableException with a message for users, if there is none or it is busy
   */
  public void listen() throws LineUnavailableException {
    Mixer card =
        SoundCards.INPUTS
            .preferred()
            .orElseThrow(() -> new LineUnavailableException("this machine has no audio input"));
    Pump.listen(session, card, SourceKind.CAPTURE);
  }

  /**
   * Listens to one of the {@link #inputs()}. Any part of its name or its description that fits no
   * other will do.
   *
   * @throws LineUnavailableException with a message for users, if it is missing or busy
   */
  public void listen(String input) throws LineUnavailableException {
    Pump.listen(session, SoundCards.INPUTS.named(input), SourceKind.CAPTURE);
  }

  /**
   * Starts a capture line and reads it until it is closed. If it is not open, it is opened now and
   * closed with the transcriber; otherwise it stays the caller's to close.
   */
  public void listen(TargetDataLine line) throws LineUnavailableException {
    Pump.listen(session, line);
  }

  /**
   * Reads a stream in the background, as fast as it and the analysis allow, and closes it at the
   * end. No audio is dropped, and time stamps follow the audio however fast or haltingly it comes.
   *
   * @throws IllegalArgumentException if it is not PCM and no installed codec makes it so
   */
  public void read(AudioInputStream audio) {
    Pump.read(session, audio, SourceKind.STREAM, false);
  }

  /** Like {@link #read}, but no faster than real time, so that a file's notes come as if played. */
  public void play(AudioInputStream audio) {
    Pump.read(session, audio, SourceKind.STREAM, true);
  }

  /**
   * Like {@link #read}, for a stream that is being recorded, and so cannot wait. As for a capture
   * line, its notes end if it stalls, and audio is dropped if the analysis falls behind.
   */
  public void capture(AudioInputStream audio) {
    Pump.read(session, audio, SourceKind.CAPTURE, false);
  }

  /** Returns a line to use in place of {@code line}: it plays through that one, and is a source. */
  public SourceDataLine tap(SourceDataLine line) {
    return new TappedLine(line, () -> session, shared -> {});
  }

  /**
   * Waits until every stream and capture line has ended and its notes have been delivered, or until
   * another thread closes the transcriber. Then see {@link #failure()}.
   */
  public void await() throws InterruptedException {
    session.awaitInputs();
  }

  /** Returns the present on the clock of the time stamps; 0 until there has been audio. */
  public long microsecondPosition() {
    return session.merger().microsecondPosition();
  }

  @Override
  public Settings settings() {
    return session.settings();
  }

  @Override
  public void update(Settings settings) {
    session.update(old -> settings);
  }

  @Override
  public void allNotesOff() {
    session.merger().allNotesOff();
  }

  @Override
  public double level() {
    return session.level();
  }

  @Override
  public double droppedSeconds() {
    return session.droppedSeconds();
  }

  @Override
  public Optional<String> failure() {
    return session.failure();
  }

  /**
   * Ends every note and releases the sources. When this returns the receivers have their note-offs,
   * but for one that has blocked for a second or is itself the caller: it gets them next.
   * Idempotent.
   */
  @Override
  public void close() {
    session.close();
  }
}
