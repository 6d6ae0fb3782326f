package dev.amt.io;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.engine.midi.PartChannels;
import dev.amt.io.internal.notes.ChannelRoles;
import dev.amt.io.internal.notes.MidiExcerpt;
import dev.amt.io.internal.notes.MidiFileParser;
import dev.amt.io.project.Project;
import dev.amt.score.Arrangement;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * All that was played, from a transcription or a file of notes, with its bends, pedal, drums,
 * programs and channels. Immutable.
 *
 * <pre>{@code
 * PlayedMusic music = NoteFiles.open(Path.of("song.mid"), Excerpt.WHOLE, Settings.defaults());
 * Score score = Score.of(music.arrangement(), ScoreSettings.defaults());
 * }</pre>
 */
public final class PlayedMusic {
  private final Consumer<MidiSink> messages;
  private final Arrangement arrangement;
  private final List<String> extras;

  private PlayedMusic(Consumer<MidiSink> messages, Arrangement arrangement, List<String> extras) {
    this.messages = messages;
    this.arrangement = arrangement;
    this.extras = extras;
  }

  /** Takes a transcription, and the settings that pick its MIDI channel and controllers. */
  public static PlayedMusic of(Performance played, Settings settings) {
    OptionalInt program =
        switch (settings.preset()) {
          case BASS -> OptionalInt.of(Arrangement.BASS_PROGRAM);
          case GUITAR -> OptionalInt.of(InstrumentFamily.PLUCKED.program());
          case PIANO -> OptionalInt.of(InstrumentFamily.KEYS.program());
          case VOICE -> OptionalInt.of(InstrumentFamily.VOICE.program());
          default ->
              played.transcription().family().stream()
                  .mapToInt(InstrumentFamily::program)
                  .findFirst();
        };
    List<Note> drums = played.drums().stream().map(PartChannels::asNote).toList();
    Arrangement arrangement =
        Arrangement.ofParts(
            played.notes(Part.MELODY),
            played.notes(Part.BASS),
            played.hasParts() ? played.notes(Part.ACCOMPANIMENT) : played.transcription().notes(),
            drums);
    return new PlayedMusic(
        sink -> MidiEncoder.replay(played, settings, sink),
        arrangement.withPedal(played.pedal()).withProgram(program.orElse(0)),
        NoteFormat.MID.leftOut(played, settings));
  }

  /** Takes a project as it stands. */
  public static PlayedMusic of(Project project) {
    return of(project.performance(), project.midiSettings());
  }

  static PlayedMusic of(MidiFileParser file, Excerpt excerpt) {
    // Fingers show note values better than the pedal does.
    MidiDecoder decoder = new MidiDecoder(false);
    Performance played = decoder.finish(file.replay(new MidiExcerpt(excerpt, decoder)));
    Arrangement arrangement = ChannelRoles.arrange(decoder.channels()).withPedal(played.pedal());
    return new PlayedMusic(
        sink -> file.replay(new MidiExcerpt(excerpt, sink)),
        file.conductorTrack().map(arrangement::withConductorTrack).orElse(arrangement),
        file.extras());
  }

  /** Returns the notes in their parts, to be written down. */
  public Arrangement arrangement() {
    return arrangement;
  }

  /** Sends all of it as channel messages, in time order. */
  public void replay(MidiSink sink) {
    messages.accept(sink);
  }

  /** Names what its file held that {@link #replay} does not send. */
  List<String> extras() {
    return extras;
  }
}
