package dev.amt.training.klapuri;

import dev.amt.engine.internal.methods.klapuri.HarmonicWeights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Learns W and V for each frame length, and scores them beside the baseline on a sound font that
 * they were not learned from. Seeded: the same fonts and FluidSynth give the same files.
 */
public final class LearnSalience {
  private static final String USAGE = "usage: LearnSalience OUTPUT-FOLDER TEST.sf2 TRAINING.sf2...";
  // The text leaves these open; the properties are there to measure other sizes.
  private static final int M = Integer.getInteger("m", 4);
  private static final int N = Integer.getInteger("n", 4);
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final int MIXTURES = Integer.getInteger("mixtures", 2000);
  private static final int TEST_MIXTURES = 1000;

  private LearnSalience() {}

  /** Runs the command. */
  public static void main(String[] args) throws InterruptedException {
    if (args.length < 3) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      run(List.of(args));
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void run(List<String> args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of(args.get(0)));
    Random random = new Random(1);
    List<NoteBank.Sound> unheard = NoteBank.render(Path.of(args.get(1)), random);
    List<NoteBank.Sound> sounds = new ArrayList<>();
    for (String font : args.subList(2, args.size())) {
      sounds.addAll(NoteBank.render(Path.of(font), random));
    }
    for (int frame : HarmonicWeights.FRAMES) {
      HarmonicWeights weights =
          Alternation.learn(Mixture.draw(sounds, frame, MIXTURES, random), M, N, ROUNDS);
      Files.writeString(folder.resolve(HarmonicWeights.fileName(frame)), weights.toText());
      List<Mixture> test = Mixture.draw(unheard, frame, TEST_MIXTURES, random);
      System.out.println(
          "frame " + frame + " baseline: " + PeakScore.of(Alternation.initial(M, N), test));
      System.out.println("frame " + frame + " learned:  " + PeakScore.of(weights, test));
    }
  }
}
