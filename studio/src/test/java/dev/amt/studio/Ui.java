package dev.amt.studio;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** Drives Swing from a test's thread. */
public final class Ui {
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

  private Ui() {}

  public static <T> T get(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  public static void run(Runnable action) throws Exception {
    SwingUtilities.invokeAndWait(action);
  }

  public static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!get(condition)) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "waited in vain for " + what);
      Thread.sleep(20);
    }
  }

  public static <C extends Component> C find(Component root, Class<C> type) {
    return all(root, type).findFirst().orElseThrow();
  }

  public static <C extends Component> C find(Component root, Class<C> type, String name) {
    return all(root, type).filter(part -> name.equals(part.getName())).findFirst().orElseThrow();
  }

  public static <C extends Component> Stream<C> all(Component root, Class<C> type) {
    Stream<C> own = type.isInstance(root) ? Stream.of(type.cast(root)) : Stream.empty();
    return root instanceof Container parent
        ? Stream.concat(
            own, Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type)))
        : own;
  }
}
