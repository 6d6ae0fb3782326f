package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.FloatFFT_1D;

/** What lies between an instrument and a file: a room, a microphone, noise, and a recorder. */
public final class Room {
  private static final int SIZE = 1 << 18;

  private final FloatFFT_1D fft = new FloatFFT_1D(SIZE);

  private final List<float[]> measured;

  /** Makes a room that is different at each recording: made up, or one of the measured ones. */
  public Room(List<float[]> responses) {
    measured = responses;
  }

  /**
   * Records audio that has an RMS level of about 1, or is silent.
   *
   * @param wettestDb the most that the reverberation may exceed the direct sound by
   */
  public float[] record(Dice dice, float[] source, double wettestDb) {
    boolean untouched = dice.chance(0.12);
    float[] audio =
        untouched
            ? source.clone()
            : filter(dice, source, dice.chance(0.12) ? -60 : dice.between(-18, wettestDb));
    if (dice.chance(0.12)) {
      Mixing.compress(dice, audio);
    }
    if (dice.chance(0.06)) {
      float limit = (float) (Signals.rms(audio) * dice.between(1.8, 4));
      for (int i = 0; i < audio.length; i++) {
        audio[i] = Math.max(-limit, Math.min(limit, audio[i]));
      }
    }
    float[] result = new float[audio.length];
    double level =
        Signals.gain(dice.chance(0.12) ? dice.between(-72, -45) : dice.between(-45, -14));
    Signals.mix(result, audio, level);
    if (!untouched && dice.chance(0.9)) {
      Signals.mix(result, Noises.hiss(dice), level * Signals.gain(-dice.between(18, 65)));
    }
    if (dice.chance(0.12)) {
      Signals.mix(result, Noises.hum(dice), level * Signals.gain(-dice.between(15, 45)));
    }
    if (dice.chance(0.2)) {
      Signals.mix(result, Noises.knocks(dice), level * Signals.gain(-dice.between(14, 40)));
    }
    if (dice.chance(0.1)) {
      suppressNoise(dice, result);
    }
    if (dice.chance(0.1)) {
      loseBuffers(dice, result);
    }
    return result;
  }

  /** Adds reverberation to one track, in place. */
  public void reverberate(Dice dice, float[] audio, double wetDb) {
    System.arraycopy(filter(dice, audio, wetDb), 0, audio, 0, audio.length);
  }

  private float[] filter(Dice dice, float[] source, double wetDb) {
    float[] response =
        !measured.isEmpty() && dice.chance(0.25)
            ? measured(dice, dice.pick(measured), wetDb)
            : response(dice, wetDb);
    float[] audio = Arrays.copyOf(source, SIZE);
    fft.realForward(response);
    fft.realForward(audio);
    Resonances microphone = new Resonances(dice, dice.between(1, 5), dice.scale(0.5, 2.5));
    double lowHz = dice.chance(0.35) ? dice.scale(8, 30) : dice.scale(30, 200);
    double highHz = dice.chance(0.25) ? dice.scale(2500, 7000) : 20_000;
    for (int bin = 0; bin < SIZE / 2; bin++) {
      double hertz = (double) bin * Clock.RATE / SIZE;
      double low = hertz * hertz / (lowHz * lowHz);
      double high = hertz * hertz / (highHz * highHz);
      float gain =
          (float) (microphone.gain(hertz) * low / (1 + low) / (1 + high * high * high * high));
      float real = audio[2 * bin];
      float imaginary = audio[2 * bin + 1];
      audio[2 * bin] = gain * (real * response[2 * bin] - imaginary * response[2 * bin + 1]);
      audio[2 * bin + 1] = gain * (real * response[2 * bin + 1] + imaginary * response[2 * bin]);
    }
    fft.realInverse(audio, true);
    return Arrays.copyOf(audio, source.length);
  }

  /** Returns the direct sound, a few early reflections, and a tail that dulls as it dies. */
  private static float[] response(Dice dice, double wetDb) {
    float[] response = new float[SIZE];
    int length = Signals.at(dice.scale(0.15, 1.9));
    int gap = Signals.at(dice.scale(0.002, 0.025));
    double dulling = dice.between(0.3, 0.9);
    double smooth = 0;
    double energy = 0;
    for (int i = 0; i < length; i++) {
      double memory = dulling * Math.sqrt((double) i / length);
      smooth = memory * smooth + (1 - memory) * dice.between(-1, 1);
      double reflection = i < 800 && dice.chance(0.008) ? dice.normal(5) : 0;
      response[gap + i] = (float) ((smooth + reflection) * Math.exp(-6.9 * i / length));
      energy += response[gap + i] * response[gap + i];
    }
    float scale = (float) (Signals.gain(wetDb) / Math.sqrt(energy));
    for (int i = gap; i < gap + length; i++) {
      response[i] *= scale;
    }
    response[0] = 1;
    return response;
  }

  /** Returns a direct sound, and what follows the peak of a real response, in a resized room. */
  private static float[] measured(Dice dice, float[] recorded, double wetDb) {
    int peak = 0;
    for (int i = 0; i < recorded.length; i++) {
      peak = Math.abs(recorded[i]) > Math.abs(recorded[peak]) ? i : peak;
    }
    float[] tail = Arrays.copyOfRange(recorded, peak + 24, recorded.length);
    tail = Signals.resample(tail, 100 * dice.whole(140, 260), 2 * Clock.RATE);
    double scale = Signals.gain(wetDb) / Signals.rms(tail) / Math.sqrt(tail.length);
    float[] response = new float[SIZE];
    for (int i = 0; i < tail.length; i++) {
      response[24 + i] = (float) (scale * tail[i]);
    }
    response[0] = 1;
    return response;
  }

  /** A telephone or a pedal that turns down whatever is quiet. */
  private static void suppressNoise(Dice dice, float[] audio) {
    double threshold = Signals.rms(audio) * dice.scale(0.03, 0.3);
    double release = 1 - 1 / (dice.scale(0.02, 0.15) * Clock.RATE);
    double floor = dice.scale(0.001, 0.2);
    double envelope = 0;
    for (int i = 0; i < audio.length; i++) {
      double size = Math.abs(audio[i]);
      envelope = size > envelope ? envelope + 0.03 * (size - envelope) : envelope * release;
      double power = envelope * envelope;
      audio[i] *= (float) (floor + (1 - floor) * power / (power + threshold * threshold));
    }
  }

  /** A sound card whose buffers come too late: silence in their place, or the last one again. */
  private static void loseBuffers(Dice dice, float[] audio) {
    int size = Signals.at(dice.scale(0.0015, 0.026));
    double every = dice.scale(0.25, 1.2);
    boolean repeated = dice.chance(0.25);
    for (int at = Signals.at(every); at + size < audio.length; ) {
      for (int i = at; i < at + size; i++) {
        audio[i] = repeated ? audio[i - size] : 0;
      }
      at += Signals.at(every * dice.between(0.4, 1.6));
    }
  }
}
