package dev.amt.app.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OutputNamesTest {
  private static List<Path> paths(String... names) {
    return Stream.of(names).map(Path::of).toList();
  }

  @Test
  void onlyInputsThatWouldShareGetLongerNames() {
    assertEquals(
        paths("x.flac.mid", "X.wav.mid", "x.flac-2.mid", "op. 2.mid", "y.mid"),
        OutputNames.assign(paths("x.flac", "X.wav", "x.flac", "op. 2.mp3", "y"), "mid"));
  }

  @Provide
  Arbitrary<List<Path>> places() {
    return Arbitraries.of(
            "x", "x.wav", "X.WAV", "x.flac", "x.wav.mp3", "x.wav-2.ogg", "./x.wav", "a/x.wav")
        .map(Path::of)
        .list()
        .ofMaxSize(12);
  }

  @Property(tries = 200, seed = "1")
  void twoInputsNeverShareAnOutput(@ForAll("places") List<Path> places) {
    assertEquals(
        places.size(),
        OutputNames.assign(places, "mid").stream()
            .map(output -> output.normalize().toString().toLowerCase(Locale.ROOT))
            .distinct()
            .count());
  }
}
