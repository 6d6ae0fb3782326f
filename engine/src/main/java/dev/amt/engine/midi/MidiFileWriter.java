package dev.amt.engine.midi;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Syllable;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.stream.Collectors;

/**
 * Makes a standard MIDI file of the messages that it is sent, at four bytes or so for each. Not
 * thread-safe.
 *
 * <pre>{@code
 * MidiFileWriter.write(performance, settings, out);
 * }</pre>
 */
public final class MidiFileWriter implements MidiSink {
  /** Ticks in a quarter note. The tempo is 120 a minute, so a tick lasts 0.52 ms. */
  public static final int RESOLUTION = Midi.TICKS_PER_QUARTER;

  private static final int TICKS_PER_SECOND = 2 * RESOLUTION;
  private static final byte[] END_OF_TRACK = {0, (byte) Midi.META, 0x2F, 0};
  // A step in time has four bytes of seven bits: 38 hours.
  private static final long LONGEST_STEP = (1 << 28) - 1;

  private final List<ByteArrayOutputStream> tracks = new ArrayList<>();
  private final int ticksPerQuarter;
  private final DoubleToLongFunction tickAt;
  private ByteArrayOutputStream track;
  private long now;

  /** Starts a file of one track at 120 beats a minute, with {@link #RESOLUTION}. */
  public MidiFileWriter() {
    this(RESOLUTION, MidiFileWriter::tick);
    meta(0, Midi.TEMPO, new byte[] {0x07, (byte) 0xA1, 0x20});
  }

  private MidiFileWriter(FirstTrack first) {
    this(RESOLUTION, first::tickAt);
    first.events.forEach(event -> meta(event.tick(), event.type(), event.data()));
  }

  /** Starts a file with an empty track. The caller writes the tempi that {@code tickAt} follows. */
  public MidiFileWriter(int ticksPerQuarter, DoubleToLongFunction tickAt) {
    if (ticksPerQuarter < 1 || ticksPerQuarter > Short.MAX_VALUE) {
      throw new IllegalArgumentException("a quarter cannot have " + ticksPerQuarter + " ticks");
    }
    this.ticksPerQuarter = ticksPerQuarter;
    this.tickAt = tickAt;
    nextTrack();
  }

  /**
   * Writes a performance as a file of type 1. The first track has its {@link Timeline}: tempi, time
   * signatures and keys, with chords and sections as markers. Then comes a named track for each
   * that has notes, as {@link MidiEncoder} sends it, with its lyrics. Every note keeps its time.
   */
  public static void write(Performance performance, Settings settings, OutputStream out)
      throws IOException {
    write(performance, settings, performance.credits().title(), out);
  }

  /** The same, with a title as the name of the first track. */
  public static void write(Performance performance, Settings asked, String title, OutputStream out)
      throws IOException {
    // Notes of one instrument that bend apart need a channel each.
    boolean mpe =
        !asked.bends()
            && performance.tracks().size() == 1
            && performance.tracks().get(0).role() == Part.INSTRUMENT
            && !MidiEncoder.bendsAsOne(performance.tracks().get(0));
    Settings settings =
        mpe ? asked.withPreset(Preset.AUTO).withMidiChannel(1).withMpe(true) : asked;
    MidiFileWriter file = new MidiFileWriter(new FirstTrack(performance.timeline(), title));
    List<Track> tracks = written(performance, settings);
    List<Integer> channels = MidiEncoder.channelsOf(tracks);
    for (int i = 0; i < tracks.size(); i++) {
      file.nextTrack();
      file.meta(0, Midi.TRACK_NAME, tracks.get(i).name().getBytes(StandardCharsets.UTF_8));
      MidiEncoder.replay(
          tracks.subList(i, i + 1),
          channels.subList(i, i + 1),
          performance.durationSeconds(),
          settings,
          file.withLyrics(tracks.get(i)));
    }
    file.writeTo(out);
  }

  /**
   * Each syllable comes just before its note, with a space after a word and a return after a line.
   */
  private MidiSink withLyrics(Track sung) {
    Deque<Note> waiting =
        sung.notes().stream()
            .filter(note -> !note.lyric().equals(Syllable.NONE))
            .collect(Collectors.toCollection(ArrayDeque::new));
    return (status, data1, data2, seconds) -> {
      while ((status & 0xF0) == Midi.NOTE_ON
          && !waiting.isEmpty()
          && waiting.peek().onsetSeconds() <= seconds) {
        Syllable one = waiting.remove().lyric();
        String after =
            switch (one.kind()) {
              case IN_WORD -> "";
              case ENDS_WORD -> " ";
              case ENDS_LINE -> " \r";
            };
        meta(
            Math.max(now, tickAt.applyAsLong(seconds)),
            Midi.LYRIC,
            (one.text() + after).getBytes(StandardCharsets.UTF_8));
      }
      message(status, data1, data2, seconds);
    };
  }

  /** Tracks that must share their channels are one in the file. */
  private static List<Track> written(Performance performance, Settings settings) {
    boolean merged = MidiEncoder.mergesTracks(settings);
    List<Track> tracks =
        performance.tracks().stream()
            .filter(track -> !track.notes().isEmpty() && (track.isPitched() || !merged))
            .toList();
    return merged && tracks.size() > 1
        ? List.of(
            Track.instrument(0)
                .withNotes(performance.notes())
                .withControllers(
                    tracks.stream().flatMap(track -> track.controllers().stream()).toList()))
        : tracks;
  }

  /** Returns the tick of a time, at 120 beats a minute and {@link #RESOLUTION}. */
  public static long tick(double seconds) {
    return Math.round(seconds * TICKS_PER_SECOND);
  }

  /** Returns the time of that {@link #tick}, at which a player of the file finds the event. */
  public static double onTick(double seconds) {
    return tick(seconds) / (double) TICKS_PER_SECOND;
  }

  /** Adds a message to the track; one that is out of order gets the time of the one before. */
  @Override
  public void message(int status, int data1, int data2, double seconds) {
    advance(Math.max(now, tickAt.applyAsLong(seconds)));
    track.write(status);
    track.write(data1);
    int command = status & 0xF0;
    if (command != Midi.PROGRAM && command != Midi.CHANNEL_PRESSURE) {
      track.write(data2);
    }
  }

  /**
   * Adds a meta event, such as a tempo or a name, to the track.
   *
   * @throws IllegalArgumentException if it lies before the track's latest event
   */
  public void meta(long tick, int type, byte[] data) {
    advance(tick);
    track.write(Midi.META);
    track.write(type);
    writeNumber(data.length);
    track.writeBytes(data);
  }

  /** Starts another track, at time 0. */
  public void nextTrack() {
    track = new ByteArrayOutputStream();
    tracks.add(track);
    now = 0;
  }

  /** Writes the file so far: of type 0 if it has one track, and else of type 1. */
  public void writeTo(OutputStream out) throws IOException {
    DataOutputStream file = new DataOutputStream(out);
    file.writeBytes("MThd");
    file.writeInt(6);
    file.writeShort(tracks.size() == 1 ? 0 : 1);
    file.writeShort(tracks.size());
    file.writeShort(ticksPerQuarter);
    for (ByteArrayOutputStream events : tracks) {
      file.writeBytes("MTrk");
      file.writeInt(events.size() + END_OF_TRACK.length);
      events.writeTo(file);
      file.write(END_OF_TRACK);
    }
    file.flush();
  }

  private void advance(long tick) {
    if (tick < now || tick - now > LONGEST_STEP) {
      throw new IllegalArgumentException(
          tick < now
              ? "tick " + tick + " comes after tick " + now
              : "a MIDI file cannot hold so long a silence");
    }
    writeNumber((int) (tick - now));
    now = tick;
  }

  private void writeNumber(int number) {
    for (int shift = 21; shift > 0; shift -= 7) {
      if (number >> shift != 0) {
        track.write((number >> shift) | 0x80);
      }
    }
    track.write(number & 0x7F);
  }
}
