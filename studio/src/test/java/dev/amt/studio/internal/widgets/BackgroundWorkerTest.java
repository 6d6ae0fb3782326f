package dev.amt.studio.internal.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.studio.Ui;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class BackgroundWorkerTest {
  private final List<String> events = new ArrayList<>();
  private final BackgroundWorker worker =
      new BackgroundWorker("test", problem -> events.add(problem.getMessage()));
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch go = new CountDownLatch(1);

  @Test
  void aStreamOfRequestsDeliversTheRunningOneAndTheNewest() throws Exception {
    Ui.run(() -> worker.follow(progress -> held("first"), events::add));
    started.await();
    Ui.run(
        () ->
            List.of("second", "third")
                .forEach(name -> worker.follow(progress -> name, events::add)));

    assertEquals(List.of("first", "third"), finish());
  }

  @Test
  void aResultThatComesTooLateIsClosedAndNotDelivered() throws Exception {
    AutoCloseable late = () -> events.add("closed");
    Ui.run(() -> worker.replace(progress -> held(late), result -> events.add("delivered")));
    started.await();
    Ui.run(() -> worker.replace(progress -> "next", events::add));

    assertEquals(List.of("closed", "next"), finish());
  }

  @Test
  void cancellingStopsATaskAtItsNextReportAndFailuresArrive() throws Exception {
    Ui.run(
        () ->
            worker.replace(
                progress -> {
                  progress.accept(held(0.5));
                  return events.add("went on");
                },
                result -> {}));
    started.await();
    Ui.run(
        () ->
            worker.replace(
                progress -> {
                  throw new IOException("disk full");
                },
                result -> {}));

    assertEquals(List.of("disk full"), finish());
  }

  private <T> T held(T result) throws InterruptedException {
    started.countDown();
    go.await();
    return result;
  }

  private List<String> finish() throws Exception {
    go.countDown();
    Ui.await("the worker", () -> !worker.isBusy());
    return events;
  }
}
