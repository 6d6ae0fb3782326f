package dev.amt.engine.midi;

import dev.amt.engine.BendMode;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns events into MIDI messages. Allocates only for a track's first event. Not thread-safe.
 *
 * <pre>{@code
 * PerformanceListener midi = new MidiEncoder(settings, (status, data1, data2, seconds) -> ...);
 * }</pre>
 *
 * <p>Each track goes to the {@link Part#channel()} of its role, and its program is sent before its
 * notes. Another {@link Settings#midiChannel()} takes all pitched tracks, and no drums. So does
 * {@link Settings#mpe()}: the first channel manages a lower zone and carries the controllers, and
 * each note takes a member channel. The {@link Settings#bendRange()} is declared by RPN, and a bent
 * channel is centred before its next note. A note-off or bend for a note that does not sound is
 * ignored, so an encoder may join in mid-stream.
 */
public final class MidiEncoder implements PerformanceListener {
  private static final int RELEASE_VELOCITY = 64;
  private static final int NONE = -1;

  /** What one track has sounding. */
  private static final class Voice {
    final Part role;
    final int ownChannel;
    final @Nullable ChannelState[] channelOfPitch = new ChannelState[Midi.KEYS];
    final double[] latest = new double[Midi.KEYS];
    int sustain;
    int loudness = NONE;

    /** Whether it is known that all its notes follow one wheel. */
    boolean bendsAsOne;

    Voice(Part role, int ownChannel) {
      this.role = role;
      this.ownChannel = ownChannel;
    }
  }

  private final List<ChannelState> channels;
  private final Map<String, Voice> byName = new HashMap<>();
  private final List<Voice> voices = new ArrayList<>();

  // For each channel, its newest note and how far that wants to be bent.
  private final @Nullable Voice[] newestVoice = new Voice[Midi.CHANNELS];
  private final int[] newestPitch = new int[Midi.CHANNELS];
  private final double[] newestCents = new double[Midi.CHANNELS];
  private Settings settings;
  private long uses;

  /** Makes an encoder, which sends nothing until its first event. */
  public MidiEncoder(Settings settings, MidiSink sink) {
    Objects.requireNonNull(sink);
    this.settings = settings;
    channels =
        IntStream.range(0, Midi.CHANNELS)
            .mapToObj(number -> new ChannelState(number, sink))
            .toList();
  }

  /** Returns whether these settings ask for one instrument, and so leave tracks no channels. */
  public static boolean mergesTracks(Settings settings) {
    return settings.mpe() || settings.midiChannel() != 1;
  }

  /**
   * Sends a whole performance in time order, but for the tracks that have no notes. A second track
   * of a role takes a free channel.
   */
  public static void replay(Performance performance, Settings settings, MidiSink sink) {
    List<Track> tracks =
        performance.tracks().stream().filter(track -> !track.notes().isEmpty()).toList();
    replay(tracks, channelsOf(tracks), performance.durationSeconds(), settings, sink);
  }

  /** Sends some tracks on their channels, which count from 0. */
  static void replay(
      List<Track> tracks, List<Integer> numbers, double seconds, Settings settings, MidiSink sink) {
    MidiEncoder encoder = new MidiEncoder(settings, sink);
    for (int i = 0; i < tracks.size(); i++) {
      encoder.setUp(tracks.get(i), encoder.add(tracks.get(i), numbers.get(i)));
    }
    double end = Replay.play(tracks, encoder);
    encoder.channels.forEach(channel -> channel.centre(end));
    // As late as can be, so that the last note does not swell as it fades.
    encoder.voices.forEach(voice -> encoder.restLoudness(voice, Math.max(end, seconds)));
  }

  /** Returns a channel for each track, from 0. The 16th pitched track and later ones must share. */
  public static List<Integer> channelsOf(List<Track> tracks) {
    int[] users = new int[Midi.CHANNELS];
    List<Integer> numbers = new ArrayList<>();
    for (Track track : tracks) {
      int own = track.role().channel() - 1;
      numbers.add(users[own] == 0 || !track.isPitched() ? own : NONE);
      users[own] = track.isPitched() ? 1 : 0;
    }
    users[Midi.DRUM_CHANNEL] = Integer.MAX_VALUE;
    numbers.replaceAll(
        number -> {
          if (number != NONE) {
            return number;
          }
          int free =
              IntStream.range(0, Midi.CHANNELS)
                  .reduce((a, b) -> users[b] < users[a] ? b : a)
                  .orElseThrow();
          users[free]++;
          return free;
        });
    return numbers;
  }

  /**
   * Declares a bend range that holds all of a track's bends. An instrument that these settings bend
   * keeps the range that it has live, since many synthesizers ignore the declaration.
   */
  private void setUp(Track track, Voice voice) {
    if (isMuted(voice)) {
      return;
    }
    boolean asLive = settings.mpe() || (settings.bends() && track.role() == Part.INSTRUMENT);
    OptionalDouble widest =
        track.notes().stream()
            .flatMap(note -> note.bends().stream())
            .mapToDouble(bend -> Math.abs(bend.cents()) / 100)
            .max();
    ChannelState channel = channelOf(voice);
    if (widest.isPresent() && !asLive && !channel.declared) {
      channel.range =
          (int)
              Math.max(
                  channel.range,
                  Math.min(Midi.MPE_BEND_SEMITONES, Math.ceil(widest.getAsDouble())));
    }
    if (widest.isPresent() || asLive) {
      declare(channel, 0);
    }
    voice.bendsAsOne = !mergesTracks(settings) && bendsAsOne(track);
    // A bank counts only if it comes before the program.
    for (int bank : new int[] {Midi.BANK, Midi.BANK_FINE}) {
      track.controllers(bank).stream()
          .limit(1)
          .forEach(one -> control(voice, bank, one.value(), 0));
    }
    sendProgram(voice, track.program(), 0);
  }

  /** Returns whether each note has the bends of the one before it, as long as both sound. */
  static boolean bendsAsOne(Track track) {
    List<Note> notes = track.notes();
    return IntStream.range(1, notes.size())
        .allMatch(
            i -> {
              Note one = notes.get(i - 1);
              Note next = notes.get(i);
              double end = Math.min(one.offsetSeconds(), next.offsetSeconds()) - 0.001;
              return next.onsetSeconds() >= end
                  || wheel(one, next.onsetSeconds(), end)
                      .equals(wheel(next, next.onsetSeconds(), end));
            });
  }

  /** Returns a note's bend at one time, and its moves from then until another. */
  private static Map<Double, Double> wheel(Note note, double from, double to) {
    Map<Double, Double> moves = new HashMap<>(Map.of(from, 0.0));
    note.bends().stream()
        .filter(bend -> bend.seconds() < to)
        .forEach(bend -> moves.put(Math.max(from, bend.seconds()), bend.cents()));
    return moves;
  }

  @Override
  public void noteOn(Track track, int pitch, int velocity, double seconds) {
    Voice voice = voice(track);
    if (isMuted(voice)) {
      return;
    }
    end(voice, pitch, seconds);
    sendProgram(voice, track.program(), seconds);
    if (settings.mpe()
        || (settings.bends() && (voice.role == Part.INSTRUMENT || voice.role == Part.MELODY))) {
      declare(channelOf(voice), seconds);
    }
    ChannelState channel = settings.mpe() ? freeMember() : channelOf(voice);
    for (int i = 0; i < voices.size(); i++) { // An iterator would be allocated.
      // A channel sounds a pitch only once.
      if (channel.equals(voices.get(i).channelOfPitch[pitch])) {
        release(voices.get(i), pitch, seconds);
      }
    }
    voice.latest[pitch] = channel.centre(seconds);
    voice.channelOfPitch[pitch] = channel;
    newestVoice[channel.number] = voice;
    newestPitch[channel.number] = pitch;
    newestCents[channel.number] = 0;
    channel.notes++;
    channel.lastUse = ++uses;
    channel.send(Midi.NOTE_ON, pitch, velocity, voice.latest[pitch]);
  }

  @Override
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    end(voice(track), pitch, seconds);
  }

  /**
   * Bends the note's channel, up to its range, unless a newer note has taken that channel. Where
   * chords share a channel, a note bends it only while it sounds alone.
   */
  @Override
  public void bend(Track track, int pitch, double cents, double seconds) {
    bend(voice(track), pitch, cents, seconds);
  }

  /** The loudness goes to the {@link Settings#expression()} controller, if there is one. */
  @Override
  public void control(Track track, int controller, int value, double seconds) {
    control(voice(track), controller, value, seconds);
  }

  /**
   * Takes new settings, and puts to rest whatever they no longer send. A new channel or MPE mode
   * ends the notes; the pedal and the loudness move along.
   */
  @Override
  public void settingsChanged(Settings changed, double seconds) {
    List<Runnable> moves = new ArrayList<>();
    for (Voice voice : voices) {
      int sustain = changed.pedal() ? voice.sustain : 0;
      int loudness = voice.loudness;
      moves.add(() -> control(voice, ControlChange.SUSTAIN, sustain, seconds));
      if (loudness != NONE && changed.expression().isPresent()) {
        moves.add(() -> control(voice, ControlChange.EXPRESSION, loudness, seconds));
      }
    }
    if (changed.mpe() != settings.mpe() || changed.midiChannel() != settings.midiChannel()) {
      finish(seconds);
      if (settings.mpe() && channels.get(0).declared) {
        channels.get(0).parameter(Midi.RPN_MPE_ZONE, 0, seconds);
      }
      channels.forEach(ChannelState::reset);
    }
    if (!changed.bends()) {
      channels.forEach(channel -> channel.centre(seconds));
    }
    if (!changed.expression().equals(settings.expression())) {
      voices.forEach(voice -> restLoudness(voice, seconds));
    }
    boolean rescaled = !changed.bendRange().equals(settings.bendRange());
    settings = changed;
    for (ChannelState channel : channels) {
      if (rescaled && channel.declared && !(settings.mpe() && channel.number == 0)) {
        channel.declare(bendRange(Midi.USUAL_BEND_SEMITONES), seconds);
      }
    }
    moves.forEach(Runnable::run);
  }

  /**
   * Ends every note, lifts the pedal, and returns the bends and the expression controller to rest.
   * The encoder can be used further.
   */
  public void finish(double seconds) {
    for (Voice voice : voices) {
      for (int pitch = 0; pitch < Midi.KEYS; pitch++) {
        release(voice, pitch, seconds);
      }
      control(voice, ControlChange.SUSTAIN, 0, seconds);
    }
    channels.forEach(channel -> channel.centre(seconds));
    voices.forEach(voice -> restLoudness(voice, seconds));
  }

  private Voice voice(Track track) {
    Voice known = byName.get(track.name());
    return known != null ? known : add(track, track.role().channel() - 1);
  }

  private Voice add(Track track, int channel) {
    Voice voice = new Voice(track.role(), channel);
    byName.put(track.name(), voice);
    voices.add(voice);
    return voice;
  }

  private boolean isMuted(Voice voice) {
    return voice.role == Part.DRUMS && mergesTracks(settings);
  }

  private ChannelState channelOf(Voice voice) {
    return channels.get(mergesTracks(settings) ? settings.midiChannel() - 1 : voice.ownChannel);
  }

  private void control(Voice voice, int controller, int value, double seconds) {
    if (controller == ControlChange.EXPRESSION) {
      if (value != voice.loudness && !isMuted(voice)) {
        voice.loudness = value;
        channelOf(voice).control(settings.expression().orElse(controller), value, seconds);
      }
    } else if (!isMuted(voice) && (controller != ControlChange.SUSTAIN || value != voice.sustain)) {
      voice.sustain = controller == ControlChange.SUSTAIN ? value : voice.sustain;
      channelOf(voice).control(controller, value, seconds);
    }
  }

  private void restLoudness(Voice voice, double seconds) {
    if (voice.loudness != NONE) {
      voice.loudness = NONE;
      channelOf(voice).rest(settings.expression().orElse(ControlChange.EXPRESSION), seconds);
    }
  }

  private boolean bendsOnlyAlone(Voice voice) {
    return !settings.mpe()
        && (voice.role == Part.INSTRUMENT
            ? settings.bendMode() == BendMode.ON && !settings.preset().isMonophonic()
            : voice.role == Part.ACCOMPANIMENT || mergesTracks(settings));
  }

  private void bend(Voice voice, int pitch, double cents, double seconds) {
    ChannelState channel = voice.channelOfPitch[pitch];
    if (channel == null) {
      return;
    }
    boolean newest =
        voice.equals(newestVoice[channel.number]) && newestPitch[channel.number] == pitch;
    newestCents[channel.number] = newest ? cents : newestCents[channel.number];
    if ((voice.bendsAsOne || (bendsOnlyAlone(voice) ? channel.notes == 1 : newest))
        && channel.isMovedBy(cents)) {
      voice.latest[pitch] = Math.max(seconds, voice.latest[pitch]);
      declare(channel, voice.latest[pitch]);
      channel.bend(cents, voice.latest[pitch]);
    }
  }

  /** Releases a note. If that leaves the newest one alone, it may now bend. */
  private void end(Voice voice, int pitch, double seconds) {
    ChannelState channel = voice.channelOfPitch[pitch];
    release(voice, pitch, seconds);
    Voice newest = channel == null ? null : newestVoice[channel.number];
    if (channel != null && newest != null && bendsOnlyAlone(newest)) {
      bend(
          newest,
          newestPitch[channel.number],
          newestCents[channel.number],
          Math.max(seconds, voice.latest[pitch]));
    }
  }

  private void release(Voice voice, int pitch, double seconds) {
    ChannelState channel = voice.channelOfPitch[pitch];
    if (channel != null) {
      voice.channelOfPitch[pitch] = null;
      channel.notes--;
      channel.lastUse = ++uses;
      channel.send(Midi.NOTE_OFF, pitch, RELEASE_VELOCITY, Math.max(seconds, voice.latest[pitch]));
    }
  }

  private void sendProgram(Voice voice, int program, double seconds) {
    channelOf(voice).program(program, seconds);
    // MPE needs only the first channel; the others are for synthesizers without it.
    for (int member = 1; settings.mpe() && member < Midi.CHANNELS; member++) {
      if (member != Midi.DRUM_CHANNEL) {
        channels.get(member).program(program, seconds);
      }
    }
  }

  /** Returns the channel with the fewest notes whose last release has had longest to fade. */
  private ChannelState freeMember() {
    ChannelState best = channels.get(1);
    for (int number = 2; number < Midi.CHANNELS; number++) {
      ChannelState next = channels.get(number);
      boolean better =
          next.notes == best.notes ? next.lastUse < best.lastUse : next.notes < best.notes;
      // A General MIDI synthesizer that knows nothing of MPE would play drums.
      best = better && number != Midi.DRUM_CHANNEL ? next : best;
    }
    return best;
  }

  /** Declares the channel's bend range; with MPE, the zone and that of all its members. */
  private void declare(ChannelState channel, double seconds) {
    if (channel.declared) {
      return;
    }
    if (!settings.mpe()) {
      channel.declare(bendRange(channel.range), seconds);
      return;
    }
    channel.declared = true;
    channel.parameter(Midi.RPN_MPE_ZONE, Midi.CHANNELS - 1, seconds);
    for (ChannelState member : channels.subList(1, Midi.CHANNELS)) {
      member.declare(bendRange(member.range), seconds);
    }
  }

  /** Returns the range that the settings or MPE fix, or else this one. */
  private int bendRange(int otherwise) {
    return settings.bendRange().orElse(settings.mpe() ? Midi.MPE_BEND_SEMITONES : otherwise);
  }
}
