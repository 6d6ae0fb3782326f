package dev.amt.engine.internal.players;

import dev.amt.engine.Ensemble;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Player;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the notes of an ensemble into a track for each player. */
public final class PlayerTracks {
  // A note that fits no line but is so sure and so long is a double stop, or one player too many.
  private static final double SURE = 0.9;
  private static final double SURE_SECONDS = 0.15;

  private final Ensemble ensemble;
  private final int transposition;
  private final @Nullable Partials partials;

  /** Takes the settings of a recording, and the audio around each of its frames. */
  public PlayerTracks(Settings settings, SampleHistory audio) {
    this(
        settings.players(),
        settings.transpose(),
        settings.players().isEmpty() ? null : new Partials(audio, settings.transpose()));
  }

  private PlayerTracks(Ensemble ensemble, int transposition, @Nullable Partials partials) {
    this.ensemble = ensemble;
    this.transposition = transposition;
    this.partials = partials;
  }

  /** Returns the settings with which the notes are to be decoded: as one polyphonic instrument. */
  public static Settings decoding(Settings settings) {
    return settings.players().isEmpty() || !settings.preset().isMonophonic()
        ? settings
        : settings
            .withRange(settings.lowestPitch(), settings.highestPitch())
            .withPreset(Preset.AUTO);
  }

  /** Takes the recording's next frame. */
  public void add(Frame frame) {
    if (partials != null) {
      partials.add(frame);
    }
  }

  /** See {@link Ensemble#split}. */
  public static Performance split(Performance music, Ensemble ensemble) {
    List<Track> pitched = music.tracks().stream().filter(Track::isPitched).toList();
    boolean done =
        pitched.size() > 1
            && pitched.stream()
                .allMatch(
                    track ->
                        ensemble.players().stream()
                            .anyMatch(player -> PlayerNames.means(player.name(), track.name())));
    return done ? music : new PlayerTracks(ensemble, 0, null).split(music);
  }

  /** Returns the music with the players' tracks in place of its pitched ones. */
  public Performance split(Performance music) {
    if (ensemble.isEmpty()) {
      return music;
    }
    List<Note> notes = music.notes();
    List<Player> players = ensemble.players();
    List<Partials.Sound> timbres =
        partials == null ? List.of() : notes.stream().map(partials::of).toList();

    List<List<Note>> lines = lines(notes, timbres, players, transposition);
    int heard =
        music.tracks().stream()
            .filter(Track::isPitched)
            .mapToInt(Track::program)
            .findFirst()
            .orElse(0);
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < players.size(); i++) {
      Player player = players.get(i);
      tracks.add(
          new Track(
                  player.name(),
                  Part.INSTRUMENT,
                  player.isUnnamed() ? heard : player.program(),
                  lines.get(i),
                  music.expression())
              .withPedal(player.monophonic() ? List.of() : music.pedal()));
    }
    music.tracks().stream().filter(track -> !track.isPitched()).forEach(tracks::add);
    return music.withTracks(tracks);
  }

  /** Returns each player's notes. */
  private static List<List<Note>> lines(
      List<Note> notes, List<Partials.Sound> timbres, List<Player> players, int transposition) {
    List<Line> lines = players.stream().map(Line::new).toList();
    List<LineSearch.Choice> choices =
        notes.isEmpty() ? List.of() : new Assignment(notes, timbres, players, transposition).find();
    for (int i = 0; i < notes.size(); i++) {
      Note note = notes.get(i);
      LineSearch.Choice choice = choices.get(i);
      for (int player = 0; player < lines.size(); player++) {
        if (choice.isAttackedBy(player)) {
          lines.get(player).play(note);
        } else if (choice.holder() == player) {
          lines.get(player).holdThrough(note);
        }
      }
    }
    for (int i = 0; i < notes.size(); i++) {
      Note note = notes.get(i);
      boolean sure =
          note.confidence() == 1
              || (note.confidence() >= SURE && note.durationSeconds() >= SURE_SECONDS);
      if (choices.get(i).attackers() == 0 && choices.get(i).holder() < 0 && sure) {
        Collections.min(
                lines,
                Comparator.comparingDouble(
                    line -> line.distanceTo(note, note.pitch() - transposition)))
            .add(note);
      }
    }
    return lines.stream().map(Line::notes).toList();
  }
}
