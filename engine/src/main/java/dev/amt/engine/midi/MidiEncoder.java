package dev.amt.engine.midi;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.util.Arrays;
import java.util.Objects;

/**
 * Turns note events into MIDI messages. Allocates nothing while it runs. Not thread-safe.
 *
 * <pre>{@code
 * NoteListener midi = new MidiEncoder(settings, (status, data1, data2, seconds) -> ...);
 * }</pre>
 *
 * <p>Everything goes to the first channel, with a bend range of 2 semitones. With {@link
 * Settings#mpe()} the first channel manages a lower zone, and each note takes a member channel with
 * a range of 48. The range is declared by RPN, and a bent channel is centred before its next note.
 * A note-off or bend for a key that does not sound is ignored, so an encoder may join in
 * mid-stream.
 */
public final class MidiEncoder implements NoteListener {
  private static final int NOTE_OFF = 0x80;
  private static final int NOTE_ON = 0x90;
  private static final int CONTROL = 0xB0;
  private static final int PROGRAM = 0xC0;
  private static final int BEND = 0xE0;
  private static final int RPN_BEND_RANGE = 0;
  private static final int RPN_ZONE = 6;
  private static final int RELEASE_VELOCITY = 64;
  private static final int CENTRE = 8192;
  private static final int CHANNELS = 16;
  private static final int KEYS = 128;
  private static final int NONE = -1;
  // A General MIDI synthesizer that knows nothing of MPE plays drums here.
  private static final int DRUMS = 9;

  private final MidiSink sink;
  private final boolean mpe;
  private final boolean bends;
  private final int rangeSemitones;
  private final int[] channelOfKey = new int[KEYS];
  private final double[] latestOfKey = new double[KEYS];
  private final int[] newestKey = new int[CHANNELS];
  private final int[] notes = new int[CHANNELS];
  private final int[] wheel = new int[CHANNELS];
  private final double[] bentAt = new double[CHANNELS];
  private final long[] lastUse = new long[CHANNELS];
  private long uses;
  private int program = NONE;
  private boolean declared;

  /** Makes an encoder, which sends nothing until its first event. */
  public MidiEncoder(Settings settings, MidiSink sink) {
    this.sink = Objects.requireNonNull(sink);
    mpe = settings.mpe();
    bends = settings.bends();
    rangeSemitones = mpe ? 48 : 2;
    Arrays.fill(channelOfKey, NONE);
    Arrays.fill(wheel, CENTRE);
  }

  /** Sends a whole transcription in time order; nothing at all if it has no notes. */
  public static void replay(Transcription transcription, Settings settings, MidiSink sink) {
    if (transcription.notes().isEmpty()) {
      return;
    }
    MidiEncoder encoder = new MidiEncoder(settings, sink);
    if (encoder.bends || transcription.notes().stream().anyMatch(n -> !n.bends().isEmpty())) {
      encoder.declare(0);
    }
    transcription.family().ifPresent(family -> encoder.instrument(family, 0));
    encoder.finish(Replay.play(transcription.notes(), encoder));
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    noteOff(pitch, seconds);
    if (bends) {
      declare(seconds);
    }
    int channel = mpe ? freeChannel() : 0;
    latestOfKey[pitch] = centre(channel, seconds);
    channelOfKey[pitch] = channel;
    newestKey[channel] = pitch;
    notes[channel]++;
    lastUse[channel] = ++uses;
    sink.message(NOTE_ON | channel, pitch, velocity, latestOfKey[pitch]);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    int channel = channelOfKey[pitch];
    if (channel != NONE) {
      channelOfKey[pitch] = NONE;
      notes[channel]--;
      lastUse[channel] = ++uses;
      sink.message(
          NOTE_OFF | channel, pitch, RELEASE_VELOCITY, Math.max(seconds, latestOfKey[pitch]));
    }
  }

  /** Bends the note's channel, up to its range, unless a newer note has taken that channel. */
  @Override
  public void bend(int pitch, double cents, double seconds) {
    int channel = channelOfKey[pitch];
    if (channel == NONE || newestKey[channel] != pitch) {
      return;
    }
    double steps = CENTRE * cents / (100 * rangeSemitones);
    int value = CENTRE + (int) Math.round(Math.max(-CENTRE, Math.min(CENTRE - 1, steps)));
    if (value != wheel[channel]) {
      latestOfKey[pitch] = Math.max(seconds, latestOfKey[pitch]);
      declare(latestOfKey[pitch]);
      turnWheel(channel, value, latestOfKey[pitch]);
    }
  }

  @Override
  public void instrument(InstrumentFamily family, double seconds) {
    if (program != family.program()) {
      program = family.program();
      // MPE needs only the first channel; the others are for synthesizers without it.
      for (int channel = 0; channel < (mpe ? CHANNELS : 1); channel++) {
        if (channel != DRUMS) {
          sink.message(PROGRAM | channel, program, 0, seconds);
        }
      }
    }
  }

  /** Ends every note and centres every bent channel. The encoder can be used further. */
  public void finish(double seconds) {
    for (int pitch = 0; pitch < KEYS; pitch++) {
      noteOff(pitch, seconds);
    }
    for (int channel = 0; channel < CHANNELS; channel++) {
      centre(channel, seconds);
    }
  }

  /** Returns the channel with the fewest notes whose last release has had longest to fade. */
  private int freeChannel() {
    int best = 1;
    for (int channel = 2; channel < CHANNELS; channel++) {
      boolean better =
          notes[channel] == notes[best]
              ? lastUse[channel] < lastUse[best]
              : notes[channel] < notes[best];
      if (better && channel != DRUMS) {
        best = channel;
      }
    }
    return best;
  }

  /** Centres the wheel, never before its last move, and returns the time from which it is so. */
  private double centre(int channel, double seconds) {
    if (wheel[channel] == CENTRE) {
      return seconds;
    }
    turnWheel(channel, CENTRE, Math.max(seconds, bentAt[channel]));
    return bentAt[channel];
  }

  private void turnWheel(int channel, int value, double seconds) {
    wheel[channel] = value;
    bentAt[channel] = seconds;
    sink.message(BEND | channel, value & 0x7F, value >> 7, seconds);
  }

  private void declare(double seconds) {
    if (declared) {
      return;
    }
    declared = true;
    if (mpe) {
      parameter(0, RPN_ZONE, CHANNELS - 1, seconds);
      for (int channel = 1; channel < CHANNELS; channel++) {
        parameter(channel, RPN_BEND_RANGE, rangeSemitones, seconds);
      }
    } else {
      parameter(0, RPN_BEND_RANGE, rangeSemitones, seconds);
    }
  }

  /** Selects a registered parameter, sets it, and deselects it against stray data entry. */
  private void parameter(int channel, int number, int value, double seconds) {
    sink.message(CONTROL | channel, 101, 0, seconds);
    sink.message(CONTROL | channel, 100, number, seconds);
    sink.message(CONTROL | channel, 6, value, seconds);
    sink.message(CONTROL | channel, 38, 0, seconds);
    sink.message(CONTROL | channel, 101, 127, seconds);
    sink.message(CONTROL | channel, 100, 127, seconds);
  }
}
