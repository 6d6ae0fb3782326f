package dev.amt.app.daw;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.NoteCollector;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one instance, which its host and its panel both change. Thread-safe.
 *
 * <p>The later change wins: a parameter counts when the host moves it, and the host is asked to
 * follow the panel. An LV2 host may not, so the state holds the host's values beside the settings,
 * and a session comes back as it sounded.
 *
 * <p>The state is one line in the form of a URL's query: {@code version=1}, the settings that
 * differ from {@link Settings#live()}, and {@code host.SYMBOL} for each parameter.
 */
final class InstanceSettings {
  private static final String HOST = "host.";

  // The host's values that the other settings refuse for now, such as MPE under the preset band.
  private final Set<HostParameter> refused = new LinkedHashSet<>();
  private Settings settings = Settings.live();
  private int[] host = HostParameter.initialValues();
  private Map<Integer, Integer> asked = Map.of();
  private boolean unreadable;
  private boolean overruled;
  private boolean unsaved;
  private boolean untold;

  synchronized Settings settings() {
    return settings;
  }

  /** Takes the host's values, in the order of {@link HostParameter#ALL}. */
  synchronized void follow(int[] values) {
    if (Arrays.equals(values, host)) {
      return;
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] != host[i] && !HostParameter.ALL.get(i).setting().isEmpty()) {
        refused.add(HostParameter.ALL.get(i));
      }
    }
    host = values.clone();
    // One change can make room for another.
    while (refused.removeIf(this::takes)) {
      unreadable = false;
    }
    changed();
  }

  private boolean takes(HostParameter parameter) {
    int[] values = HostParameter.values(settings, host);
    int index = parameter.index();
    // The host's echo of a change in the panel must not round it.
    if (values[index] == host[index] && !parameter.setting().equals("range")) {
      return true;
    }
    values[index] = host[index];
    try {
      settings = parameter.apply(settings, values);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Takes a change in the panel.
   *
   * @throws IllegalArgumentException if the engine refuses it for a host's audio
   */
  void update(Settings next) {
    check(next);
    synchronized (this) {
      settings = next;
      refused.clear();
      unreadable = false;
      untold = true;
      changed();
    }
  }

  private static void check(Settings settings) {
    Transcriber.create(settings, 48_000, ShellPipe.CHANNELS, new NoteCollector());
  }

  private void changed() {
    unsaved = true;
    overruled = !Arrays.equals(HostParameter.values(settings, host), host);
  }

  /** Returns the values that the host should be asked for, by index, once for each change. */
  synchronized Map<Integer, Integer> takeRequests() {
    if (!untold) {
      return Map.of();
    }
    untold = false;
    int[] wanted = HostParameter.values(settings, host);
    Map<Integer, Integer> requests = new TreeMap<>();
    for (int i = 0; i < host.length; i++) {
      // A change that is taken back at once must follow the request that is under way.
      boolean moved = wanted[i] != host[i] || asked.getOrDefault(i, wanted[i]) != wanted[i];
      if (moved && !refused.contains(HostParameter.ALL.get(i))) {
        requests.put(i, wanted[i]);
      }
    }
    asked = requests;
    return requests;
  }

  synchronized HostStatus status() {
    if (unreadable) {
      return HostStatus.UNREADABLE;
    }
    return !refused.isEmpty()
        ? HostStatus.REFUSED
        : overruled ? HostStatus.OVERRULED : HostStatus.LISTENING;
  }

  /** Returns the state for the host's session, once for each change. */
  synchronized Optional<String> takeState() {
    if (!unsaved || unreadable) {
      return Optional.empty();
    }
    unsaved = false;
    Map<String, String> state = new LinkedHashMap<>(Map.of("version", "1"));
    state.putAll(settings.textsOver(Settings.live()));
    int[] heard = HostParameter.values(settings, host);
    for (HostParameter each : HostParameter.ALL) {
      // A value that is refused will look new again, and so be tried again.
      if (!each.setting().isEmpty()) {
        int[] values = refused.contains(each) ? heard : host;
        state.put(HOST + each.symbol(), Integer.toString(values[each.index()]));
      }
    }
    return Optional.of(
        state.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
            .collect(Collectors.joining("&")));
  }

  /**
   * Takes what it can of a state; an empty one is that of a new instance. One that it cannot read
   * whole stays in the session until something is changed.
   */
  synchronized void restore(String text) {
    Map<String, String> state = new HashMap<>();
    for (String entry : text.isEmpty() ? new String[0] : text.split("&", -1)) {
      String[] halves = entry.split("=", 2);
      state.put(halves[0], halves[halves.length - 1]);
    }
    settings = Settings.live();
    host = HostParameter.initialValues();
    refused.clear();
    unreadable = !text.isEmpty() && !"1".equals(state.remove("version"));
    for (String name : Settings.NAMES) {
      read(state.remove(name), value -> settings = settings.with(name, value));
    }
    for (HostParameter each : HostParameter.ALL) {
      read(
          state.remove(HOST + each.symbol()),
          value -> host[each.index()] = Integer.parseInt(value));
    }
    try {
      check(settings);
    } catch (IllegalArgumentException e) {
      settings = Settings.live();
      host = HostParameter.initialValues();
      unreadable = true;
    }
    unreadable |= !state.isEmpty();
    untold = true;
    changed();
  }

  private void read(@Nullable String encoded, Consumer<String> reader) {
    try {
      if (encoded != null) {
        reader.accept(URLDecoder.decode(encoded, UTF_8));
      }
    } catch (IllegalArgumentException e) {
      unreadable = true;
    }
  }
}
