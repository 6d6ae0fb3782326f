package dev.amt.plugin.internal.device;

import dev.amt.engine.Settings;
import dev.amt.plugin.ControlMessages;
import dev.amt.plugin.internal.host.HostOptions;
import dev.amt.plugin.internal.host.ProductInfo;
import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.input.Pump;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.output.DeliveryOptions;
import java.util.Optional;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import org.jspecify.annotations.Nullable;

/**
 * The device from one open to its close, as the system properties say: its session, and an audio
 * input that is opened only when it is wanted. The device's lock guards the input.
 */
final class DeviceRun {
  private static final String INPUT_ADVICE = " (set amt.input to another input, or to none)";

  private final String input = HostOptions.input();
  private final boolean isFallback = input.equalsIgnoreCase(HostOptions.AUTO);
  private final Settings initial;
  private final LiveSession session;
  private @Nullable Pump microphone;
  private volatile boolean metered;

  /** Checks the properties and warms the engine up. Opens no input. */
  DeviceRun() throws MidiUnavailableException {
    try {
      initial = Settings.live().withProperties(System.getProperties());
      if (!isFallback) {
        SoundCards.INPUTS.chosen(input);
      }
      session =
          new LiveSession(
              initial,
              new DeliveryOptions(
                  HostOptions.timeStamps(),
                  HostOptions.programChanges(),
                  /* startsWithAudio= */ false));
    } catch (LineUnavailableException e) {
      throw unavailable(e, INPUT_ADVICE);
    } catch (RuntimeException e) {
      throw unavailable(e, "");
    }
  }

  LiveSession session() {
    return session;
  }

  /** Obeys a program change or a controller. A reset goes back to the settings at the start. */
  void obey(MidiMessage message) {
    if (ControlMessages.endsNotes(message)) {
      session.merger().allNotesOff();
    }
    session.update(settings -> ControlMessages.apply(message, settings, initial));
  }

  /** Opens the audio input, unless it is open. */
  void listen() throws MidiUnavailableException {
    if (microphone != null) {
      return;
    }
    try {
      Optional<Mixer> card = SoundCards.INPUTS.chosen(input);
      if (card.isPresent()) {
        microphone =
            Pump.listen(session, card.get(), isFallback ? SourceKind.FALLBACK : SourceKind.CAPTURE);
      }
    } catch (LineUnavailableException | RuntimeException e) {
      throw unavailable(e, INPUT_ADVICE);
    }
  }

  /** Opens the audio input for the rest of the run, since the host shows its level. */
  void meter() {
    metered = true;
    try {
      listen();
    } catch (MidiUnavailableException e) {
      session.fail(Threads.describe(e));
    }
  }

  boolean isMetered() {
    return metered;
  }

  /** Lets go of the audio input, unless the host shows its level. */
  void stopListening() {
    if (microphone != null && !metered) {
      microphone.stop();
      microphone = null;
    }
  }

  private static MidiUnavailableException unavailable(Exception cause, String advice) {
    MidiUnavailableException e =
        new MidiUnavailableException(ProductInfo.NAME + ": " + Threads.describe(cause) + advice);
    e.initCause(cause);
    return e;
  }
}
