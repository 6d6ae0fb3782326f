package dev.amt.plugin.internal.device;

import dev.amt.engine.Settings;
import dev.amt.plugin.LiveControl;
import dev.amt.plugin.internal.live.Session;
import dev.amt.plugin.internal.output.Outlet;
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
  static final TranscriberDevice INSTANCE = new TranscriberDevice();

  private static final int UNLIMITED = -1;

  private record Run(Session session, Settings initial) {}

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
    Session session = Opening.session();
    run = new Run(session, session.settings());
    transmitters.forEach(Output::connect);
    Session.setOfDevice(session);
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
    Session.setOfDevice(null);
    openedByHost = false;
    implicitUsers.clear();
    receivers.clear();
    transmitters.forEach(Output::forget);
    transmitters.clear();
    return ending == null ? () -> {} : ending.session().shutDown();
  }

  private <T> T add(List<T> users, T user) throws MidiUnavailableException {
    synchronized (lock) {
      if (Defaults.isImplicitUse()) {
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

  private Optional<Session> session() {
    return Optional.ofNullable(run).map(Run::session);
  }

  private Session openSession() {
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
    return Defaults.wouldDisplaceTransmitter() ? 0 : UNLIMITED;
  }

  @Override
  public int getMaxReceivers() {
    return Defaults.wouldDisplaceReceiver() ? 0 : UNLIMITED;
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
    return TranscriberDeviceProvider.INFO;
  }

  @Override
  public boolean isOpen() {
    return run != null;
  }

  @Override
  public long getMicrosecondPosition() {
    Run current = run;
    return current == null || !current.session().hub().hasTimeStamps()
        ? -1
        : Math.round(current.session().hub().now() * 1e6);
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
    session().ifPresent(session -> session.hub().allNotesOff());
  }

  @Override
  public double level() {
    return session().map(Session::level).orElse(0.0);
  }

  @Override
  public double droppedSeconds() {
    return session().map(Session::droppedSeconds).orElse(0.0);
  }

  @Override
  public Optional<String> failure() {
    return session().flatMap(Session::failure);
  }

  /** A transmitter. The device's lock guards its outlet. */
  private final class Output implements MidiDeviceTransmitter {
    private volatile @Nullable Receiver receiver;
    private @Nullable Outlet outlet;

    @Override
    public void setReceiver(@Nullable Receiver next) {
      Outlet old;
      synchronized (lock) {
        if (Objects.equals(next, receiver) || !transmitters.contains(this)) {
          return;
        }
        old = outlet;
        if (old != null) {
          openSession().hub().disconnect(old);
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
      outlet = target == null || !isOpen() ? null : openSession().hub().connect(target);
    }

    void forget() {
      receiver = null;
      outlet = null;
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
      if (current != null
          && current.session().hub().outlets().stream()
              .noneMatch(outlet -> outlet.isSending(message))) {
        Controllers.apply(message, current.session(), current.initial());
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
