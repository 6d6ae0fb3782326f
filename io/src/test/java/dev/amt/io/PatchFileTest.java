package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.BendMode;
import dev.amt.engine.Dynamics;
import dev.amt.engine.Latency;
import dev.amt.engine.Patch;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchFileTest {
  private static final Settings GUITAR = Settings.live().withChannel(2).withPreset(Preset.GUITAR);
  private static final Patch NYLON =
      Patch.of(
              GUITAR
                  .withLatency(Latency.BEST)
                  .withSensitivity(0.62)
                  .withRange(40, 88)
                  .withMinDurationSeconds(0.04)
                  .withTuningHz(442)
                  .withGateDb(-58)
                  .withMpe(true)
                  .withBendRange(24)
                  .withDynamics(new Dynamics(17, 42)))
          .withName("Nylon, légère");
  private static final Patch DUO =
      new Patch(
          "Voice and guitar",
          List.of(
              Settings.live()
                  .withChannel(1)
                  .withPreset(Preset.VOICE)
                  .with("scale", "A minor")
                  .withTranspose(-12)
                  .withBendMode(BendMode.OFF)
                  .withExpression(11),
              GUITAR.withVelocity(100).withMidiChannel(2).withPedal(true)));

  @TempDir Path folder;

  /** As the first release with patches wrote it. It must never change. */
  private static String version1() throws IOException {
    try (InputStream in = PatchFileTest.class.getResourceAsStream("patches-1.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }

  private PatchFile holding(String text, Charset charset) throws IOException {
    return new PatchFile(Files.writeString(folder.resolve("mine.json"), text, charset));
  }

  @Test
  void version1OpensWholeAndIsWhatIsWritten() throws IOException {
    assertEquals(List.of(NYLON, DUO), holding(version1(), StandardCharsets.UTF_8).read());
    PatchFile fresh = PatchFile.in(folder.resolve("new"));
    fresh.save(NYLON);
    fresh.save(DUO);
    assertEquals(version1(), Files.readString(fresh.path()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aFileThatWasEditedByHandIsRead(String charset) throws IOException {
    String typed = version1().replaceAll("\"(-?[0-9.]+|true)\"", "$1").replace("\n", "\r\n");
    assertEquals(List.of(NYLON, DUO), holding(typed, Charset.forName(charset)).read());
  }

  @Test
  void aPatchKeepsItsPlaceAndTheOthersStay() throws IOException {
    PatchFile file = holding(version1(), StandardCharsets.UTF_8);
    Patch changed = Patch.of(GUITAR).withName("NYLON, LÉGÈRE");
    file.save(changed);
    assertEquals(List.of(changed, DUO), file.read());
    file.remove("nylon, légère ");
    assertEquals(DUO, file.named("voice AND guitar"));
    assertEquals(
        file.path() + ": no patch is named 'Steel'; there are 'Voice and guitar'",
        assertThrows(FileException.class, () -> file.named("Steel")).getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version": 1         | "version": 2           | of version 2, and this release reads up to 1
      "version": 1,        | ''                     | it has no version
      amt-patches          | amt-project            | not a file of patches
      "gate"               | "gait"                 | item 1 of "patches": item 1 of "instruments": there is no setting 'gait'
      "17-42"              | "42-17"                | dynamics must run upward
      "17-42"              | [17, 42]               | "dynamics" must be a text or a number
      "17-42"              | null                   | "dynamics" must be a text or a number
      "midi-channel": "2", | ''                     | two instruments send on MIDI channel 1
      Voice and guitar     | nylon, légère          | two patches are named
      "pedal"              | "profile"              | cannot hold an instrument's profile
      "name"               | "colour": 1, "name"    | is no known field
      "pedal": "true"      | "pedal": "true         | it breaks off or is not valid JSON
      """)
  void aFileThatCannotBeReadWholeIsNamedAndNeverReplaced(String old, String edit, String cause)
      throws IOException {
    String text = version1().replace(old, edit);
    PatchFile file = holding(text, StandardCharsets.UTF_8);
    String message = assertThrows(FileException.class, () -> file.save(DUO)).getMessage();
    assertTrue(message.startsWith(file.path() + ": ") && message.contains(cause), message);
    assertThrows(FileException.class, () -> file.remove("any"));
    assertEquals(text, Files.readString(file.path()));
  }

  @Property(seed = "24", tries = 40)
  void anyNameAndSettingsComeBack(
      @ForAll String name, @ForAll Preset preset, @ForAll Latency latency, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Settings settings =
        Settings.live()
            .withPreset(preset)
            .withLatency(latency)
            .withSensitivity(random.nextDouble())
            .withGateDb(-120 * random.nextDouble())
            .withMinDurationSeconds(Math.pow(random.nextDouble(), 9))
            .withRange(random.nextInt(60), 60 + random.nextInt(68))
            .withDynamics(new Dynamics(1 + random.nextInt(60), 61 + random.nextInt(67)));
    Patch patch =
        Patch.of(settings)
            .withName(name.replaceAll("\\p{C}", "").replaceAll("(?s)(.{40}).*", "$1"));
    PatchFile file = new PatchFile(Files.createTempFile("patches", ".json"));
    try {
      file.save(patch);
      assertEquals(List.of(patch), file.read());
    } finally {
      Files.delete(file.path());
    }
  }
}
