package dev.amt.plugin.internal.device;

import dev.amt.engine.Settings;
import dev.amt.plugin.LiveControl;
import dev.amt.plugin.internal.host.ProductInfo;
import dev.amt.plugin.internal.live.LiveSession;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;
import org.jspecify.annotations.Nullable;

/**
 * The MIDI device as a host holds it. A host asks {@code MidiSystem} once for its input and once
 * for its output, and gets an object for each, so that we know which of the two it closes. All are
 * equal, and stand for the one {@link SharedDevice}.
 */
final class TranscriberDevice implements MidiDevice, LiveControl {
  // Some hosts search the description, so it repeats the name.
  static final MidiDevice.Info INFO =
      new MidiDevice.Info(
          ProductInfo.NAME,
          ProductInfo.VENDOR,
          ProductInfo.NAME + ": the notes of an audio input",
          ProductInfo.VERSION) {};

  private static final SharedDevice SHARED = new SharedDevice();
  private static final int UNLIMITED = -1;

  private final DeviceUser user = new DeviceUser(this);

  private TranscriberDevice() {}

  static MidiDevice create() {
    return new TranscriberDevice();
  }

  @Override
  public void open() throws MidiUnavailableException {
    SHARED.open(user);
  }

  @Override
  public void close() {
    SHARED.close(user);
  }

  @Override
  public Transmitter getTransmitter() throws MidiUnavailableException {
    return SHARED.addTransmitter(user);
  }

  @Override
  public Receiver getReceiver() throws MidiUnavailableException {
    return SHARED.addReceiver(user);
  }

  @Override
  public int getMaxTransmitters() {
    return DefaultDeviceGuard.wouldDisplaceTransmitter() ? 0 : UNLIMITED;
  }

  @Override
  public int getMaxReceivers() {
    return DefaultDeviceGuard.wouldDisplaceReceiver() ? 0 : UNLIMITED;
  }

  @Override
  public List<Transmitter> getTransmitters() {
    return SHARED.transmitters();
  }

  @Override
  public List<Receiver> getReceivers() {
    return SHARED.receivers();
  }

  @Override
  public MidiDevice.Info getDeviceInfo() {
    return INFO;
  }

  @Override
  public boolean isOpen() {
    return SHARED.session().isPresent() && !user.hasLeft;
  }

  @Override
  public long getMicrosecondPosition() {
    return SHARED.session().map(session -> session.merger().microsecondPosition()).orElse(-1L);
  }

  @Override
  public Settings settings() {
    return SHARED.openSession().settings();
  }

  @Override
  public void update(Settings settings) {
    SHARED.openSession().update(old -> settings);
  }

  @Override
  public void allNotesOff() {
    SHARED.session().ifPresent(session -> session.merger().allNotesOff());
  }

  @Override
  public double level() {
    SHARED.meter();
    return SHARED.session().map(LiveSession::level).orElse(0.0);
  }

  @Override
  public double droppedSeconds() {
    return SHARED.session().map(LiveSession::droppedSeconds).orElse(0.0);
  }

  @Override
  public Optional<String> failure() {
    return SHARED.session().flatMap(LiveSession::failure);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TranscriberDevice;
  }

  @Override
  public int hashCode() {
    return INFO.hashCode();
  }
}
