package dev.amt.plugin.internal.device;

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
 * The transmitters, the receivers and the run that every {@link TranscriberDevice} shares. It holds
 * the audio input only while it has a transmitter.
 *
 * <p>{@code lock} orders opening, closing and connecting. Waiting for a receiver always comes after
 * it is released, since a receiver may call any method here.
 */
final class SharedDevice {
  private final Object lock = new Object();
  private final List<Output> transmitters = new CopyOnWriteArrayList<>();
  private final List<Input> receivers = new CopyOnWriteArrayList<>();
  private final Set<DeviceUser> users = new HashSet<>();
  // What MidiSystem has handed out keeps the device open, unless the host has opened it itself.
  private final Set<Object> implicitEnds = new HashSet<>();
  private volatile @Nullable DeviceRun run;

  void open(DeviceUser user) throws MidiUnavailableException {
    synchronized (lock) {
      start(!transmitters.isEmpty());
      enlist(user).opens++;
    }
  }

  /** Closes the device; or only the host's output, if this is that and more is in use. */
  void close(DeviceUser user) {
    Runnable wait = () -> {};
    synchronized (lock) {
      if (user.hasLeft) {
        return;
      }
      if (user.isOnlyOutput() && run != null && isUsedBesides(user)) {
        receivers.removeIf(receiver -> receiver.user.equals(user));
        users.remove(user);
        user.reset();
        user.hasLeft = true;
      } else if (hasJustEndedItsOutput(user)) {
        user.opens--;
        user.tookReceiver = false;
      } else {
        wait = stop(user.tookTransmitter);
      }
    }
    wait.run();
  }

  private boolean isUsedBesides(DeviceUser output) {
    return !transmitters.isEmpty()
        || users.stream().anyMatch(user -> user.opens > 0 && !user.equals(output));
  }

  /** A host that opens one object in both roles closes its receiver before it closes the output. */
  private boolean hasJustEndedItsOutput(DeviceUser user) {
    return user.opens > 1
        && user.tookReceiver
        && !transmitters.isEmpty()
        && receivers.stream().noneMatch(receiver -> receiver.user.equals(user));
  }

  Transmitter addTransmitter(DeviceUser user) throws MidiUnavailableException {
    synchronized (lock) {
      Output transmitter = new Output(user);
      boolean implicit = DefaultDeviceGuard.isImplicitUse();
      if (implicit || run != null) {
        start(true);
      }
      if (implicit) {
        implicitEnds.add(transmitter);
      }
      enlist(user).tookTransmitter = true;
      transmitters.add(transmitter);
      return transmitter;
    }
  }

  Receiver addReceiver(DeviceUser user) throws MidiUnavailableException {
    synchronized (lock) {
      Input receiver = new Input(user);
      if (DefaultDeviceGuard.isImplicitUse()) {
        start(!transmitters.isEmpty());
        implicitEnds.add(receiver);
      }
      enlist(user).tookReceiver = true;
      receivers.add(receiver);
      return receiver;
    }
  }

  /** A host that asks for the level wants the audio input, with a transmitter or without. */
  void meter() {
    DeviceRun current = run;
    if (current != null && !current.isMetered()) {
      synchronized (lock) {
        if (current.equals(run)) {
          current.meter();
        }
      }
    }
  }

  List<Transmitter> transmitters() {
    return List.copyOf(transmitters);
  }

  List<Receiver> receivers() {
    return List.copyOf(receivers);
  }

  Optional<LiveSession> session() {
    return Optional.ofNullable(run).map(DeviceRun::session);
  }

  LiveSession openSession() {
    return session().orElseThrow(() -> new IllegalStateException("the device is not open"));
  }

  private DeviceUser enlist(DeviceUser user) {
    users.add(user);
    user.hasLeft = false;
    return user;
  }

  /** Makes sure of a run, and of its audio input if that is wanted. A failure changes nothing. */
  private void start(boolean listening) throws MidiUnavailableException {
    DeviceRun current = run;
    DeviceRun next = current == null ? new DeviceRun() : current;
    try {
      if (listening) {
        next.listen();
      }
    } catch (MidiUnavailableException e) {
      if (current == null) {
        next.session().close();
      }
      throw e;
    }
    if (current == null) {
      run = next;
      transmitters.forEach(Output::connect);
      LiveSession.setOfDevice(next.session());
    }
  }

  /**
   * Ends the run, and returns the wait for the host's receivers.
   *
   * @param keepOutputs whether the host may go on sending to the outputs that it has opened
   */
  private Runnable stop(boolean keepOutputs) {
    DeviceRun ending = run;
    run = null;
    LiveSession.setOfDevice(null);
    for (DeviceUser user : List.copyOf(users)) {
      if (!(keepOutputs && user.isOnlyOutput() && user.opens > 0)) {
        user.reset();
        users.remove(user);
      }
    }
    implicitEnds.clear();
    receivers.removeIf(receiver -> !users.contains(receiver.user));
    transmitters.forEach(Output::forget);
    transmitters.clear();
    return ending == null ? () -> {} : ending.session().shutDown();
  }

  private void remove(List<?> ends, Object end) {
    Runnable wait = () -> {};
    synchronized (lock) {
      ends.remove(end);
      DeviceRun current = run;
      if (implicitEnds.remove(end)
          && implicitEnds.isEmpty()
          && users.stream().allMatch(user -> user.opens == 0)) {
        wait = stop(false);
      } else if (current != null && transmitters.isEmpty()) {
        current.stopListening();
      }
    }
    wait.run();
  }

  /** A transmitter. The device's lock guards its queue. */
  private final class Output implements MidiDeviceTransmitter {
    private final DeviceUser user;
    private volatile @Nullable Receiver receiver;
    private @Nullable ListenerQueue queue;

    Output(DeviceUser user) {
      this.user = user;
    }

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
      queue = target == null || run == null ? null : openSession().merger().connect(target);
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
      return user.device;
    }
  }

  /** A receiver of program changes and controllers. */
  private final class Input implements MidiDeviceReceiver {
    private final DeviceUser user;

    Input(DeviceUser user) {
      this.user = user;
    }

    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (!receivers.contains(this)) {
        throw new IllegalStateException("the receiver is closed");
      }
      DeviceRun current = run;
      // A host that routes every input to every output sends us our own program changes.
      if (current != null && !ReceiverSink.isSending(message)) {
        current.obey(message);
      }
    }

    @Override
    public void close() {
      remove(receivers, this);
    }

    @Override
    public MidiDevice getMidiDevice() {
      return user.device;
    }
  }
}
