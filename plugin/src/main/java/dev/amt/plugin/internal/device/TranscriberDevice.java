package dev.amt.plugin.internal.device;

import dev.amt.engine.Settings;
import dev.amt.plugin.LiveControl;
import dev.amt.plugin.internal.host.ProductInfo;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.output.ListenerQueue;
import dev.amt.plugin.internal.output.ReceiverSink;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiDeviceTransmitter;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;
import org.jspecify.annotations.Nullable;

/**
 * The MIDI input. Each time that it is open, it runs one session.
 *
 * <p>{@code lock} orders opening, closing and connecting. Waiting for a receiver always comes after
 * it is released, since a receiver may call any method here.
 */
final class TranscriberDevice implements MidiDevice, LiveControl {
  // Some hosts search the description, so it repeats the name.
  static final MidiDevice.Info INFO =
      new MidiDevice.Info(
          ProductInfo.NAME,
          ProductInfo.VENDOR,
          ProductInfo.NAME + ": the notes of an audio input",
          ProductInfo.VERSION) {};
  static final TranscriberDevice INSTANCE = new TranscriberDevice();

  private static final int UNLIMITED = -1;

  private record Run(LiveSession session, Settings initial) {}

  private final Object lock = new Object();
  private final List<Output> transmitters = new CopyOnWriteArrayList<>();
  private final List<Input> receivers = new CopyOnWriteArrayList<>();
  // What MidiSystem has handed out keeps the device open, unless the host has opened it itself.
  private final Set<Object> implicitUsers = new HashSet<>();
  private boolean openedByHost;
  private volatile @Nullable Run run;

  private TranscriberDevice() {}

  @Override
  public void open() throws MidiUnavailableException {
    synchronized (lock) {
      start();
      openedByHost = true;
    }
  }

  private void start() throws MidiUnavailableException {
    if (run != null) {
      return;
    }
    LiveSession session = SessionOpener.session();
    run = new Run(session, session.settings());
    transmitters.forEach(Output::connect);
    LiveSession.setOfDevice(session);
  }

  @Override
  public void close() {
    Runnable wait;
    synchronized (lock) {
      wait = stop();
    }
    wait.run();
  }

  private Runnable stop() {
    Run ending = run;
    run = null;
    LiveSession.setOfDevice(null);
    openedByHost = false;
    implicitUsers.clear();
    receivers.clear();
    transmitters.forEach(Output::forget);
    transmitters.clear();
    return ending == null ? () -> {} : ending.session().shutDown();
  }

  private <T> T add(List<T> users, T user) throws MidiUnavailableException {
    synchronized (lock) {
      if (DefaultDeviceGuard.isImplicitUse()) {
        start();
        implicitUsers.add(user);
      }
      users.add(user);
      return user;
    }
  }

  private void remove(List<?> users, Object user) {
    Runnable wait = () -> {};
    synchronized (lock) {
      users.remove(user);
      if (implicitUsers.remove(user) && implicitUsers.isEmpty() && !openedByHost) {
        wait = stop();
      }
    }
    wait.run();
  }

  private Optional<LiveSession> session() {
    return Optional.ofNullable(run).map(Run::session);
  }

  private LiveSession openSession() {
    return session().orElseThrow(() -> new IllegalStateException("the device is not open"));
  }

  @Override
  public Transmitter getTransmitter() throws MidiUnavailableException {
    return add(transmitters, new Output());
  }

  @Override
  public Receiver getReceiver() throws MidiUnavailableException {
    return add(receivers, new Input());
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
    return List.copyOf(transmitters);
  }

  @Override
  public List<Receiver> getReceivers() {
    return List.copyOf(receivers);
  }

  @Override
  public MidiDevice.Info getDeviceInfo() {
    return INFO;
  }

  @Override
  public boolean isOpen() {
    return run != null;
  }

  @Override
  public long getMicrosecondPosition() {
    return session().map(session -> session.merger().microsecondPosition()).orElse(-1L);
  }

  @Override
  public Settings settings() {
    return openSession().settings();
  }

  @Override
  public void update(Settings settings) {
    openSession().update(old -> settings);
  }

  @Override
  public void allNotesOff() {
    session().ifPresent(session -> session.merger().allNotesOff());
  }

  @Override
  public double level() {
    return session().map(LiveSession::level).orElse(0.0);
  }

  @Override
  public double droppedSeconds() {
    return session().map(LiveSession::droppedSeconds).orElse(0.0);
  }

  @Override
  public Optional<String> failure() {
    return session().flatMap(LiveSession::failure);
  }

  /** A transmitter. The device's lock guards its queue. */
  private final class Output implements MidiDeviceTransmitter {
    private volatile @Nullable Receiver receiver;
    private @Nullable ListenerQueue queue;

    @Override
    public void setReceiver(@Nullable Receiver next) {
      ListenerQueue old;
      synchronized (lock) {
        if (Objects.equals(next, receiver) || !transmitters.contains(this)) {
          return;
        }
        old = queue;
        if (old != null) {
          openSession().merger().disconnect(old);
        }
        receiver = next;
        connect();
      }
      if (old != null) {
        old.awaitClosed();
      }
    }

    void connect() {
      Receiver target = receiver;
      queue = target == null || !isOpen() ? null : openSession().merger().connect(target);
    }

    void forget() {
      receiver = null;
      queue = null;
    }

    @Override
    public @Nullable Receiver getReceiver() {
      return receiver;
    }

    @Override
    public void close() {
      setReceiver(null);
      remove(transmitters, this);
    }

    @Override
    public MidiDevice getMidiDevice() {
      return TranscriberDevice.this;
    }
  }

  /** A receiver of program changes and controllers. */
  private final class Input implements MidiDeviceReceiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (!receivers.contains(this)) {
        throw new IllegalStateException("the receiver is closed");
      }
      Run current = run;
      // A host that routes every input to every output sends us our own program changes.
      if (current != null && !ReceiverSink.isSending(message)) {
        ControlMessages.apply(message, current.session(), current.initial());
      }
    }

    @Override
    public void close() {
      remove(receivers, this);
    }

    @Override
    public MidiDevice getMidiDevice() {
      return TranscriberDevice.this;
    }
  }
}
