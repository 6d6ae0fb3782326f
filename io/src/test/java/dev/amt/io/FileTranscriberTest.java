package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTranscriberTest {
  @Test
  void oneAnalysisGivesTheNotesOfSeveralSettingsInTheRecordingsTime(@TempDir Path folder) {
    Path file = TestRecordings.tune(folder.resolve("tune.wav"));
    Settings plain = Settings.defaults();
    Settings moved = plain.withTranspose(3);
    Performance chosen =
        FileTranscriber.transcribe(
            excerpt(file),
            plain,
            1,
            decoder -> {
              assertEquals(
                  FileTranscriber.transcribe(excerpt(file), plain, 1), decoder.apply(plain));
              return decoder.apply(moved);
            });
    assertFalse(chosen.isEmpty());
    assertEquals(FileTranscriber.transcribe(excerpt(file), moved, 1), chosen);
  }

  private static AudioSource excerpt(Path file) {
    return AudioSource.open(
        file, new Excerpt(0.6, 2, OptionalInt.empty()), warning -> {}, done -> {});
  }
}
