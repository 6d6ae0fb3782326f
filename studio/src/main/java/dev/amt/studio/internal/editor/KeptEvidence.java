package dev.amt.studio.internal.editor;

import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Redecoding;
import dev.amt.synth.StoredSound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** What the method made of a recording, in a temporary file. Any thread may decode it. */
record KeptEvidence(Analysis analysis, FileChannel scratch) implements AutoCloseable {
  private static final double STRENGTH_SECONDS = 0.05;

  static KeptEvidence of(StoredSound sound, Settings settings, DoubleConsumer progress)
      throws IOException {
    FileChannel scratch =
        FileChannel.open(
            Files.createTempFile("amt-", ".evidence"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      Analysis analysis = Analysis.create(settings, sound.sampleRate(), 1, scratch);
      sound.samples(progress).pushTo(analysis::push);
      analysis.finish();
      return new KeptEvidence(analysis, scratch);
    } catch (RuntimeException | OutOfMemoryError e) {
      scratch.close();
      throw e;
    }
  }

  /** A decoder whose every use takes the next share of a progress. */
  Redecoding.Evidence decoder(Supplier<DoubleConsumer> progress) {
    return (settings, span) ->
        analysis.performance(settings, span.from(), span.to(), progress.get());
  }

  /** The evidence that a note's key sounds just after its onset; for a hit, how hard it is. */
  double strength(ProjectNote note, Settings settings) {
    return note.isDrum()
        ? note.note().velocity() / 127.0
        : analysis.salience(note.onset() + STRENGTH_SECONDS, note.pitch() - settings.transpose());
  }

  @Override
  public void close() {
    try {
      scratch.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
