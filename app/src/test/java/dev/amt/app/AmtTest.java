package dev.amt.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmtTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "transcribe",
        "live",
        "devices",
        "score",
        "check",
        "plot",
        "studio",
        "methods",
        "learn",
        "evaluate"
      })
  void everyCommandIsListedAndHasHelp(String command) {
    assertTrue(Run.amt("--help").assertSucceeded().contains("  " + command + " "));
    assertTrue(Run.amt(command, "--help").assertSucceeded().startsWith("Usage: amt " + command));
  }

  @ParameterizedTest
  @ValueSource(strings = {"transcribe", "live", "score", "check", "plot", "studio", "evaluate"})
  void everySettingIsAnOption(String command) {
    String help = Run.amt(command, "--help").assertSucceeded();
    Settings.NAMES.forEach(name -> assertTrue(help.contains("  --" + name), name));
  }

  @Test
  void withoutACommandItShowsTheUsage() {
    Run run = Run.amt();
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("Usage: amt"));
  }

  @ParameterizedTest
  @CsvSource({
    "transcibe a.wav, did you mean transcribe?",
    "transcribe, INPUT",
    "transcribe a.wav --sensitivty 1, did you mean --sensitivity?",
    "transcribe a.wav --sensitivity 7, from 0 to 1",
    "transcribe a.wav --preset banjo, piano",
    "transcribe a.wav --method magic, network",
    "transcribe a.wav --range low, E2-E6",
    "transcribe a.wav --scale H, dorian",
    "transcribe a.wav --transpose up, -48",
    "transcribe a.wav --bends maybe, auto",
    "transcribe a.wav --expression 64, 119",
    "transcribe a.wav --midi-channel 17, 16",
    "live --mpe --midi-channel 2, channel",
    "transcribe a.wav --threads 0, --threads",
    "transcribe a.wav --threads many, --threads",
    "transcribe a.wav --format xml, --format",
    "transcribe a.wav -o a.pdf, .pdf",
    "transcribe a.wav --start soon, --start",
    "transcribe a.wav --start 1:00 --end 59, later than --start",
    "transcribe a.wav --channel 0, channel must be from 1",
    "transcribe a.wav b.wav -o c.mid, give -o a folder",
    "transcribe a.wav b.wav --method hps --option magic=1, magic",
    "transcribe -, add -o"
  })
  void aMistakeGetsOneLine(String line, String words) {
    Run.amt((Object[]) line.split(" ", -1)).assertFailed(words);
  }
}
