package dev.amt.training.data;

import dev.amt.training.data.Arranger.Kind;
import dev.amt.training.music.Dice;
import dev.amt.training.sound.DrumKits;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.Sounds;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Writes the training set, in shards that depend only on their number. A shard that exists is kept.
 *
 * <p>Arguments: the output folder, the sound fonts' folder, the folder of sounds, the first shard,
 * the number of shards, and {@code songs} for songs in place of single instruments, or {@code
 * rhythm} for songs and {@code kits} for drummers alone, with only the columns that the rhythm
 * network reads.
 */
public final class MakeExamples {
  private static final int PIECES_PER_SHARD = 200;

  private static final int SONGS_PER_SHARD = 19;
  private static final int MIXES_PER_SONG = 4;
  private static final int OTHERS_PER_SHARD = 24;
  // A new kit costs less than a new backing.
  private static final int MIXES_FOR_RHYTHM = 6;

  private final Path fontFolder;
  private final Sounds sounds;
  private final Room room;

  private MakeExamples(Path fontFolder, Sounds sounds) {
    this.fontFolder = fontFolder;
    this.sounds = sounds;
    room = new Room(sounds.clips("rooms"));
  }

  /** Runs the command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ConcurrencyUtils.setNumberOfThreads(1);
    Path folder = Files.createDirectories(Path.of(args[0]));
    MakeExamples maker = new MakeExamples(Path.of(args[1]), new Sounds(Path.of(args[2])));
    String kind = args.length > 5 ? args[5] : "instruments";
    boolean rhythm = kind.equals("rhythm") || kind.equals("kits");
    DrumKits kits =
        rhythm || kind.equals("songs")
            ? new DrumKits(
                maker.sounds, FontQueue.FONTS.stream().map(maker.fontFolder::resolve).toList())
            : null;
    int first = Integer.parseInt(args[3]);
    for (int shard = first; shard < first + Integer.parseInt(args[4]); shard++) {
      Path file =
          folder.resolve(
              String.format(Locale.ROOT, "%06d%s.examples", shard, rhythm ? ".rhythm" : ""));
      if (!Files.exists(file)) {
        Path partial = folder.resolve(file.getFileName() + ".partial");
        try (OutputStream out = Files.newOutputStream(partial)) {
          if (kits == null) {
            maker.writePieces(new Dice(shard), out);
          } else if (kind.equals("kits")) {
            maker.writeSolos(new Dice(shard), kits, out);
          } else {
            maker.writeSongs(new Dice(shard), kits, rhythm, out);
          }
        }
        Files.move(partial, file);
        System.out.println(file);
      }
    }
  }

  private void writePieces(Dice dice, OutputStream out) throws IOException, InterruptedException {
    FontQueue fonts = new FontQueue();
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < PIECES_PER_SHARD; i++) {
      Players players = new Players(dice.fork(), fonts, sounds, false);
      pieces.add(new Arranger(dice.fork(), players, sounds).arrange(Kind.pick(dice)));
    }
    fonts.render(fontFolder);
    for (Piece piece : pieces) {
      out.write(Example.encode(piece.record(room), piece));
    }
  }

  private void writeSolos(Dice dice, DrumKits kits, OutputStream out) throws IOException {
    for (int i = 0; i < PIECES_PER_SHARD; i++) {
      Song solo = SongArranger.solo(dice.fork(), kits);
      out.write(SongExample.rhythmOf(SongExample.encode(solo.piece().record(room), solo)));
    }
  }

  private void writeSongs(Dice dice, DrumKits kits, boolean rhythm, OutputStream out)
      throws IOException, InterruptedException {
    FontQueue fonts = new FontQueue();
    List<Song> songs = new ArrayList<>();
    for (int i = 0; i < SONGS_PER_SHARD + (rhythm ? OTHERS_PER_SHARD / 4 : OTHERS_PER_SHARD); i++) {
      Players players = new Players(dice.fork(), fonts, sounds, false);
      if (i < SONGS_PER_SHARD) {
        songs.addAll(
            new SongArranger(dice.fork(), players, sounds, kits, room)
                .mixes(rhythm ? MIXES_FOR_RHYTHM : MIXES_PER_SONG));
      } else {
        songs.add(new UnmeteredArranger(dice.fork(), players, sounds).arrange());
      }
    }
    fonts.render(fontFolder);
    for (Song song : songs) {
      byte[] rows = SongExample.encode(song.piece().record(room), song);
      out.write(rhythm ? SongExample.rhythmOf(rows) : rows);
    }
  }
}
