package dev.amt.engine.internal.players;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Player;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the notes of an ensemble into a track for each player. */
public final class PlayerSplitter {
  // A note that fits no line but is so sure and so long is a double stop, or one player too many.
  private static final double SURE = 0.9;
  private static final double SURE_SECONDS = 0.15;

  private PlayerSplitter() {}

  /** Splits notes that have no audio, unless their tracks are those of the players already. */
  public static Performance ofNotes(Performance music, List<Player> players) {
    List<Track> pitched = music.tracks().stream().filter(Track::isPitched).toList();
    boolean done =
        pitched.size() > 1
            && pitched.stream()
                .allMatch(
                    track ->
                        players.stream()
                            .anyMatch(player -> PlayerNames.means(player.name(), track.name())));
    return done ? music : split(music, players, null, 0);
  }

  /** Returns the music with the players' tracks in place of its pitched ones. */
  static Performance split(
      Performance music, List<Player> players, @Nullable Partials partials, int transposition) {
    if (players.isEmpty()) {
      return music;
    }
    List<Note> notes = music.notes();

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
