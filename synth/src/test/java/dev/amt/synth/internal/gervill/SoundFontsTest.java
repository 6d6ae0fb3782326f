package dev.amt.synth.internal.gervill;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundFontsTest {
  @TempDir Path folder;

  @Test
  void knownGeneralMidiBanksComeBeforeOthers() throws IOException {
    for (String name :
        List.of("Accordion.SF2", "default-GM.sf2", "default-GM.sf3", "TimGM6mb.sf2")) {
      Files.createFile(folder.resolve(name));
    }

    List<Path> found = SoundFonts.candidates(List.of(folder.resolve("absent"), folder));

    assertEquals(
        List.of("default-GM.sf2", "TimGM6mb.sf2", "Accordion.SF2"),
        found.stream().map(file -> file.getFileName().toString()).toList());
    assertTrue(SoundFonts.find(List.of(folder)).isEmpty(), "empty files are passed over");
  }

  @Test
  void aBadFontIsRefusedByNameAndCause() throws IOException {
    assertRefused(folder.resolve("absent.sf2"), "no such sound font");
    assertRefused(write("song.sf2", "RIFF\4\0\0\0WAVE"), "not an SF2 or DLS");
    assertRefused(write("cut.sf2", "RIFF\0\0\1\0sfbkLIST"), "damaged");
    assertRefused(
        write("small.sf3", "RIFF\0\0\1\0sfbkLIST\0\1\0\0INFOifil\4\0\0\0\3\0\1\0"), "SF3");
  }

  private Path write(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
  }

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(IOException.class, () -> Synth.withSoundFont(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
  }
}
