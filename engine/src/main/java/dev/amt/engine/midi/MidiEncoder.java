package dev.amt.engine.midi;

import dev.amt.engine.BandListener;
import dev.amt.engine.BendMode;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.util.Arrays;
import java.util.List;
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
 *
 * <p>The parts of a band go to their {@link PartChannels}, with the loudness on the melody's and
 * the pedal on the accompaniment's. {@link #noteOn(Part, int, int, double)} takes the drums too,
 * for a caller that can give a hit a length.
 */
public final class MidiEncoder implements BandListener {
  private static final int RELEASE_VELOCITY = 64;
  private static final int NONE = -1;

  // A slot is a key of the one instrument, or of a part.
  private static final int SLOTS = (1 + Part.values().length) * Midi.KEYS;

  private final MidiSink sink;
  private final int[] channelOfSlot = new int[SLOTS];
  private final double[] latestOfSlot = new double[SLOTS];
  private final int[] newestSlot = new int[Midi.CHANNELS];
  private final double[] newestCents = new double[Midi.CHANNELS];
  private final int[] notes = new int[Midi.CHANNELS];
  private final int[] wheel = new int[Midi.CHANNELS];
  private final double[] bentAt = new double[Midi.CHANNELS];
  private final long[] lastUse = new long[Midi.CHANNELS];
  // The bend range in semitones, without MPE.
  private final int[] ranges = new int[Midi.CHANNELS];
  private final int[] programs = new int[Midi.CHANNELS];
  private final boolean[] declared = new boolean[Midi.CHANNELS];
  private final double[] controlledAt = new double[128];
  private Settings settings;
  private @Nullable InstrumentFamily family;
  private long uses;
  // Whether the latest pitched note went to the channel of a part.
  private boolean band;
  private int pedalChannel = NONE;
  private int expression = NONE;

  /** Makes an encoder, which sends nothing until its first event. */
  public MidiEncoder(Settings settings, MidiSink sink) {
    this.sink = Objects.requireNonNull(sink);
    this.settings = settings;
    Arrays.fill(channelOfSlot, NONE);
    Arrays.fill(programs, NONE);
    Arrays.fill(ranges, Midi.USUAL_BEND_SEMITONES);
    Arrays.fill(wheel, Midi.BEND_CENTRE);
  }

  /** Sends a whole transcription in time order; nothing at all if it has no notes. */
  public static void replay(Transcription transcription, Settings settings, MidiSink sink) {
    replay(Performance.of(transcription), settings, sink);
  }

  /** Sends a whole performance in time order; nothing at all if it has no notes and no drums. */
  public static void replay(Performance performance, Settings settings, MidiSink sink) {
    Transcription transcription = performance.transcription();
    boolean free = PartChannels.areFree(settings);
    boolean drums = free && !performance.drums().isEmpty();
    if (transcription.notes().isEmpty() && !drums) {
      return;
    }
    MidiEncoder encoder = new MidiEncoder(settings, sink);
    encoder.family = transcription.family().orElse(null);
    encoder.band = free && performance.hasParts();
    if (encoder.band) {
      for (Part part : Part.PITCHED) {
        if (!performance.notes(part).isEmpty()) {
          if (areBent(performance.notes(part))) {
            encoder.ranges[channel(part)] = rangeFor(performance.notes(part));
            encoder.declare(channel(part), 0);
          }
          encoder.sendProgram(part, 0);
        }
      }
    } else if (!transcription.notes().isEmpty()) {
      if (settings.mpe() || settings.bends() || areBent(transcription.notes())) {
        encoder.declare(encoder.mainChannel(), 0);
      }
      encoder.sendProgram(0);
    }
    if (drums) {
      encoder.sendProgram(Part.DRUMS, 0);
    }
    double end = Replay.play(performance, encoder);
    encoder.centreAll(end);
    // As late as can be, so that the last note does not swell as it fades.
    encoder.restExpression(Math.max(end, transcription.durationSeconds()));
  }

  /** Returns the usual range, or a wider one if a bend needs it. */
  private static int rangeFor(List<Note> notes) {
    double widest =
        notes.stream()
            .flatMap(note -> note.bends().stream())
            .mapToDouble(bend -> Math.abs(bend.cents()) / 100)
            .reduce(Midi.USUAL_BEND_SEMITONES, Math::max);
    return (int) Math.min(Midi.MPE_BEND_SEMITONES, Math.ceil(widest));
  }

  private static boolean areBent(List<Note> notes) {
    return notes.stream().anyMatch(note -> !note.bends().isEmpty());
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    playOnInstrument(pitch, velocity, seconds);
  }

  @Override
  public void noteOn(Part part, int pitch, int velocity, double seconds) {
    int slot = slot(part, pitch);
    if (PartChannels.areFree(settings)) {
      band |= part != Part.DRUMS;
      end(slot, seconds);
      sendProgram(part, seconds);
      if (part == Part.MELODY && settings.bends()) {
        declare(channel(part), seconds);
      }
      strike(slot, channel(part), velocity, seconds);
    } else if (part != Part.DRUMS) {
      playOnInstrument(slot, velocity, seconds);
    }
  }

  /** Sends a note-on and, since no later call need come, its note-off at once. */
  @Override
  public void drum(int pitch, int velocity, double seconds) {
    noteOn(Part.DRUMS, pitch, velocity, seconds);
    noteOff(Part.DRUMS, pitch, seconds);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    end(pitch, seconds);
  }

  @Override
  public void noteOff(Part part, int pitch, double seconds) {
    end(slot(part, pitch), seconds);
  }

  /**
   * Bends the note's channel, up to its range, unless a newer note has taken that channel. Where
   * chords share a channel, a note bends it only while it sounds alone.
   */
  @Override
  public void bend(int pitch, double cents, double seconds) {
    bendSlot(pitch, cents, seconds);
  }

  @Override
  public void bend(Part part, int pitch, double cents, double seconds) {
    bendSlot(slot(part, pitch), cents, seconds);
  }

  /** Sets the family's program; under the {@code bass} preset, always that of a bass. */
  @Override
  public void instrument(InstrumentFamily family, double seconds) {
    this.family = family;
    if (!band && !settings.preset().hasParts()) {
      sendProgram(seconds);
    }
  }

  @Override
  public void pedal(boolean down, double seconds) {
    if (down && pedalChannel == NONE) {
      pedalChannel =
          band || settings.preset().hasParts() ? channel(Part.ACCOMPANIMENT) : mainChannel();
      control(pedalChannel, Midi.SUSTAIN, 127, seconds);
    } else if (!down && pedalChannel != NONE) {
      control(pedalChannel, Midi.SUSTAIN, 0, seconds);
      pedalChannel = NONE;
    }
  }

  /** Sends the value on the {@link Settings#expression()} controller, if there is one. */
  @Override
  public void expression(int value, double seconds) {
    if (settings.expression().isPresent() && value != expression) {
      expression = value;
      control(mainChannel(), settings.expression().getAsInt(), value, seconds);
    }
  }

  /**
   * Takes new settings, and puts to rest whatever they no longer send. A new channel or MPE mode
   * ends the notes; the pedal and the loudness move along.
   */
  @Override
  public void settingsChanged(Settings changed, double seconds) {
    boolean pedalWasDown = pedalChannel != NONE;
    int loudness = expression;
    if (changed.mpe() != settings.mpe() || changed.midiChannel() != settings.midiChannel()) {
      finish(seconds);
      if (settings.mpe() && declared[0]) {
        parameter(0, Midi.RPN_MPE_ZONE, 0, seconds);
      }
      Arrays.fill(declared, false);
      Arrays.fill(programs, NONE);
      band = false;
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
    for (int slot = 0; slot < SLOTS; slot++) {
      release(slot, seconds);
    }
    pedal(false, seconds);
    centreAll(seconds);
    restExpression(seconds);
  }

  @SuppressWarnings("EnumOrdinal") // It only indexes this object's arrays.
  private static int slot(Part part, int pitch) {
    return (1 + part.ordinal()) * Midi.KEYS + pitch;
  }

  private static int channel(Part part) {
    return PartChannels.channel(part) - 1;
  }

  private int mainChannel() {
    return settings.midiChannel() - 1;
  }

  private int rangeSemitones(int channel) {
    return settings.mpe() ? Midi.MPE_BEND_SEMITONES : ranges[channel];
  }

  private boolean bendsOnlyAlone(int slot) {
    if (settings.mpe()) {
      return false;
    }
    if (slot >= Midi.KEYS) {
      return channelOfSlot[slot] == channel(Part.ACCOMPANIMENT) || !PartChannels.areFree(settings);
    }
    return settings.bendMode() == BendMode.ON && !settings.preset().isSingleLine();
  }

  private void playOnInstrument(int slot, int velocity, double seconds) {
    band = false;
    end(slot, seconds);
    sendProgram(seconds);
    if (settings.mpe() || settings.bends()) {
      declare(mainChannel(), seconds);
    }
    strike(slot, settings.mpe() ? freeChannel() : mainChannel(), velocity, seconds);
  }

  private void strike(int slot, int channel, int velocity, double seconds) {
    int pitch = slot % Midi.KEYS;
    for (int other = pitch; other < SLOTS; other += Midi.KEYS) {
      // A channel sounds a key only once.
      if (channelOfSlot[other] == channel) {
        release(other, seconds);
      }
    }
    latestOfSlot[slot] = centre(channel, seconds);
    channelOfSlot[slot] = channel;
    newestSlot[channel] = slot;
    newestCents[channel] = 0;
    notes[channel]++;
    lastUse[channel] = ++uses;
    sink.message(Midi.NOTE_ON | channel, pitch, velocity, latestOfSlot[slot]);
  }

  private void end(int slot, double seconds) {
    int channel = channelOfSlot[slot];
    release(slot, seconds);
    if (channel != NONE && bendsOnlyAlone(newestSlot[channel])) {
      bendSlot(newestSlot[channel], newestCents[channel], Math.max(seconds, latestOfSlot[slot]));
    }
  }

  private void bendSlot(int slot, double cents, double seconds) {
    int channel = channelOfSlot[slot];
    if (channel == NONE) {
      return;
    }
    boolean newest = newestSlot[channel] == slot;
    newestCents[channel] = newest ? cents : newestCents[channel];
    double steps = Midi.BEND_CENTRE * cents / (100 * rangeSemitones(channel));
    int value =
        Midi.BEND_CENTRE
            + (int) Math.round(Math.max(-Midi.BEND_CENTRE, Math.min(Midi.BEND_CENTRE - 1, steps)));
    if ((bendsOnlyAlone(slot) ? notes[channel] == 1 : newest) && value != wheel[channel]) {
      latestOfSlot[slot] = Math.max(seconds, latestOfSlot[slot]);
      declare(channel, latestOfSlot[slot]);
      turnWheel(channel, value, latestOfSlot[slot]);
    }
  }

  private void release(int slot, double seconds) {
    int channel = channelOfSlot[slot];
    if (channel != NONE) {
      channelOfSlot[slot] = NONE;
      notes[channel]--;
      lastUse[channel] = ++uses;
      double at = Math.max(seconds, latestOfSlot[slot]);
      sink.message(Midi.NOTE_OFF | channel, slot % Midi.KEYS, RELEASE_VELOCITY, at);
    }
  }

  private void sendProgram(double seconds) {
    int wanted =
        settings.preset() == Preset.BASS
            ? PartChannels.program(Part.BASS)
            : family == null ? NONE : family.program();
    // MPE needs only the first channel; the others are for synthesizers without it.
    for (int channel = 0; channel < Midi.CHANNELS && wanted != NONE; channel++) {
      if (settings.mpe() ? channel != Midi.DRUM_CHANNEL : channel == mainChannel()) {
        setProgram(channel, wanted, seconds);
      }
    }
  }

  private void sendProgram(Part part, double seconds) {
    setProgram(channel(part), PartChannels.program(part), seconds);
  }

  private void setProgram(int channel, int program, double seconds) {
    if (programs[channel] != program) {
      programs[channel] = program;
      sink.message(Midi.PROGRAM | channel, program, 0, seconds);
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
      control(mainChannel(), controller, rest, seconds);
    }
  }

  private void control(int channel, int controller, int value, double seconds) {
    controlledAt[controller] = Math.max(controlledAt[controller], seconds);
    sink.message(Midi.CONTROL | channel, controller, value, controlledAt[controller]);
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

  /** Declares the channel's bend range; with MPE, the zone and that of all its members. */
  private void declare(int channel, double seconds) {
    if (declared[channel]) {
      return;
    }
    if (settings.mpe()) {
      Arrays.fill(declared, true);
      parameter(0, Midi.RPN_MPE_ZONE, Midi.CHANNELS - 1, seconds);
      for (int member = 1; member < Midi.CHANNELS; member++) {
        parameter(member, Midi.RPN_BEND_RANGE, rangeSemitones(member), seconds);
      }
    } else {
      declared[channel] = true;
      parameter(channel, Midi.RPN_BEND_RANGE, rangeSemitones(channel), seconds);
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
