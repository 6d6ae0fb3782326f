package dev.amt.app.daw;

import dev.amt.app.daw.BlockTranscriber.TimedMessage;
import dev.amt.app.daw.ShellPipe.Block;
import dev.amt.app.daw.ShellPipe.Reply;
import dev.amt.app.daw.ShellPipe.Request;
import dev.amt.engine.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.sound.midi.ShortMessage;

/** Answers the requests of one instance of the plugin, until its host has gone. */
final class DawHelper {
  // A note that would come later than this is sent only if it still sounds.
  private static final double LATE_SECONDS = 0.3;
  // Audio that is older again by this much is not even listened to.
  private static final double STALE_SECONDS = 1.5;
  private static final long ALIVE_NANOS = 50_000_000;
  private static final int PANEL = HostParameter.PANEL.index();
  private static final int BYPASS = HostParameter.BYPASS.index();

  private final ShellPipe pipe;
  private final InstanceSettings settings;
  private final InstancePanel panel;
  private final List<TimedMessage> messages = new ArrayList<>();
  private final BlockTranscriber transcriber;
  private int session = -1;
  private boolean pressed;
  private boolean wasLate;

  DawHelper(ShellPipe pipe, InstanceSettings settings) {
    this.pipe = pipe;
    this.settings = settings;
    panel = new InstancePanel(settings);
    transcriber = new BlockTranscriber(messages::add, panel.listener());
  }

  void run() throws IOException {
    pipe.greet(ShellDeclarations.fingerprint());
    while (true) {
      answer(pipe.read());
    }
  }

  private void answer(Request request) throws IOException {
    if (request.session() != session) {
      session = request.session();
      settings.restore(request.state());
    }
    boolean late = !request.blocks().isEmpty() && hear(request.blocks());
    for (TimedMessage each : messages) {
      int bytes = each.status() << 16 | each.data1() << 8 | each.data2();
      pipe.write(Reply.MIDI, each.stream(), each.position(), 0, bytes);
    }
    messages.clear();
    Optional<String> state = settings.takeState();
    if (state.isPresent()) {
      pipe.writeState(state.get());
    }
    HostStatus status =
        late && wasLate
            ? HostStatus.BEHIND
            : panel.hasFailed() ? HostStatus.NO_PANEL : settings.status();
    wasLate = late;
    pipe.write(Reply.DONE, 0, 0, 0, status.value());
  }

  /** Returns whether the audio had piled up, as it does while the helper starts. */
  private boolean hear(List<Block> blocks) throws IOException {
    Block last = blocks.get(blocks.size() - 1);
    long due = last.position() - last.latency();
    boolean late =
        due - blocks.get(0).position() > LATE_SECONDS * last.rate()
            && blocks.stream().noneMatch(Block::rendering);
    long alive = System.nanoTime();
    for (Block block : blocks) {
      steer(block);
      panel.measure(block);
      if (late && due - block.position() > STALE_SECONDS * last.rate()) {
        panel.dropped(block.frames() / block.rate());
        transcriber.rest();
      } else if (block.values()[BYPASS] != 0 || panel.takePanic()) {
        transcriber.rest();
      } else {
        transcriber.push(block, settings.settings());
      }
      if (System.nanoTime() - alive > ALIVE_NANOS) {
        alive = System.nanoTime();
        pipe.write(Reply.ALIVE, 0, 0, 0, 0);
      }
    }
    if (late) {
      catchUp(messages, last.position());
    }
    if (last.session() == session) {
      tellHost(last);
    }
    return late;
  }

  private void steer(Block block) {
    if (block.session() == session) {
      settings.follow(block.values());
    }
    boolean down = block.values()[PANEL] != 0;
    if (down && !pressed) {
      panel.open();
    }
    pressed = down;
  }

  private void tellHost(Block last) throws IOException {
    for (Map.Entry<Integer, Integer> request : settings.takeRequests().entrySet()) {
      pipe.write(Reply.PARAMETER, 0, 0, request.getKey(), request.getValue());
    }
    Settings heard = settings.settings();
    if ((ShellDeclarations.latencySeconds(heard.latency()) > 0) != (last.latency() > 0)) {
      int choice = HostParameter.values(heard, last.values())[HostParameter.LATENCY.index()];
      pipe.write(Reply.LATENCY, last.stream(), 0, 0, choice);
    }
  }

  /** Drops the notes that were over before now, and moves what else is overdue to now. */
  static void catchUp(List<TimedMessage> messages, long now) {
    Map<Integer, TimedMessage> started = new HashMap<>();
    Set<TimedMessage> over = Collections.newSetFromMap(new IdentityHashMap<>());
    for (TimedMessage each : messages) {
      int command = each.status() & 0xF0;
      int key = (each.status() & 0x0F) << 8 | each.data1();
      if (command == ShortMessage.NOTE_ON) {
        started.put(key, each);
      } else if (command == ShortMessage.NOTE_OFF
          && each.position() < now
          && started.containsKey(key)) {
        over.add(started.remove(key));
        over.add(each);
      }
    }
    messages.removeAll(over);
    messages.replaceAll(
        each ->
            new TimedMessage(
                each.stream(),
                Math.max(now, each.position()),
                each.status(),
                each.data1(),
                each.data2()));
  }
}
