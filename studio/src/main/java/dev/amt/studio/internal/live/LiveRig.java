package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import dev.amt.plugin.LiveControl;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.Receiver;

/** What the live panel steers: devices of its own, or a transcriber that its host runs. */
public interface LiveRig {
  /** The whole state that the user asks for, so that a newer wish can replace a waiting one. */
  record Wish(
      boolean listening,
      String input,
      String output,
      String footswitch,
      Patch patch,
      List<Receiver> receivers) {}

  /** How much of a wish came true, and why not all. */
  record Outcome(Wish granted, Optional<String> problem) {}

  /** It may block, and one thread at a time calls it. */
  Outcome apply(Wish wish);

  /** Returns the instruments that are heard now, to any thread. */
  List<? extends LiveControl> running();

  /** Returns why they have stopped, if they have, to any thread. */
  default Optional<String> failure() {
    return running().stream().flatMap(live -> live.failure().stream()).findFirst();
  }
}
