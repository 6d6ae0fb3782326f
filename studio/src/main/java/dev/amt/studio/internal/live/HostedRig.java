package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveControl;
import java.util.List;
import java.util.Optional;

/** One transcriber that a host runs and feeds, and whose settings it may change too. */
public final class HostedRig implements LiveRig {
  private final LiveControl host;
  // Only Swing's thread uses this.
  private Settings seen;

  public HostedRig(LiveControl host) {
    this.host = host;
    seen = host.settings();
  }

  /** Returns the host's settings, if they have changed since this was last asked. */
  public Optional<Settings> changed() {
    Settings before = seen;
    seen = host.settings();
    return Optional.of(seen).filter(now -> !now.equals(before));
  }

  @Override
  public Outcome apply(Wish wish) {
    Settings wanted = wish.patch().instruments().get(0);
    try {
      if (!wanted.equals(host.settings())) {
        host.update(wanted);
      }
      return new Outcome(wish, Optional.empty());
    } catch (IllegalArgumentException e) {
      Patch kept = wish.patch().with(0, host.settings());
      return new Outcome(
          new Wish(
              wish.listening(),
              wish.input(),
              wish.output(),
              wish.footswitch(),
              kept,
              wish.receivers()),
          Optional.ofNullable(e.getMessage()));
    }
  }

  @Override
  public List<LiveControl> running() {
    return List.of(host);
  }
}
