package dev.amt.engine.midi;

import dev.amt.engine.BendMode;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Performance;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns note events into MIDI messages. Allocates nothing while it runs. Not thread-safe.
 *
 * <pre>{@code
 * NoteListener midi = new MidiEncoder(settings, (status, data1, data2, seconds) -> ...);
 * }</pre>
 *
 * <p>Everything goes to the {@link Settings#midiChannel()}, with a bend range of 2 semitones. With
 * {@link Settings#mpe()} the first channel manages a lower zone and carries the controllers, and
 * each note takes a member channel with a range of 48. The range is declared by RPN, and a bent
 * channel is centred before its next note. A note-off or bend for a key that does not sound is
 * ignored, so an encoder may join in mid-stream. As the listener of a transcriber, it follows that
 * one's changes of settings.
 */
public final class MidiEncoder implements PerformanceListener {
  private static final int FINGERED_BASS = 33;
  private static final int RELEASE_VELOCITY = 64;
  private static final int NONE = -1;

  private final MidiSink sink;
  private final int[] channelOfKey = new int[Midi.KEYS];
  private final double[] latestOfKey = new double[Midi.KEYS];
  private final int[] newestKey = new int[Midi.CHANNELS];
  private final double[] newestCents = new double[Midi.CHANNELS];
  private final int[] notes = new int[Midi.CHANNELS];
  private final int[] wheel = new int[Midi.CHANNELS];
  private final double[] bentAt = new double[Midi.CHANNELS];
  private final long[] lastUse = new long[Midi.CHANNELS];
  private final double[] controlledAt = new double[128];
  private Settings settings;
  private @Nullable InstrumentFamily family;
  private long uses;
  private int program = NONE;
  private boolean declared;
  private boolean pedalDown;
  private int expression = NONE;

  /** Makes an encoder, which sends nothing until its first event. */
  public MidiEncoder(Settings settings, MidiSink sink) {
    this.sink = Objects.requireNonNull(sink);
    this.settings = settings;
    Arrays.fill(channelOfKey, NONE);
    Arrays.fill(wheel, Midi.BEND_CENTRE);
  }

  /** Sends a whole transcription in time order; nothing at all if it has no notes. */
  public static void replay(Transcription transcription, Settings settings, MidiSink sink) {
    replay(Performance.of(transcription), settings, sink);
  }

  /** Sends a whole performance in time order; nothing at all if it has no notes. */
  public static void replay(Performance performance, Settings settings, MidiSink sink) {
    Transcription transcription = performance.transcription();
    if (transcription.notes().isEmpty()) {
      return;
    }
    MidiEncoder encoder = new MidiEncoder(settings, sink);
    if (settings.mpe()
        || settings.bends()
        || transcription.notes().stream().anyMatch(n -> !n.bends().isEmpty())) {
      encoder.declare(0);
    }
    encoder.family = transcription.family().orElse(null);
    encoder.sendProgram(0);
    double end = Replay.play(performance, encoder);
    encoder.centreAll(end);
    // As late as can be, so that the last note does not swell as it fades.
    encoder.restExpression(Math.max(end, transcription.durationSeconds()));
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    noteOff(pitch, seconds);
    sendProgram(seconds);
    if (settings.mpe() || settings.bends()) {
      declare(seconds);
    }
    int channel = settings.mpe() ? freeChannel() : mainChannel();
    latestOfKey[pitch] = centre(channel, seconds);
    channelOfKey[pitch] = channel;
    newestKey[channel] = pitch;
    newestCents[channel] = 0;
    notes[channel]++;
    lastUse[channel] = ++uses;
    sink.message(Midi.NOTE_ON | channel, pitch, velocity, latestOfKey[pitch]);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    int channel = channelOfKey[pitch];
    release(pitch, seconds);
    if (channel != NONE && bendsOnlyAlone()) {
      bend(newestKey[channel], newestCents[channel], Math.max(seconds, latestOfKey[pitch]));
    }
  }

  /**
   * Bends the note's channel, up to its range, unless a newer note has taken that channel. Where
   * chords share a channel, a note bends it only while it sounds alone.
   */
  @Override
  public void bend(int pitch, double cents, double seconds) {
    int channel = channelOfKey[pitch];
    if (channel == NONE) {
      return;
    }
    boolean newest = newestKey[channel] == pitch;
    newestCents[channel] = newest ? cents : newestCents[channel];
    double steps = Midi.BEND_CENTRE * cents / (100 * rangeSemitones());
    int value =
        Midi.BEND_CENTRE
            + (int) Math.round(Math.max(-Midi.BEND_CENTRE, Math.min(Midi.BEND_CENTRE - 1, steps)));
    if ((bendsOnlyAlone() ? notes[channel] == 1 : newest) && value != wheel[channel]) {
      latestOfKey[pitch] = Math.max(seconds, latestOfKey[pitch]);
      declare(latestOfKey[pitch]);
      turnWheel(channel, value, latestOfKey[pitch]);
    }
  }

  /** Sets the family's program; under the {@code bass} preset, always that of a bass. */
  @Override
  public void instrument(InstrumentFamily family, double seconds) {
    this.family = family;
    sendProgram(seconds);
  }

  @Override
  public void pedal(boolean down, double seconds) {
    if (down != pedalDown) {
      pedalDown = down;
      control(Midi.SUSTAIN, down ? 127 : 0, seconds);
    }
  }

  /** Sends the value on the {@link Settings#expression()} controller, if there is one. */
  @Override
  public void expression(int value, double seconds) {
    if (settings.expression().isPresent() && value != expression) {
      expression = value;
      control(settings.expression().getAsInt(), value, seconds);
    }
  }

  /**
   * Takes new settings, and puts to rest whatever they no longer send. A new channel or MPE mode
   * ends the notes; the pedal and the loudness move along.
   */
  @Override
  public void settingsChanged(Settings changed, double seconds) {
    boolean pedalWasDown = pedalDown;
    int loudness = expression;
    if (changed.mpe() != settings.mpe() || changed.midiChannel() != settings.midiChannel()) {
      finish(seconds);
      if (settings.mpe() && declared) {
        parameter(0, Midi.RPN_MPE_ZONE, 0, seconds);
      }
      declared = false;
      program = NONE;
    }
    if (!changed.bends()) {
      centreAll(seconds);
    }
    if (!changed.expression().equals(settings.expression())) {
      restExpression(seconds);
    }
    settings = changed;
    pedal(pedalWasDown && changed.pedal(), seconds);
    if (loudness != NONE) {
      expression(loudness, seconds);
    }
  }

  /**
   * Ends every note, lifts the pedal, and returns the bends and the expression controller to rest.
   * The encoder can be used further.
   */
  public void finish(double seconds) {
    for (int pitch = 0; pitch < Midi.KEYS; pitch++) {
      release(pitch, seconds);
    }
    pedal(false, seconds);
    centreAll(seconds);
    restExpression(seconds);
  }

  private int mainChannel() {
    return settings.midiChannel() - 1;
  }

  private int rangeSemitones() {
    return settings.mpe() ? Midi.MPE_BEND_SEMITONES : Midi.USUAL_BEND_SEMITONES;
  }

  private boolean bendsOnlyAlone() {
    return settings.bendMode() == BendMode.ON
        && !settings.mpe()
        && !settings.preset().isSingleLine();
  }

  private void release(int pitch, double seconds) {
    int channel = channelOfKey[pitch];
    if (channel != NONE) {
      channelOfKey[pitch] = NONE;
      notes[channel]--;
      lastUse[channel] = ++uses;
      sink.message(
          Midi.NOTE_OFF | channel, pitch, RELEASE_VELOCITY, Math.max(seconds, latestOfKey[pitch]));
    }
  }

  private void sendProgram(double seconds) {
    int wanted =
        settings.preset() == Preset.BASS
            ? FINGERED_BASS
            : family == null ? program : family.program();
    if (wanted != program) {
      program = wanted;
      // MPE needs only the first channel; the others are for synthesizers without it.
      for (int channel = 0; channel < Midi.CHANNELS; channel++) {
        if (settings.mpe() ? channel != Midi.DRUM_CHANNEL : channel == mainChannel()) {
          sink.message(Midi.PROGRAM | channel, program, 0, seconds);
        }
      }
    }
  }

  /** Returns the expression controller to the value that General MIDI starts it at. */
  private void restExpression(double seconds) {
    if (expression != NONE) {
      expression = NONE;
      int controller = settings.expression().getAsInt();
      int rest =
          switch (controller) {
            case 7 -> 100;
            case 11 -> 127;
            case 8, 10, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79 -> 64;
            case 91 -> 40;
            default -> 0;
          };
      control(controller, rest, seconds);
    }
  }

  private void control(int controller, int value, double seconds) {
    controlledAt[controller] = Math.max(controlledAt[controller], seconds);
    sink.message(Midi.CONTROL | mainChannel(), controller, value, controlledAt[controller]);
  }

  private void centreAll(double seconds) {
    for (int channel = 0; channel < Midi.CHANNELS; channel++) {
      centre(channel, seconds);
    }
  }

  /** Returns the channel with the fewest notes whose last release has had longest to fade. */
  private int freeChannel() {
    int best = 1;
    for (int channel = 2; channel < Midi.CHANNELS; channel++) {
      boolean better =
          notes[channel] == notes[best]
              ? lastUse[channel] < lastUse[best]
              : notes[channel] < notes[best];
      // A General MIDI synthesizer that knows nothing of MPE would play drums.
      if (better && channel != Midi.DRUM_CHANNEL) {
        best = channel;
      }
    }
    return best;
  }

  /** Centres the wheel, never before its last move, and returns the time from which it is so. */
  private double centre(int channel, double seconds) {
    if (wheel[channel] == Midi.BEND_CENTRE) {
      return seconds;
    }
    turnWheel(channel, Midi.BEND_CENTRE, Math.max(seconds, bentAt[channel]));
    return bentAt[channel];
  }

  private void turnWheel(int channel, int value, double seconds) {
    wheel[channel] = value;
    bentAt[channel] = seconds;
    sink.message(Midi.BEND | channel, value & 0x7F, value >> 7, seconds);
  }

  private void declare(double seconds) {
    if (declared) {
      return;
    }
    declared = true;
    if (settings.mpe()) {
      parameter(0, Midi.RPN_MPE_ZONE, Midi.CHANNELS - 1, seconds);
      for (int channel = 1; channel < Midi.CHANNELS; channel++) {
        parameter(channel, Midi.RPN_BEND_RANGE, rangeSemitones(), seconds);
      }
    } else {
      parameter(mainChannel(), Midi.RPN_BEND_RANGE, rangeSemitones(), seconds);
    }
  }

  /** Selects a registered parameter, sets it, and deselects it against stray data entry. */
  private void parameter(int channel, int number, int value, double seconds) {
    sink.message(Midi.CONTROL | channel, Midi.RPN_COARSE, 0, seconds);
    sink.message(Midi.CONTROL | channel, Midi.RPN_FINE, number, seconds);
    sink.message(Midi.CONTROL | channel, Midi.DATA_COARSE, value, seconds);
    // No fine byte follows. The coarse one zeroes it, and JUCE's MPE parser would take the two for
    // one number, and bend 128 times too far.
    sink.message(Midi.CONTROL | channel, Midi.RPN_COARSE, 127, seconds);
    sink.message(Midi.CONTROL | channel, Midi.RPN_FINE, 127, seconds);
  }
}
