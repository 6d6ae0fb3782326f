package dev.amt.studio.internal.plot;

import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import dev.amt.synth.StoredSound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.DoubleConsumer;

/** What a method made of a recording, in a temporary file. Any thread may decode it. */
public record KeptEvidence(Analysis analysis, FileChannel scratch) implements AutoCloseable {
  /** The progress runs from 0 to 1, and may throw to stop the work. */
  public static KeptEvidence of(StoredSound sound, Settings settings, DoubleConsumer progress) {
    FileChannel scratch;
    try {
      scratch =
          FileChannel.open(
              Files.createTempFile("amt-", ".evidence"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot keep the analysis on disk: " + e.getMessage(), e);
    }
    try {
      Analysis analysis = Analysis.create(settings, sound.sampleRate(), 1, scratch);
      sound.samples(progress).pushTo(analysis::push);
      analysis.finish();
      return new KeptEvidence(analysis, scratch);
    } catch (RuntimeException | OutOfMemoryError e) {
      close(scratch);
      throw e;
    }
  }

  @Override
  public void close() {
    close(scratch);
  }

  private static void close(FileChannel scratch) {
    try {
      scratch.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
