package dev.amt.training.data;

import dev.amt.engine.DrumKind;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Clock;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.BandMusic;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Groove;
import dev.amt.training.music.GuitarMusic;
import dev.amt.training.music.Harmony;
import dev.amt.training.music.KeyboardMusic;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.music.SongPulse;
import dev.amt.training.sound.DrumModels;
import dev.amt.training.sound.PlayedPart;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.Signals;
import dev.amt.training.sound.Singer;
import dev.amt.training.sound.StruckStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Seeded music that our models of strings, voices and drums play: no sound font, no recording. */
public final class OwnPlayers {
  private static final Room ROOM = new Room(List.of());

  private OwnPlayers() {}

  /** Writes a small shard of each kind into a folder, for .ci/check-training. */
  public static void main(String[] args) throws IOException {
    ConcurrencyUtils.setNumberOfThreads(1);
    Piece piano = pianist(new Dice(1));
    Song song = song(new Dice(1), 120);
    write(Path.of(args[0], "instruments"), Example.encode(record(piano), piano));
    write(Path.of(args[0], "songs"), SongExample.encode(record(song.piece()), song));
  }

  private static void write(Path folder, byte[] example) throws IOException {
    Files.write(Files.createDirectories(folder).resolve("0.examples"), example);
  }

  static float[] record(Piece piece) {
    return piece.record(ROOM);
  }

  static Piece pianist(Dice dice) {
    return piece(
        dice, List.of(strings(dice, KeyboardMusic.compose(dice, new Harmony(dice), 33, 96), true)));
  }

  static Piece guitarist(Dice dice) {
    return piece(dice, List.of(strings(dice, GuitarMusic.chords(dice, new Harmony(dice)), false)));
  }

  static Piece singer(Dice dice) {
    int lowest = dice.pick(45, 50, 55, 60);
    return piece(
        dice,
        List.of(
            voice(
                dice,
                LineMusic.melody(
                    dice,
                    new Harmony(dice),
                    LineMusic.rhythm(dice, 0.4),
                    lowest,
                    lowest + 14,
                    0.08,
                    0.2))));
  }

  /** A singer, a bass, a piano and drums. A multiple of 30 BPM fills the piece with whole bars. */
  static Song song(Dice dice, int bpm) {
    SongPulse pulse = new SongPulse(60.0 / bpm, 4, -0.1, 0.5, 0);
    int secondKick = dice.pick(3, 4, 5);
    List<Played> hits = new ArrayList<>();
    for (int eighth = 0; eighth < bpm * Played.PIECE_SECONDS / 30; eighth++) {
      double at = pulse.exactly(eighth / 2.0);
      hits.add(Played.of(at, at, eighth == 0 ? 49 : 42, dice.between(70, 100)));
      if (eighth % 8 == 0 || eighth % 8 == secondKick || eighth % 4 == 2) {
        hits.add(Played.of(at, at, eighth % 4 == 2 ? 38 : 36, dice.between(95, 120)));
      }
    }
    BandMusic music = new BandMusic(dice, new Groove(pulse, hits));
    MelodyContour contour = new MelodyContour();
    Part melody = contour.follow(voice(dice, music.melody(55, 69, 0.06, 0.2)));
    Part bass = strings(dice, music.bass(28), false).at(-3);
    Part chords = strings(dice, music.chords(52, false, 0), true).at(-5);
    Part drums = Part.unpitched(() -> drums(hits, 0)).at(-3);
    return new Song(
        piece(dice, List.of(melody, bass, chords, drums)),
        List.of(melody),
        contour,
        List.of(bass),
        List.of(chords),
        hits,
        -3,
        pulse,
        true);
  }

  private static Piece piece(Dice dice, List<Part> parts) {
    return new Piece(dice.fork(), parts, Pedalling.NONE, -8);
  }

  private static Part strings(Dice dice, List<Played> notes, boolean piano) {
    float[] audio = StruckStrings.render(dice.fork(), notes, piano);
    return new Part(
        notes, piano ? InstrumentFamily.KEYS : InstrumentFamily.PLUCKED, 0, () -> audio);
  }

  private static Part voice(Dice dice, List<Played> notes) {
    PlayedPart sung = Singer.sing(dice.fork(), notes);
    return new Part(sung.notes(), InstrumentFamily.VOICE, 0, sung::audio);
  }

  /** Plays a modelled kit, which is another for each number. Its toms are of one make. */
  static float[] drums(List<Played> hits, int number) {
    float[] audio = new float[Signals.LENGTH];
    Map<Integer, float[]> kit = new HashMap<>();
    for (Played hit : hits) {
      float[] stroke =
          kit.computeIfAbsent(
              hit.key(),
              drum ->
                  DrumModels.stroke(
                      new Dice(100L * number + (DrumKind.of(drum) == DrumKind.TOM ? 0 : drum)),
                      drum));
      double gain =
          hit.amplitude() * (hit.key() < 40 ? 1 : 0.3) / Signals.rms(Arrays.copyOf(stroke, 800));
      int start = (int) (hit.onset() * Clock.RATE);
      for (int i = 0; i < stroke.length && start + i < audio.length; i++) {
        audio[start + i] += (float) (gain * stroke[i]);
      }
    }
    return audio;
  }
}
