package dev.amt.studio.internal.editor;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.Synth;
import java.io.IOException;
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
record DecodedNotes(
    OpenRecording recording,
    Performance played,
    Settings settings,
    Optional<InstrumentFamily> instrument) {
  Transcription notes() {
    return played.transcription();
  }

  /** On the instrument that the user wants. */
  Performance asPlayed() {
    Transcription notes = notes();
    return Performance.of(
            new Transcription(
                notes.notes(),
                notes.durationSeconds(),
                notes.tuningHz(),
                instrument.or(notes::family)))
        .withPedal(played.pedal())
        .withExpression(played.expression());
  }

  /** The bass preset would send its own program in place of the user's instrument. */
  Settings midiSettings() {
    return instrument.isPresent() && settings.preset() == Preset.BASS
        ? settings.withPreset(Preset.AUTO)
        : settings;
  }

  Resynthesis render(Synth synth, DoubleConsumer progress) throws IOException {
    return Resynthesis.aligned(recording.sound(), asPlayed().transcription(), synth, progress);
  }

  Set<Integer> soundingAt(double seconds) {
    return notes().notes().stream()
        .takeWhile(note -> note.onsetSeconds() <= seconds)
        .filter(note -> seconds < note.offsetSeconds())
        .map(Note::pitch)
        .collect(Collectors.toSet());
  }

  String summary() {
    Transcription notes = notes();
    String family =
        notes.family().map(found -> "  ·  " + found.name().toLowerCase(Locale.ROOT)).orElse("");
    return String.format(
        Locale.ROOT,
        "%s  ·  A = %.0f Hz%s",
        Labels.count(notes.notes().size(), "note"),
        notes.tuningHz(),
        family);
  }
}
