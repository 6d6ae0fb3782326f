package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server transcribes what it is sent. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UploadTest {
  private static final int REPEATS = 14;

  @TempDir static Path folder;

  @BeforeAll
  static void encode() throws IOException, InterruptedException {
    String longer = "-af aloop=" + (REPEATS - 1) + ":97020";
    Encoder.encode(
        TestRecordings.tune(folder.resolve("source.wav")),
        Map.of("a.wav", longer, "a.mp3", longer, "no-length.webm", longer + " -seekable 0"));
  }

  private static InputStream upload(String name) throws IOException {
    return new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name)));
  }

  private static void assertCancelled(InputStream upload, DoubleConsumer progress) {
    List<FileProblem> warnings = new ArrayList<>();
    UncheckedIOException end =
        assertThrows(
            UncheckedIOException.class,
            () -> FileTranscriber.transcribe(upload, Settings.defaults(), warnings::add, progress));
    assertTrue(Thread.interrupted());
    assertFalse(end instanceof FileException, end::toString);
    assertInstanceOf(InterruptedIOException.class, end.getCause());
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp3", "no-length.webm"})
  void givesTheNotesOfTheFileWithProgressThatRisesToOne(String name) throws IOException {
    List<Double> shares = new ArrayList<>(List.of(0.0));
    assertEquals(
        FileTranscriber.transcribe(folder.resolve(name), Settings.defaults(), warning -> {}),
        FileTranscriber.transcribe(upload(name), Settings.defaults(), warning -> {}, shares::add));
    assertEquals(1, shares.get(shares.size() - 1));
    for (int i = 1; i < shares.size(); i++) {
      double step = shares.get(i) - shares.get(i - 1);
      assertTrue(step >= 0 && step < 0.25, shares::toString);
    }
  }

  @Test
  void theProgressIsThatOfTheAnalysis() {
    double[] share = {0};
    List<Double> ahead = new ArrayList<>();
    try (AudioSource audio =
        AudioSource.open(
            folder.resolve("a.wav"), Excerpt.WHOLE, warning -> {}, done -> share[0] = done)) {
      double length = REPEATS * TestRecordings.TUNE_SECONDS;
      audio.transcribe(Settings.defaults(), 1, seconds -> ahead.add(share[0] - seconds / length));
    }
    assertTrue(ahead.size() > 3 && ahead.stream().allMatch(by -> by < 0.01), ahead::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.wav", "a.mp3"})
  void anInterruptEndsTheWorkAndIsNotBlamedOnTheFile(String name) throws IOException {
    double[] reached = {0};
    assertCancelled(
        upload(name),
        share -> {
          reached[0] = share;
          if (share > 0.2) {
            Thread.currentThread().interrupt();
          }
        });
    assertTrue(reached[0] < 0.5, "went on to " + reached[0]);
    Thread.currentThread().interrupt();
    assertCancelled(upload(name), share -> {});
  }

  /** Like a socket's, this stream's read ends only when it is closed. */
  @Test
  void anInterruptEndsTheWaitForAStalledUpload() {
    Semaphore closed = new Semaphore(0);
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() throws IOException {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            new Thread(Thread.currentThread()::interrupt).start();
            closed.acquireUninterruptibly();
            throw new IOException("closed");
          }

          @Override
          public void close() {
            closed.release();
          }
        };
    assertCancelled(stalled, share -> {});
  }
}
