package dev.amt.training.data;

import dev.amt.training.data.Arranger.Kind;
import dev.amt.training.music.Dice;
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
 * and the number of shards.
 */
public final class MakeExamples {
  private static final int PIECES_PER_SHARD = 200;

  private MakeExamples() {}

  /** Runs the command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ConcurrencyUtils.setNumberOfThreads(1);
    Path folder = Files.createDirectories(Path.of(args[0]));
    Sounds sounds = new Sounds(Path.of(args[2]));
    int first = Integer.parseInt(args[3]);
    for (int shard = first; shard < first + Integer.parseInt(args[4]); shard++) {
      Path file = folder.resolve(String.format(Locale.ROOT, "%06d.examples", shard));
      if (!Files.exists(file)) {
        Path partial = folder.resolve(file.getFileName() + ".partial");
        write(new Dice(shard), Path.of(args[1]), sounds, partial);
        Files.move(partial, file);
        System.out.println(file);
      }
    }
  }

  private static void write(Dice dice, Path fontFolder, Sounds sounds, Path file)
      throws IOException, InterruptedException {
    FontQueue fonts = new FontQueue();
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < PIECES_PER_SHARD; i++) {
      Players players = new Players(dice.fork(), fonts, sounds, false);
      pieces.add(new Arranger(dice.fork(), players, sounds).arrange(Kind.pick(dice)));
    }
    fonts.render(fontFolder);
    Room room = new Room(sounds.clips("rooms"));
    try (OutputStream out = Files.newOutputStream(file)) {
      for (Piece piece : pieces) {
        out.write(Example.encode(piece.record(room), piece));
      }
    }
  }
}
