package dev.amt.app.batch;

import dev.amt.app.cli.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Does the same work on many items, several at a time. */
public final class Workers {
  private Workers() {}

  /** The results, in the order of the items. A failure is thrown as it is, and stops the rest. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
    List<R> results = new ArrayList<>();
    if (threads == 1 || items.size() <= 1) {
      items.forEach(item -> results.add(work.apply(item)));
      return results;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, items.size()));
    try {
      List<Future<R>> futures = new ArrayList<>();
      items.forEach(item -> futures.add(pool.submit(() -> work.apply(item))));
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UserError("interrupted", e);
    } finally {
      pool.shutdownNow();
    }
  }
}
