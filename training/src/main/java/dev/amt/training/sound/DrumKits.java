package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Every drum that we have, by its General MIDI key: recorded, from the sound fonts, or modelled.
 * Each piece gets a kit of its own from them, with every drum retuned, damped and equalised.
 */
public final class DrumKits {
  /** Keys of the percussion that is no part of a kit. */
  public static final List<Integer> PERCUSSION = List.of(54, 56, 60, 63, 64, 69, 70, 75, 76);

  private static final List<Integer> KIT =
      List.of(36, 37, 38, 39, 42, 43, 44, 46, 47, 49, 50, 51, 53);
  // The only drum machine among them counts three times.
  private static final int[] FONT_KITS = {0, 8, 16, 24, 25, 25, 25, 32, 40};
  private static final int STROKE_SECONDS = 2;
  // The recorded snares that are played with brushes.
  private static final int BRUSHED = 40;

  // For each key its drums, and for each drum its strokes from soft to hard.
  private final Map<Integer, List<List<float[]>>> recorded = new TreeMap<>();
  private final Map<Integer, List<List<float[]>>> ofFonts = new TreeMap<>();

  /** Loads the recorded drums, and has each font play its own. */
  public DrumKits(Sounds sounds, List<Path> fonts) throws IOException, InterruptedException {
    List<FontPart> parts = new ArrayList<>();
    recorded.put(BRUSHED, sounds.drums(BRUSHED).stream().map(DrumKits::prepared).toList());
    for (List<Integer> keys : List.of(KIT, PERCUSSION)) {
      for (int key : keys) {
        recorded.put(key, sounds.drums(key).stream().map(DrumKits::prepared).toList());
        List<Played> strokes =
            IntStream.range(0, 4)
                .mapToObj(
                    i -> Played.of(STROKE_SECONDS * i, STROKE_SECONDS * i + 1.9, key, 45 + 26 * i))
                .toList();
        for (int kit : PERCUSSION.contains(key) ? new int[] {0, 25} : FONT_KITS) {
          parts.add(new FontPart(new Dice(0), 0, FontPart.DRUMS - kit, strokes, false));
        }
      }
    }
    for (Path font : fonts) {
      List<float[]> rendered = FluidSynth.render(font, parts);
      for (int i = 0; i < parts.size(); i++) {
        List<float[]> strokes = new ArrayList<>();
        for (int at = 0; at < Signals.LENGTH; at += STROKE_SECONDS * Clock.RATE) {
          strokes.add(Arrays.copyOfRange(rendered.get(i), at, at + Signals.at(1.9)));
        }
        ofFonts
            .computeIfAbsent(parts.get(i).notes().get(0).key(), key -> new ArrayList<>())
            .add(prepared(strokes));
      }
    }
  }

  /** Plays hits on a new kit. {@code wholeShare} is the chance that it is one of a font's. */
  public float[] play(Dice dice, List<Played> hits, double wholeShare) {
    float[] audio = new float[Signals.LENGTH];
    double dynamics = dice.between(0.9, 1.8);
    double cymbalsDb = dice.between(-24, 0);
    double hatsDb = cymbalsDb + dice.normal(3);
    // A drum machine, above all, is known by the drums that come together in it.
    int fontKit = dice.chance(wholeShare) ? dice.whole(0, 1000) : -1;
    // On some machines the open hi-hat rings on under the closed one.
    boolean choked = dice.chance(fontKit < 0 ? 0.9 : 0.5);
    boolean brushed = fontKit < 0 && dice.chance(0.07);
    // The snare's wires rattle when another drum is struck.
    double rattle = dice.chance(0.25) ? dice.scale(0.02, 0.2) : 0;
    double rattleHz = dice.scale(2000, 6000);
    long tomSeed = dice.whole(0, 1 << 30);
    for (int key : hits.stream().map(Played::key).distinct().toList()) {
      boolean tom = key == 43 || key == 47 || key == 50;
      Dice own = tom ? new Dice(tomSeed) : dice;
      double levelDb =
          switch (key) {
            case 36 -> own.between(-4, 6);
            case 42, 46 -> hatsDb + own.normal(1.5);
            case 44 -> hatsDb - 3;
            case 49, 51, 53 -> cymbalsDb + (key == 49 ? 4 : -2) + own.normal(2);
            case 54, 70 -> hatsDb + own.between(0, 9);
            case 37 -> own.between(-9, -2);
            case 38 -> own.normal(2.5) - (brushed ? 6 : 0);
            default -> own.normal(2.5);
          };
      double speed =
          Math.pow(
              2,
              own.normal(key == 36 || key == 38 ? 0.2 : tom ? 0.09 : 0.14)
                  * (fontKit < 0 ? 1 : 0.6));
      // A cymbal or an open hi-hat that is damped is no longer one.
      double life =
          own.chance(key == 46 || (key > 48 && !tom) ? 0.9 : 0.6)
              ? 9
              : own.scale(0.06, 0.4) * (key > 48 && !tom ? 4 : 1);
      List<List<float[]>> sampled = ofFonts.getOrDefault(key, List.of());
      boolean whole = fontKit >= 0 && KIT.contains(key) && !sampled.isEmpty();
      List<float[]> strokes =
          whole
              ? sampled.get(fontKit % sampled.size())
              : strokes(own, brushed && key == 38 ? BRUSHED : key);
      if (key == 42 && !whole && own.chance(0.12)) {
        // A hi-hat that is held shut dies at once.
        strokes = strokes(own, 46);
        life = own.scale(0.015, 0.05);
      }
      // Two drums struck as one are a drum that nobody has recorded.
      List<float[]> second = !tom && !whole && own.chance(0.3) ? strokes(own, key) : List.of();
      double secondSpeed = Math.pow(2, own.normal(0.15));
      double secondGain = own.scale(0.3, 1);
      double scale = Signals.gain(levelDb);
      // A beater or a stick clicks on a head, up to the highest partials.
      double click = (key < 39 || tom) && !brushed && own.chance(0.55) ? own.scale(0.04, 0.9) : 0;
      double clickHz = own.scale(1200, 7000);
      double clickSeconds = own.scale(0.012, key == 38 ? 0.25 : 0.1);
      float[] track = new float[Signals.LENGTH];
      for (Played hit : hits) {
        if (hit.key() == key) {
          double force = hit.velocity() / 127.0;
          double end = key == 46 && choked ? closing(hits, hit) : Played.PIECE_SECONDS;
          double gain = scale * Math.pow(force, dynamics);
          double strayed = speed * (1 + dice.normal(0.003));
          add(layer(dice, strokes, force), track, hit.onset(), end, strayed, life, gain);
          if (!second.isEmpty()) {
            float[] stroke = layer(dice, second, force);
            add(stroke, track, hit.onset(), end, secondSpeed, life, gain * secondGain);
          }
          Signals.burst(
              dice,
              track,
              hit.onset(),
              0.0005,
              clickSeconds,
              clickHz,
              0.3,
              click * scale * force * force);
          if (rattle > 0 && (key == 36 || tom)) {
            Signals.burst(
                dice, track, hit.onset() + 0.004, 0.012, 0.2, rattleHz, 0.5, rattle * gain);
          } else if (brushed && key == 38) {
            double swell = dice.scale(0.08, 0.3);
            Signals.burst(
                dice, track, hit.onset() + 0.08, swell, 2 * swell, rattleHz, 0.4, 0.15 * scale);
          }
        }
      }
      double level = Signals.rms(track);
      Mixing.equalise(own, track, whole ? 4 : 6);
      if (key > 41 && !tom && KIT.contains(key) && own.chance(0.35)) {
        Mixing.thin(track, own.scale(300, 4000));
      }
      Signals.mix(audio, track, level);
    }
    if (dice.chance(0.25)) {
      Mixing.saturate(audio, dice.scale(1.5, 6));
    }
    return audio;
  }

  private static float[] layer(Dice dice, List<float[]> strokes, double force) {
    int layer = (int) (force * strokes.size() + dice.normal(0.7));
    return strokes.get(Math.max(0, Math.min(strokes.size() - 1, layer)));
  }

  private List<float[]> strokes(Dice dice, int key) {
    if (key == BRUSHED && recorded.getOrDefault(key, List.of()).isEmpty()) {
      return strokes(dice, 38);
    }
    List<List<float[]>> real = Objects.requireNonNullElse(recorded.get(key), List.of());
    List<List<float[]>> sampled = Objects.requireNonNullElse(ofFonts.get(key), real);
    if (DrumModels.KEYS.contains(key) && dice.chance(KIT.contains(key) ? 0.1 : 0.25)) {
      boolean ringing = List.of(42, 44, 46).contains(key) && dice.chance(0.5);
      return prepared(
          List.of(ringing ? DrumModels.ringingHat(dice, key == 46) : DrumModels.stroke(dice, key)));
    }
    List<List<float[]>> drums = !real.isEmpty() && dice.chance(0.72) ? real : sampled;
    // Machines' drums have one stroke each, and outnumber those that were played.
    List<float[]> one = dice.pick(drums);
    return one.size() > 1 ? one : dice.pick(drums);
  }

  /** Returns when an open hi-hat is next closed or struck. */
  private static double closing(List<Played> hits, Played open) {
    return hits.stream()
        .filter(hit -> hit.onset() > open.onset() && List.of(42, 44, 46).contains(hit.key()))
        .mapToDouble(Played::onset)
        .min()
        .orElse(Played.PIECE_SECONDS);
  }

  private static void add(
      float[] stroke,
      float[] track,
      double onset,
      double end,
      double speed,
      double life,
      double gain) {
    int start = Signals.at(onset);
    int count = Math.min((int) ((stroke.length - 2) / speed), track.length - start);
    int choked = Math.min(Signals.at(end) - start, count - 600);
    double decay = Math.exp(-1 / (life * Clock.RATE));
    double level = gain;
    for (int i = 0; i < count && level > 1e-4 * gain; i++) {
      double place = i * speed;
      int at = (int) place;
      track[start + i] +=
          (float) (level * (stroke[at] + (place - at) * (stroke[at + 1] - stroke[at])));
      level *= i > choked ? 0.994 : decay;
    }
  }

  /**
   * Cuts off what precedes each attack, orders the strokes by force, and makes them equally loud.
   */
  private static List<float[]> prepared(List<float[]> strokes) {
    List<float[]> result = new ArrayList<>();
    for (float[] stroke : strokes) {
      float peak = 0;
      for (float sample : stroke) {
        peak = Math.max(peak, Math.abs(sample));
      }
      int start = 0;
      while (Math.abs(stroke[start]) < 0.1 * peak) {
        start++;
      }
      result.add(Arrays.copyOfRange(stroke, Math.max(0, start - 24), stroke.length + 1000));
    }
    result.sort((a, b) -> Double.compare(Signals.rms(a, 0, 800), Signals.rms(b, 0, 800)));
    for (float[] stroke : result) {
      float scale = (float) (1 / Signals.rms(stroke, 0, 800));
      for (int i = 0; i < stroke.length; i++) {
        stroke[i] *= scale;
      }
    }
    return result;
  }
}
