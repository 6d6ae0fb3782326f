package dev.amt.engine.internal.devices;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** Finds sound cards and MIDI ports by what a user typed. */
public final class DeviceSearch {
  private DeviceSearch() {}

  /**
   * Returns the first device with this name, in any case; or else those whose name holds it; or
   * else those whose description does. ALSA names the product only there, and macOS its IAC Driver.
   */
  public static <T> List<T> matching(
      String wanted, List<T> devices, Function<T, String> name, Function<T, String> description) {
    List<T> exact =
        devices.stream().filter(one -> wanted.equalsIgnoreCase(name.apply(one))).limit(1).toList();
    List<T> named = exact.isEmpty() ? holding(wanted, devices, name) : exact;
    return named.isEmpty() ? holding(wanted, devices, description) : named;
  }

  private static <T> List<T> holding(String part, List<T> devices, Function<T, String> text) {
    String lower = part.toLowerCase(Locale.ROOT);
    return devices.stream()
        .filter(
            one -> Objects.toString(text.apply(one), "").toLowerCase(Locale.ROOT).contains(lower))
        .toList();
  }
}
