package dev.amt.app.studio;

import dev.amt.app.check.Recording;
import dev.amt.app.check.Resynthesis;
import dev.amt.app.plot.Text;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.synth.Synth;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * The notes of a recording, and the settings that gave them.
 *
 * @param instrument what the user wants them played on, if not what is heard
 */
record Take(
    Recording recording,
    Transcription notes,
    Settings settings,
    Optional<InstrumentFamily> instrument) {
  Transcription asPlayed() {
    return new Transcription(
        notes.notes(), notes.durationSeconds(), notes.tuningHz(), instrument.or(notes::family));
  }

  Resynthesis render(Synth synth, DoubleConsumer progress) {
    return Resynthesis.aligned(recording.tape(), asPlayed(), synth, progress);
  }

  Set<Integer> soundingAt(double seconds) {
    return notes.notes().stream()
        .takeWhile(note -> note.onsetSeconds() <= seconds)
        .filter(note -> seconds < note.offsetSeconds())
        .map(Note::pitch)
        .collect(Collectors.toSet());
  }

  String summary() {
    String family =
        notes.family().map(found -> "  ·  " + found.name().toLowerCase(Locale.ROOT)).orElse("");
    return String.format(
        Locale.ROOT,
        "%s  ·  A = %.0f Hz%s",
        Text.count(notes.notes().size(), "note"),
        notes.tuningHz(),
        family);
  }
}
