package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.sampled.LineUnavailableException;
import org.jspecify.annotations.Nullable;

/** The devices behind the live panel, with a transcriber for each instrument. */
public final class LiveDevices implements LiveRig {
  /** A step that may find a device missing or busy. */
  private interface Step {
    void run() throws LineUnavailableException, MidiUnavailableException, IOException;
  }

  private final DeviceLists lists;
  private final IntFunction<PerformanceListener> listeners;
  private final Receiver pedals;
  // The first has the input, and shares it with the others.
  private final List<LiveTranscriber> live = new CopyOnWriteArrayList<>();
  private final Set<Receiver> connected = new HashSet<>();
  private @Nullable Patch playing;
  private String input = "";
  private int channels;
  private String output = DeviceLists.NONE;
  private @Nullable Receiver port;
  private String footswitch = DeviceLists.NONE;
  private Closeable pedalInput = () -> {};

  /**
   * Opens nothing yet.
   *
   * @param listeners gives the one for each instrument, counted from 0
   * @param pedals gets the messages of the footswitch
   */
  public LiveDevices(
      DeviceLists lists, IntFunction<PerformanceListener> listeners, Receiver pedals) {
    this.lists = lists;
    this.listeners = listeners;
    this.pedals = pedals;
  }

  @Override
  public List<LiveTranscriber> running() {
    return List.copyOf(live);
  }

  @Override
  public Optional<String> failure() {
    return live.isEmpty() ? Optional.empty() : lists.failure().or(LiveRig.super::failure);
  }

  @Override
  public Outcome apply(Wish wish) {
    List<String> problems = new ArrayList<>();
    if (!wish.listening() || !wish.input().equals(input)) {
      stop(problems);
    }
    if (!wish.listening()) {
      return new Outcome(wish, problems.stream().findFirst());
    }
    Patch before = playing;
    if (wish.patch().audioChannels() > channels) {
      // A sound card is opened in stereo, unless more channels are needed.
      stop(problems);
    }
    Patch patch = wish.patch();
    if (!attempt(() -> play(wish.input(), wish.patch()), problems)) {
      boolean back = before != null && attempt(() -> play(wish.input(), before), problems);
      if (before == null || !back) {
        stop(problems);
        return new Outcome(
            new Wish(
                false, wish.input(), wish.output(), wish.footswitch(), patch, wish.receivers()),
            problems.stream().findFirst());
      }
      patch = before;
    }
    List.copyOf(connected).stream()
        .filter(one -> !one.equals(port) && !wish.receivers().contains(one))
        .forEach(this::disconnect);
    wish.receivers().forEach(this::connect);
    attempt(() -> sendTo(wish.output()), problems);
    attempt(() -> obey(wish.footswitch()), problems);
    return new Outcome(
        new Wish(true, input, output, footswitch, patch, wish.receivers()),
        problems.stream().findFirst());
  }

  private static boolean attempt(Step step, List<String> problems) {
    try {
      step.run();
      return true;
    } catch (LineUnavailableException
        | MidiUnavailableException
        | IOException
        | IllegalArgumentException e) {
      problems.add(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void play(String name, Patch patch) throws LineUnavailableException, IOException {
    List<Settings> wanted = patch.instruments();
    while (live.size() > wanted.size()) {
      live.remove(live.size() - 1).close();
    }
    for (int at = 0; at < wanted.size(); at++) {
      if (at < live.size()) {
        live.get(at).update(wanted.get(at));
      } else {
        LiveTranscriber added =
            at == 0
                ? LiveTranscriber.open(wanted.get(at))
                : live.get(0).addInstrument(wanted.get(at));
        added.addListener(listeners.apply(at));
        connected.forEach(added::addReceiver);
        live.add(added);
      }
    }
    if (playing == null) {
      lists.listen(live.get(0), name);
      input = name;
      channels = Math.max(2, patch.audioChannels());
    }
    playing = patch;
  }

  private void connect(Receiver receiver) {
    if (connected.add(receiver)) {
      live.forEach(one -> one.addReceiver(receiver));
    }
  }

  private void disconnect(Receiver receiver) {
    connected.remove(receiver);
    live.forEach(one -> one.removeReceiver(receiver));
  }

  private void sendTo(String name) throws MidiUnavailableException, IOException {
    if (name.equals(output)) {
      return;
    }
    if (port != null) {
      disconnect(port);
      port.close();
    }
    port = null;
    output = DeviceLists.NONE;
    if (!name.equals(DeviceLists.NONE)) {
      port = lists.openOutput(name);
      output = name;
      connect(port);
    }
  }

  private void obey(String name) throws MidiUnavailableException, IOException {
    if (name.equals(footswitch)) {
      return;
    }
    footswitch = DeviceLists.NONE;
    Closeable old = pedalInput;
    pedalInput = () -> {};
    old.close();
    if (!name.equals(DeviceLists.NONE)) {
      pedalInput = lists.openFootswitch(name, pedals);
      footswitch = name;
    }
  }

  /** Returns once the outputs have their note-offs. Any thread may call it. */
  public void endNotes() {
    live.forEach(LiveTranscriber::close);
  }

  /** The transcribers go first, so that the output still gets its note-offs. */
  private void stop(List<String> problems) {
    endNotes();
    live.clear();
    playing = null;
    attempt(() -> sendTo(DeviceLists.NONE), problems);
    attempt(() -> obey(DeviceLists.NONE), problems);
    connected.clear();
  }
}
