package dev.amt.studio.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds a time in a list that is in time order. */
public final class TimeSearch {
  private TimeSearch() {}

  /** The last item that is not after a time. */
  public static <T> Optional<T> last(List<T> items, ToDoubleFunction<T> time, double seconds) {
    int at = lastNotAfter(items, time, seconds);
    return at < 0 ? Optional.empty() : Optional.of(items.get(at));
  }

  /** The index of the last item that is not after a time; -1 if there is none. */
  public static <T> int lastNotAfter(List<T> items, ToDoubleFunction<T> time, double seconds) {
    int low = -1;
    int high = items.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (time.applyAsDouble(items.get(middle)) <= seconds) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
