package dev.amt.engine.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTextTest {
  private static final InstrumentProfile PROFILE =
      InstrumentProfile.of(
          441.5,
          Map.of(
              60,
              List.of(new Partial(1, 1), new Partial(2.76, 0.4)),
              73,
              List.of(new Partial(0.5, 0.25))));

  @Test
  void theFormatIsStable() {
    String text =
        """
        amt-profile 1
        tuning 441.5
        # note NAME RATIO:AMPLITUDE ...
        note C4 1:1 2.76:0.4
        note C#5 0.5:0.25
        end
        """;
    assertEquals(text, PROFILE.toText());
    assertEquals(PROFILE, InstrumentProfile.parse(text));
  }

  @Test
  void aProfileInThePropertiesPicksItsMethodUnlessOneIsNamed(@TempDir Path folder)
      throws IOException {
    Properties properties = new Properties();
    properties.setProperty(
        "amt.profile", Files.writeString(folder.resolve("a"), PROFILE.toText()).toString());
    assertEquals("template", Settings.defaults().withProperties(properties).method());
    properties.setProperty("amt.method", "network");
    assertEquals("network", Settings.defaults().withProperties(properties).method());
  }

  @Test
  void aKeyThatWasNotLearnedTakesTheNearest() {
    assertEquals(PROFILE.partials(60), PROFILE.partials(66));
    assertEquals(PROFILE.partials(73), PROFILE.partials(67));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatWindowsEditorsSave(String charset, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.profile"),
            "\uFEFF" + PROFILE.toText().replace("\n", " \r\n"),
            Charset.forName(charset));
    assertEquals(PROFILE, InstrumentProfile.read(file));
  }

  @ParameterizedTest
  @CsvSource({
    "profile 1, profile 2, version 2",
    "amt-, '', not an instrument profile",
    "end, '', cut short",
    "2.76:0.4, 2.76:4, line 4",
    "C#5, C4, twice",
    "441.5, x, not a number"
  })
  void namesTheFileAndTheFault(String from, String to, String cause, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.profile"), PROFILE.toText().replace(from, to));
    String message =
        assertThrows(IOException.class, () -> InstrumentProfile.read(file)).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }

  @Property(tries = 300, seed = "5")
  void damageGivesAUsableProfileOrAClearError(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(PROFILE.toText());
    int at = random.nextInt(text.length());
    text.replace(
        at, at + random.nextInt(4), String.valueOf("019e-:. \n#x".charAt(random.nextInt(11))));
    InstrumentProfile profile;
    try {
      profile = InstrumentProfile.parse(text.toString());
    } catch (IllegalArgumentException e) {
      assertEquals(IllegalArgumentException.class, e.getClass());
      assertEquals(1, e.getMessage().lines().count());
      return;
    }
    assertEquals(profile, InstrumentProfile.parse(profile.toText()));
  }
}
