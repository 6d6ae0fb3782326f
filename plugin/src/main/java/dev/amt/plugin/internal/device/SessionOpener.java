package dev.amt.plugin.internal.device;

import dev.amt.engine.Settings;
import dev.amt.plugin.internal.host.HostOptions;
import dev.amt.plugin.internal.host.ProductInfo;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.input.Microphones;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.output.DeliveryOptions;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.sampled.LineUnavailableException;

/** Starts the device's session as the system properties say. */
final class SessionOpener {
  private SessionOpener() {}

  static LiveSession session() throws MidiUnavailableException {
    LiveSession session;
    try {
      Settings settings = Settings.live().withProperties(System.getProperties());
      session =
          new LiveSession(
              settings,
              new DeliveryOptions(
                  HostOptions.timeStamps(),
                  HostOptions.programChanges(),
                  /* startsWithAudio= */ false));
    } catch (RuntimeException e) {
      throw unavailable(Threads.describe(e), e);
    }
    try {
      String input = HostOptions.input();
      switch (input) {
        case HostOptions.NONE -> {}
        case HostOptions.AUTO -> Microphones.listen(session, SourceKind.FALLBACK);
        default -> Microphones.listen(session, input);
      }
      return session;
    } catch (LineUnavailableException | RuntimeException e) {
      session.close();
      throw unavailable(Threads.describe(e) + " (set amt.input to another input, or to none)", e);
    }
  }

  private static MidiUnavailableException unavailable(String message, Exception cause) {
    MidiUnavailableException e = new MidiUnavailableException(ProductInfo.NAME + ": " + message);
    e.initCause(cause);
    return e;
  }
}
