package dev.amt.training.data;

import dev.amt.engine.internal.Clock;
import dev.amt.training.data.Arranger.Kind;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.Signals;
import dev.amt.training.sound.Sounds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Writes pieces as recordings with their notes, to listen to or for {@code amt evaluate}. With the
 * sounds that are held out of training, they tell whether a change generalises.
 *
 * <p>Arguments: the output folder, the sound fonts' folder, the folder of sounds, the number of
 * pieces of each kind, and the kinds, such as {@code guitar voice}.
 */
public final class MakeRecordings {
  private MakeRecordings() {}

  /** Runs the command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ConcurrencyUtils.setNumberOfThreads(1);
    Sounds sounds = new Sounds(Path.of(args[2]));
    Room room = new Room(sounds.clips("rooms"));
    for (String name : List.of(args).subList(4, args.length)) {
      Path folder = Files.createDirectories(Path.of(args[0], name));
      Dice dice = new Dice(-1);
      FontQueue fonts = new FontQueue();
      List<Piece> pieces = new ArrayList<>();
      for (int tries = 0; pieces.size() < Integer.parseInt(args[3]); tries++) {
        if (tries > 200 * (1 + pieces.size())) {
          throw new IOException(args[2] + ": has no recordings to play " + name + " with");
        }
        Players players = new Players(dice.fork(), fonts, sounds, true);
        Piece piece =
            new Arranger(dice.fork(), players, sounds)
                .arrange(Kind.valueOf(name.toUpperCase(Locale.ROOT)));
        if (players.playedRecordings()) {
          pieces.add(piece);
        }
      }
      fonts.render(Path.of(args[1]));
      for (int i = 0; i < pieces.size(); i++) {
        write(pieces.get(i).record(room), folder.resolve(i + ".wav"));
        Files.write(folder.resolve(i + ".tsv"), table(pieces.get(i)));
      }
    }
  }

  private static List<String> table(Piece piece) {
    return piece.parts().stream()
        .flatMap(part -> part.labels().stream())
        .filter(note -> note.onset() < Played.PIECE_SECONDS - 0.05)
        .map(
            note ->
                String.format(
                    Locale.ROOT,
                    "%.4f\t%.4f\t%.2f\t%d",
                    note.onset(),
                    Math.min(Played.PIECE_SECONDS, note.offset()),
                    note.pitch(),
                    note.velocity()))
        .toList();
  }

  static void write(float[] audio, Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * audio.length);
    double scale = 1000 / Signals.rms(audio);
    for (float sample : audio) {
      bytes.putShort((short) Math.max(-32_767, Math.min(32_767, scale * sample)));
    }
    AudioFormat format = new AudioFormat(Clock.RATE, Short.SIZE, 1, true, true);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, audio.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
  }
}
