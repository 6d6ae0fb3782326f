package dev.amt.training.data;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.Transcriber;
import dev.amt.engine.evaluation.Comparison;
import dev.amt.engine.evaluation.NoteMatching;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Signals;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Holds the accuracy of the default settings, on three minutes of {@link OwnPlayers}. Each floor is
 * an F1 in percent, a few points under what is measured. The networks learn from these models too,
 * so the figures guard against a loss, and say little about real recordings.
 */
class AccuracyTest {
  private static final int PIECES = 4;

  @Test
  void aPianist() {
    assertAll(floor("piano", 85, solo(OwnPlayers::pianist)));
  }

  @Test
  void aGuitarist() {
    assertAll(floor("guitar", 95, solo(OwnPlayers::guitarist)));
  }

  @Test
  void aSinger() {
    assertAll(floor("voice", 89, solo(OwnPlayers::singer)));
  }

  @Test
  void songs() {
    List<Comparison> songs = Stream.of(90, 120, 150).map(AccuracyTest::song).toList();
    assertAll(
        floor("melody", 82, songs.stream().map(song -> song.notes(Part.MELODY))),
        floor("bass", 83, songs.stream().map(song -> song.notes(Part.BASS))),
        floor("accompaniment", 57, songs.stream().map(song -> song.notes(Part.ACCOMPANIMENT))),
        floor("drums", 90, songs.stream().map(Comparison::drums)),
        floor("beats", 96, songs.stream().map(Comparison::beats)),
        floor("downbeats", 94, songs.stream().map(Comparison::downbeats)));
  }

  private static Executable floor(String name, int percent, Stream<NoteMatching> pieces) {
    double f1 = 100 * pieces.mapToDouble(piece -> piece.accuracy().f1()).average().orElseThrow();
    return () -> assertTrue(f1 >= percent, name + ": F1 is " + f1 + ", under " + percent);
  }

  private static Stream<NoteMatching> solo(Function<Dice, Piece> player) {
    return IntStream.rangeClosed(1, PIECES)
        .mapToObj(seed -> player.apply(new Dice(seed)))
        .map(
            piece ->
                new Comparison(
                        Performance.of(notes(piece.parts().get(0).labels(), 0).toList()),
                        transcribe(OwnPlayers.record(piece)))
                    .notes());
  }

  /** Three pieces in a row at one tempo, recorded in one room. */
  private static Comparison song(int bpm) {
    List<Song> verses =
        IntStream.range(0, 3)
            .mapToObj(verse -> OwnPlayers.song(new Dice(bpm + verse), bpm))
            .toList();
    FloatBuffer audio = FloatBuffer.allocate(verses.size() * Signals.LENGTH);
    for (Song verse : verses) {
      audio.put(
          OwnPlayers.record(new Piece(new Dice(bpm), verse.piece().parts(), Pedalling.NONE, -8)));
    }
    List<Beat> beats =
        IntStream.range(0, verses.size() * Played.PIECE_SECONDS * bpm / 60)
            .mapToObj(beat -> new Beat(verses.get(0).pulse().exactly(beat), beat % 4 == 0))
            .toList();
    Performance played =
        Performance.of(
            track(Part.MELODY, verses, verse -> verse.melody().get(0).labels()),
            track(Part.BASS, verses, verse -> verse.bass().get(0).labels()),
            track(Part.ACCOMPANIMENT, verses, verse -> verse.accompaniment().get(0).labels()),
            track(Part.DRUMS, verses, Song::hits));
    return new Comparison(played.withBeats(beats), transcribe(audio.array()));
  }

  private static Track track(Part role, List<Song> verses, Function<Song, List<Played>> played) {
    return Track.of(role)
        .withNotes(
            IntStream.range(0, verses.size())
                .boxed()
                .flatMap(
                    verse -> notes(played.apply(verses.get(verse)), verse * Played.PIECE_SECONDS))
                .toList());
  }

  private static Stream<Note> notes(List<Played> played, double start) {
    return played.stream()
        .filter(note -> note.onset() < Played.PIECE_SECONDS)
        .map(
            note ->
                new Note(start + note.onset(), start + note.offset(), note.key(), note.velocity()));
  }

  private static Performance transcribe(float[] audio) {
    return Transcriber.transcribe(Settings.defaults(), Clock.RATE, 1, audio);
  }
}
