package dev.amt.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the weights learned from under CC BY is credited beside them. */
class NoticeTest {
  @ParameterizedTest
  @CsvSource({"engine, docs/training.md", "score, docs/score.md"})
  void theNoticeNamesEverySourceAndShipsWithTheWeights(String module, String page)
      throws IOException {
    String notice = Files.readString(Sources.ROOT.resolve("NOTICE"));
    Path shipped = Sources.ROOT.resolve(module + "/target/classes/META-INF/NOTICE");
    assertEquals(notice, Files.readString(shipped));
    List<String> sources =
        Files.readAllLines(Sources.ROOT.resolve(page)).stream()
            .filter(row -> row.matches("\\|.*`.*CC BY.*"))
            .map(row -> row.split("`", -1)[1])
            .toList();
    assertFalse(sources.isEmpty());
    sources.forEach(source -> assertTrue(notice.contains(source), source + " is not in NOTICE"));
  }
}
