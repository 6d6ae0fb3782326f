package dev.amt.io;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.io.internal.notes.ChannelRoles;
import dev.amt.io.internal.notes.MidiExcerpt;
import dev.amt.io.internal.notes.MidiFileParser;
import dev.amt.io.project.Project;
import dev.amt.score.Arrangement;
import java.util.List;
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

    return new PlayedMusic(
        sink -> MidiEncoder.replay(played, settings, sink),
        Arrangement.of(played),
        NoteFormat.MID.leftOut(played, settings));
  }

  /** Takes a project as it stands, with its beats, key, time signature and chords. */
  public static PlayedMusic of(Project project) {
    PlayedMusic music = of(project.performance(), project.midiSettings());
    Arrangement known = music.arrangement.withChords(project.chords());
    known = project.key().map(known::withKey).orElse(known);
    known = project.timeSignature().map(known::withTimeSignature).orElse(known);
    return new PlayedMusic(music.messages, known, music.extras);
  }

  static PlayedMusic of(MidiFileParser file, Excerpt excerpt) {
    // Fingers show note values better than the pedal does.
    MidiDecoder decoder = new MidiDecoder(false);
    Performance played = decoder.finish(file.replay(new MidiExcerpt(excerpt, decoder)));
    Arrangement arrangement = ChannelRoles.arrange(decoder.channels()).withPedal(played.pedal());
    return new PlayedMusic(
        sink -> file.replay(new MidiExcerpt(excerpt, sink)),
        arrangement.withTimeline(file.timeline(arrangement.notes(), arrangement.drums())),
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
